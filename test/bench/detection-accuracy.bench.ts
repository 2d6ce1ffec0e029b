import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '#core/random';
import { butterworth } from '#core/signal/butterworth';
import { cosineTaper, detrend } from '#core/signal/condition';
import { cutTrace } from '#core/signal/cut';
import { delaySamples } from '#core/signal/resample';
import { median } from '#core/statistics';
import { parseIso } from '#core/time';
import { sampleIndexAt } from '#core/trace';
import { writeMiniseed } from '#formats/waveform/miniseed/write';
import { readWaveforms } from '#formats/waveform/read';
import { benchFolder, report } from '#test/bench';
import { sootlineJson } from '#test/cli';
import { hasReferenceData, referencePath } from '#test/reference-data';

const andorra = (name: string) => referencePath('continuous/aftershocks-andorra', name);
const at = (clock: string) => parseIso(`2022-02-01T${clock}Z`)!;
const usOf = ({ originTime }) => parseIso(originTime)!;
const tables = ['--stations', andorra('stations.csv'), '--model', andorra('layers.csv')];

/** Between an earthquake elsewhere and the main shock. */
const QUIET = [at('01:38:00'), at('02:02:00')] as const;
/** Two real aftershocks. Each repeat is the first, of ML 1.5, with some of the second at its size. */
const [SEED_US, OTHER_US, OTHER_GAIN] = [at('02:10:10.11'), at('02:30:31.03'), 6];
const [REPEATS, SEED_ML, LEAST_ML] = [70, 1.5, -1.5];

function magnitudes() {
  const { events } = sootlineJson([
    'detect',
    andorra('waveforms'),
    ...tables,
    '--responses',
    andorra('responses.xml'),
  ]);
  for (const row of readFileSync(andorra('events.csv'), 'utf8').trim().split('\n').slice(1)) {
    const [name, originTime, , , , ml] = row.split(',');
    if (ml === '') continue;
    const found = events.find((one) => Math.abs(usOf(one) - usOf({ originTime })) < 2e6);
    report(
      `Andorra, ML of ${name} less the reference's ${ml}`,
      (found?.magnitude ?? NaN) - Number(ml),
      '',
      { atLeast: -0.3, atMost: 0.3 },
    );
  }
}

/** Sizes follow Gutenberg and Richter's law with b = 1, in a random order. */
function writeSwarm(folder: string, seed: number) {
  const random = new Random(seed);
  const repeats = Array.from({ length: REPEATS }, (_, rank) => ({
    order: random.uniform(),
    ml: LEAST_ML - Math.log10((rank + 0.5) / REPEATS),
  }))
    .sort((one, other) => one.order - other.order)
    .map(({ ml }, turn) => ({
      ml,
      timeUs: QUIET[0] + Math.round(1e6 * (20 + 19.5 * turn + random.uniform(0, 12))),
      mix: random.uniform(-0.5, 0.5),
    }));
  for (const name of readdirSync(andorra('waveforms'))) {
    const [whole] = readWaveforms({
      name,
      bytes: readFileSync(andorra(`waveforms/${name}`)),
    }).traces;
    const noise = cutTrace(whole, ...QUIET)!;
    const [seedWave, otherWave] = [SEED_US, OTHER_US].map((originUs) => {
      const { samples } = cutTrace(whole, originUs - 2e6, originUs + 30e6)!;
      return cosineTaper(
        butterworth(cosineTaper(detrend(samples)), whole.samplingRateHz, { lowHz: 1 }),
      );
    });
    const sum = Float64Array.from(noise.samples);
    for (const { ml, timeUs, mix } of repeats) {
      const start = sampleIndexAt(noise, timeUs - 2e6);
      const wave = seedWave.map(
        (value, index) => value + mix * OTHER_GAIN * (otherWave[index] ?? 0),
      );
      delaySamples(wave, start % 1).forEach(
        (value, index) => (sum[Math.floor(start) + index] += value * 10 ** (ml - SEED_ML)),
      );
    }
    writeFileSync(
      join(folder, name),
      writeMiniseed([{ ...noise, samples: Int32Array.from(sum, Math.round) }]).bytes,
    );
  }
  return repeats;
}

function swarm(seed: number) {
  const folder = benchFolder();
  const repeats = writeSwarm(folder, seed);
  const { events } = sootlineJson([
    'detect',
    folder,
    ...tables,
    '--responses',
    andorra('responses.xml'),
    '--templates',
  ]);
  const pairs = repeats.flatMap(({ ml, timeUs }) => {
    const found = events.find((one) => Math.abs(usOf(one) - timeUs) < 1.5e6);
    return found ? [{ ml, found }] : [];
  });
  const matched = pairs.filter(({ found }) => found.template !== null);
  const label = `Swarm ${seed} of ${REPEATS} repeats`;
  report(`${label}, found by picking`, pairs.length - matched.length, '');
  report(`${label}, with templates`, pairs.length, '', {
    atLeast: 2 * (pairs.length - matched.length),
  });
  report(`${label}, false`, 100 * (1 - pairs.length / events.length), '%', { atMost: 5 });
  const misses = matched.flatMap(({ ml, found }) =>
    found.magnitude === null ? [] : Math.abs(found.magnitude - ml),
  );
  report(`${label}, median miss of a match's magnitude`, median(misses), '');
}

if (!hasReferenceData) console.log('  skipped: it needs the reference data');
else {
  magnitudes();
  for (const seed of [1, 2]) swarm(seed);
}
