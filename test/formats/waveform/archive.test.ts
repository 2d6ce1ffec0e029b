import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cutTrace } from '#core/signal/cut';
import { headerOf } from '#core/trace';
import { indexWaveformFile, readWaveformWindow } from '#formats/waveform/archive';
import { writeMiniseed } from '#formats/waveform/miniseed/write';
import { writeSac } from '#formats/waveform/sac-writer';
import { madeUpTrace, START_US } from '#test/made-up-waveforms';
import { scratchFolder } from '#test/scratch';

function saved(...parts) {
  const path = join(scratchFolder(), 'made-up');
  writeFileSync(path, Buffer.concat(parts));
  return path;
}

function windowOf(id, fromS, toS) {
  return { id, fromUs: START_US + fromS * 1e6, toUs: START_US + toS * 1e6 };
}

test.each([2, 3])(
  'miniSEED %i larger than the buffer is indexed, and read by window',
  async (version) => {
    const long = madeUpTrace({ samples: new Float64Array(1_500_000).map((_, index) => index) });
    const other = madeUpTrace({ id: 'XX.CALE..EHN' });
    const path = saved(writeMiniseed([other, long], { version }).bytes);
    const index = JSON.parse(JSON.stringify(await indexWaveformFile(path)));
    expect(index).toMatchObject({ traces: [other, long].map(headerOf), warnings: [] });
    expect(index.ranges.length).toBeLessThan(16);
    const boundaryS = Math.round((index.ranges[5].fromUs - START_US) / 1e6);
    const { traces } = await readWaveformWindow(
      path,
      index,
      windowOf(long.id, boundaryS - 10, boundaryS + 10),
    );
    expect(traces).toHaveLength(1);
    expect([...traces[0].samples]).toEqual(
      Array.from({ length: 2001 }, (_, at) => 100 * (boundaryS - 10) + at),
    );
  },
);

test('a window over a gap gives both sides, and warns of a damaged record in it', async () => {
  const [first, second] = [0, 10].map((afterS) =>
    madeUpTrace({ startUs: START_US + afterS * 1e6 }),
  );
  const bytes = Buffer.from(writeMiniseed([second, first]).bytes);
  const window = windowOf(first.id, 5, 11);
  const path = saved(bytes);
  const index = await indexWaveformFile(path);
  const cut = [first, second].map((trace) => cutTrace(trace, window.fromUs, window.toUs));
  expect(await readWaveformWindow(path, index, window)).toEqual({ traces: cut, warnings: [] });
  bytes[4096 + 103] ^= 1;
  const damaged = await readWaveformWindow(saved(bytes), index, window);
  expect(damaged.traces).toEqual([cut[1]]);
  expect(damaged.warnings[0].text.en).toContain('byte 4096');
});

test('other formats are indexed and read through the same calls', async () => {
  const trace = madeUpTrace();
  const path = saved(writeSac(trace).bytes);
  const index = await indexWaveformFile(path);
  expect(index).toEqual({ format: 'sac', traces: [headerOf(trace)], ranges: null, warnings: [] });
  const { traces } = await readWaveformWindow(path, index, windowOf(trace.id, 1, 2));
  expect([...traces[0].samples]).toEqual([...trace.samples.subarray(100, 201)]);
});

test('a file that has gone is bad input', async () => {
  await expect(indexWaveformFile(join(scratchFolder(), 'gone'), 'disk/gone')).rejects.toThrow(
    /^disk\/gone: .*ENOENT/,
  );
});
