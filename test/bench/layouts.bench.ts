import { readdirSync, readFileSync } from 'node:fs';
import { Random } from '#core/random';
import { median } from '#core/statistics';
import { PLAIN_LAYOUT } from '#formats/cassette/layout';
import { proposeLayouts } from '#formats/cassette/propose/propose';
import { readWaveforms } from '#formats/waveform/read';
import { measure, report } from '#test/bench';
import { differenceFrom, madeUpDump } from '#test/made-up-dumps';
import { hasReferenceData, referencePath } from '#test/reference-data';

/** The search was tuned on seeds below 1000. */
const FIRST_SEED = 5000;
const FOLDER = 'methods/source-corinth/waveforms';

const records = hasReferenceData
  ? readdirSync(referencePath(FOLDER))
      .map((name) => readWaveforms({ name, bytes: readFileSync(referencePath(FOLDER, name)) }))
      .map(({ traces }) => traces.map(({ samples }) => samples))
      .filter(({ length }) => length === 3)
  : null;
const propose = (bytes) => measure(() => proposeLayouts(bytes, PLAIN_LAYOUT));

const trials = [];
for (let index = 0; index < 100; index++) {
  const isReal = records !== null && index % 3 === 0;
  const dump = madeUpDump(FIRST_SEED + index, isReal ? records : null);
  const { value, wallS, cpuS } = await propose(dump.bytes);
  const rank = value.findIndex(({ layout }) => differenceFrom(dump, layout) === null);
  trials.push({ isReal, rank, wallS, cpuS });
}
const count = (is) => trials.filter(is).length;
report(
  'of 100 dumps, the first proposal is right for',
  count(({ rank }) => rank === 0),
  '',
  { atLeast: 80 },
);
report(
  `  of the ${count(({ isReal }) => isReal)} with real samples`,
  count(({ isReal, rank }) => isReal && rank === 0),
  '',
);
report(
  '  any proposal is right for',
  count(({ rank }) => rank >= 0),
  '',
);
report('the slowest', Math.max(...trials.map(({ wallS }) => wallS)), 's', { atMost: 5 });
report('  processor time', Math.max(...trials.map(({ cpuS }) => cpuS)), 's');
report('  median processor time', median(trials.map(({ cpuS }) => cpuS)), 's');

const { bytes } = madeUpDump(FIRST_SEED, null, { triggers: 300 });
const long = await propose(bytes);
report(`a dump of ${(bytes.length / 1e6).toFixed(1)} MB`, long.wallS, 's', { atMost: 5 });
report('  processor time', long.cpuS, 's');

const random = new Random(FIRST_SEED);
let proposed = 0;
for (let index = 0; index < 10; index++) {
  const noise = new Uint8Array(1000 * 2 ** index).map(() => random.uniform(0, 256));
  proposed += (await propose(noise)).value.length;
}
report('proposals for 10 files of random bytes', proposed, '', { atMost: 0 });
