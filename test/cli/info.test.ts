import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sootline, sootlineJson } from '#test/cli';
import { madeUpTrace, seisanFile } from '#test/made-up-waveforms';
import { scratchFolder } from '#test/scratch';

const { samples } = madeUpTrace();
const listed = {
  id: 'XX.CALE..EHZ',
  start: '1985-09-19T13:17:47.250000Z',
  samplingRateHz: 100,
  npts: 600,
};

function saved(content) {
  const path = join(scratchFolder(), 'record');
  writeFileSync(path, content);
  return path;
}

test('lists traces, converts them, and gives samples only on request', () => {
  const path = saved(seisanFile(samples));
  expect(sootlineJson(['info', path, '--out', `${path}.mseed`])).toEqual({
    format: 'seisan',
    traces: [listed],
  });
  expect(sootlineJson(['info', `${path}.mseed`, '--samples'])).toEqual({
    format: 'mseed2',
    traces: [{ ...listed, samples: [...samples] }],
  });
});

test('warns of a loss on standard error, and refuses what it cannot read', () => {
  const cut = sootline(['info', saved(seisanFile(samples).subarray(0, -404))]);
  expect(cut).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('500 of its 600 samples'),
  });
  expect(cut.stdout).toContain('XX.CALE..EHZ');
  expect(sootline(['info', saved('field notes')])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('not a waveform file'),
  });
});
