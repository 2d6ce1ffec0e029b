import { readWaveforms } from '#formats/waveform/read';
import { measure, report } from '#test/bench';
import {
  evtFile,
  gcfBlocks,
  passcalFile,
  reftekPackets,
  seg2File,
  segyFile,
  winSeconds,
} from '#test/made-up-recorders';
import { madeUpTrace, sourceOf } from '#test/made-up-waveforms';

const DAY_SAMPLES = 8_640_000;
const day = madeUpTrace({ count: DAY_SAMPLES, startUs: Date.UTC(2005, 8, 19) * 1000 });

const FILES = {
  'Reftek 130, C2': () => reftekPackets(day),
  'Reftek 130, 32': () => reftekPackets(day, { format: '32' }),
  GCF: () => gcfBlocks(day),
  EVT: () => [evtFile(day)],
  'SEG-Y, IBM floats': () => [segyFile(day, { format: 1 })],
  "PASSCAL's SEG-Y": () => [passcalFile(day)],
  'SEG-2': () => [seg2File(day)],
  WIN: () => winSeconds(day),
};

for (const [name, make] of Object.entries(FILES)) {
  const source = sourceOf(Buffer.concat(make()));
  const count = () =>
    readWaveforms(source).traces.reduce((total, { samples }) => total + samples.length, 0);
  const { wallS, cpuS, value } = await measure(count, 3);
  if (value !== DAY_SAMPLES) throw new Error(`${name} did not read back whole.`);
  report(`decode a day at 100 Hz: ${name}`, wallS, 's', { atMost: 0.5 });
  report('  processor time', cpuS, 's');
}
