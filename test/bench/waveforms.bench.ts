import { appendFileSync } from 'node:fs';
import { join } from 'node:path';
import { butterworth } from '#core/signal/butterworth';
import { MinMaxPyramid } from '#core/signal/min-max';
import { indexWaveformFile, readWaveformWindow } from '#formats/waveform/archive';
import { writeMiniseed } from '#formats/waveform/miniseed/write';
import { readWaveforms } from '#formats/waveform/read';
import { benchFolder, measure, measureCli, report } from '#test/bench';
import { madeUpTrace, sourceOf, START_US } from '#test/made-up-waveforms';

const DAY_SAMPLES = 8_640_000;
const RECORD_BYTES = 512;
/** Above the size that `info` reads whole. Set SOOTLINE_BENCH_GB=10 for a full disk. */
const ARCHIVE_BYTES = 1e9 * Number(process.env.SOOTLINE_BENCH_GB ?? 0.6);

const day = madeUpTrace({ count: DAY_SAMPLES });
const bytes = Buffer.from(writeMiniseed([day], { recordBytes: RECORD_BYTES }).bytes);

const decoding = await measure(() => readWaveforms(sourceOf(bytes)).traces[0].samples.length, 7);
if (decoding.value !== DAY_SAMPLES) throw new Error('The day did not read back whole.');
report('decode a day of 100 Hz Steim-2', decoding.wallS, 's', { atMost: 0.1 });
report('decode a day of 100 Hz Steim-2, processor time', decoding.cpuS, 's');

const filtering = await measure(
  () => butterworth(day.samples, 100, { lowHz: 1, highHz: 20 }).length,
  3,
);
report('band-pass that day', filtering.wallS, 's');
const pyramid = new MinMaxPyramid(day.samples);
const drawing = await measure(() => pyramid.columns(0, DAY_SAMPLES, 1366), 21);
report('reduce that day to 1,366 columns', 1000 * drawing.wallS, 'ms', { atMost: 5 });

const path = join(benchFolder(), 'archive.mseed');
const stations = Math.ceil(ARCHIVE_BYTES / bytes.length);
for (let station = 0; station < stations; station++) {
  const code = String(station).padEnd(5);
  for (let offset = 0; offset < bytes.length; offset += RECORD_BYTES) bytes.write(code, offset + 8);
  appendFileSync(path, bytes);
}
const size = `${((stations * bytes.length) / 1e9).toFixed(1)} GB`;
const indexing = measureCli(['info', path, '--json']);
if (JSON.parse(indexing.value).traces.length !== stations) throw new Error('Traces are missing.');
report(`index ${size} of miniSEED, whole process`, indexing.wallS, 's');
report(`index ${size} of miniSEED, processor time`, indexing.cpuS, 's');
report(`index ${size} of miniSEED, peak memory`, indexing.peakMb, 'MB', { atMost: 500 });

const index = await indexWaveformFile(path);
const minute = { id: 'XX.7..EHZ', fromUs: START_US + 40_000e6, toUs: START_US + 40_060e6 };
const loading = await measure(() => readWaveformWindow(path, index, minute), 9);
if (loading.value.traces[0].samples.length !== 6001) throw new Error('The window is not whole.');
report('read one minute from it', 1000 * loading.wallS, 'ms');
