import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { findTriggers, triggerSettingsSchema } from '#campaign/records/method/picking/trigger';
import { butterworth } from '#core/signal/butterworth';
import { indexWaveformFile, readWaveformWindow } from '#formats/waveform/archive';
import { writeMiniseed } from '#formats/waveform/miniseed/write';
import { readWaveforms } from '#formats/waveform/read';
import { benchFolder, measure, measureCli, report } from '#test/bench';
import { madeUpTrace, sourceOf, START_US } from '#test/made-up-waveforms';

const DAY_SAMPLES = 8_640_000;
const RECORD_BYTES = 512;
/** Set SOOTLINE_BENCH_GB=10 for a full disk. */
const ARCHIVE_BYTES = 1e9 * Number(process.env.SOOTLINE_BENCH_GB ?? 0.5);

const day = madeUpTrace({ count: DAY_SAMPLES });
const bytes = Buffer.from(writeMiniseed([day], { recordBytes: RECORD_BYTES }).bytes);

const decode = () => readWaveforms(sourceOf(bytes)).traces[0].samples.length;
const first = await measure(decode);
const decoding = await measure(decode, 21);
if (decoding.value !== DAY_SAMPLES) throw new Error('The day did not read back whole.');
report('decode a day of 100 Hz Steim-2', decoding.wallS, 's', { atMost: 0.1 });
report('  processor time', decoding.cpuS, 's');
report('  the first time, with compiling and fresh memory', first.wallS, 's');

// No decoder that returns the samples can be quicker than the system is to hand over their memory.
const touching = await measure(() => new Int32Array(DAY_SAMPLES).fill(1).length, 7);
report('  filling that much fresh memory, alone', touching.wallS, 's');

const filtering = await measure(
  () => butterworth(day.samples, 100, { lowHz: 1, highHz: 20 }).length,
  3,
);
report('band-pass that day', filtering.wallS, 's');
const triggering = await measure(() => findTriggers(day, triggerSettingsSchema.parse({})).length);
report('despike that day and run STA/LTA over it', triggering.cpuS, 's');

// One file for each station and day, as a recorder's disk holds them.
const folder = benchFolder();
const paths = Array.from({ length: Math.ceil(ARCHIVE_BYTES / bytes.length) }, (_, station) => {
  const code = String(station).padEnd(5);
  for (let offset = 0; offset < bytes.length; offset += RECORD_BYTES) bytes.write(code, offset + 8);
  writeFileSync(join(folder, `${station}.mseed`), bytes);
  return join(folder, `${station}.mseed`);
});
const size = `${((paths.length * bytes.length) / 1e9).toFixed(1)} GB`;
const importing = measureCli(['import', join(folder, 'campaign'), ...paths, '--json']);
if (JSON.parse(importing.value).imported.length !== paths.length)
  throw new Error('Files are missing.');
report(`index, check and copy a folder of ${size}`, importing.wallS, 's');
report('  processor time', importing.cpuS, 's');
report('  peak memory', importing.peakMb, 'MB', { atMost: 500 });

const index = await indexWaveformFile(paths[7]);
const checking = await measure(() => indexWaveformFile(paths[7]), 7);
report('index a day, decoding it into a reused buffer', checking.wallS, 's');
const minute = { id: 'XX.7..EHZ', fromUs: START_US + 40_000e6, toUs: START_US + 40_060e6 };
const loading = await measure(() => readWaveformWindow(paths[7], index, minute), 9);
if (loading.value.traces[0].samples.length !== 6001) throw new Error('The window is not whole.');
report('read one minute from it', 1000 * loading.wallS, 'ms');
