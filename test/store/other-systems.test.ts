import { mkdirSync, readFileSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { putInPlace } from '#store/durable';
import { isSamePath } from '#store/same-path';
import { scratchFolder } from '#test/scratch';

vi.mock('node:fs', async (original) => {
  const fs = await original();
  return { ...fs, renameSync: vi.fn(fs.renameSync) };
});
afterEach(() => vi.restoreAllMocks());

/** A new file on Windows, whose first renames fail with these codes. */
function heldFile(codes) {
  vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
  const pauses = vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
  vi.mocked(renameSync).mockReset();
  for (const code of codes)
    vi.mocked(renameSync).mockImplementationOnce(() => {
      throw Object.assign(new Error(code), { code });
    });
  const path = join(scratchFolder(), 'file');
  writeFileSync(`${path}.partial`, 'whole');
  const waitedMs = () => pauses.mock.calls.reduce((sum, call) => sum + call[3], 0);
  return { path, waitedMs, put: () => putInPlace(`${path}.partial`, path) };
}

test('a rename outlasts a scanner that holds the new file', () => {
  const { path, put } = heldFile(['EBUSY', 'EPERM', 'EACCES']);
  put();
  expect(readFileSync(path, 'utf8')).toBe('whole');
});

test('it gives up after three seconds', () => {
  const { put, waitedMs } = heldFile(Array(100).fill('EPERM'));
  expect(put).toThrow('EPERM');
  expect(waitedMs() / 1000).toBeCloseTo(3, 0);
});

test('it does not wait for a fault that will not pass', () => {
  const { put, waitedMs } = heldFile(['ENOSPC']);
  expect(put).toThrow('ENOSPC');
  expect(waitedMs()).toBe(0);
});

test('the disk says whether another letter case is the same folder', () => {
  const root = scratchFolder();
  const [lower, upper, link] = ['año', 'AÑO', 'link'].map((name) => join(root, name));
  mkdirSync(lower);
  const isCaseIgnored = mkdirSync(upper, { recursive: true }) === undefined;
  symlinkSync(lower, link, 'junction');
  expect(isSamePath(lower, upper)).toBe(isCaseIgnored);
  expect(isSamePath(lower, link)).toBe(true);
  expect(isSamePath(lower, join(root, 'missing'))).toBe(false);
});
