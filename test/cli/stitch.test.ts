import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listScans } from '#formats/image/scan';
import { sootline, sootlineJson } from '#test/cli';
import { drawerSheet } from '#test/drawer/sheet';
import { imageFile, tiffOf } from '#test/made-up-pdf';
import { hasReferenceData, referencePath } from '#test/reference-data';
import { scanPiece } from '#test/scanned-pieces';
import { scratchFolder } from '#test/scratch';

const PLAN = {
  dpi: 200,
  signal: 'slow',
  mark: 'step',
  speedMmPerMin: 60,
  minutesPerLine: 3,
} as const;
const damaged = (...parts: string[]) => referencePath('scans', 'damaged', ...parts);

function fileOf(name: string, bytes: Uint8Array) {
  const path = join(scratchFolder(), name);
  writeFileSync(path, bytes);
  return path;
}

/** Half a second is half a millimetre on these sheets. */
function shareTimed(scan: string, folder: string, dpi: number, truths: [string, number][]) {
  const { marks } = sootlineJson([
    'digitize',
    scan,
    '--sheet',
    damaged(folder, 'sheet.json'),
    '--marks',
  ]);
  const hits = truths.flatMap(([piece, leftPx]) =>
    readFileSync(damaged(piece, 'true-marks.csv'), 'utf8')
      .trim()
      .split(/\r?\n/)
      .slice(1)
      .map((row) => {
        const [time, x, y] = row.split(',');
        const found = marks.find((mark) => mark.time === time);
        return (
          found &&
          Math.hypot(found.x - leftPx - Number(x), found.y - Number(y)) < (0.5 * dpi) / 25.4
        );
      }),
  );
  return hits.filter(Boolean).length / hits.length;
}

test.skipIf(!hasReferenceData)('the two A3 scans are stitched, and then timed', () => {
  const pieces = ['a3-left', 'a3-right'].map((folder) => damaged(folder, 'scan.jpg'));
  const out = join(scratchFolder(), 'whole.png');
  const stitched = sootlineJson(['stitch', ...pieces, '--out', out]);
  // One mark is at 4956.1 in the first and at 421.1 in the second.
  expect(stitched.pieces).toMatchObject([
    { file: pieces[0], x: 0, y: 0 },
    { file: pieces[1], x: 4535, y: 0 },
  ]);
  for (const { misfitPx } of stitched.pieces) expect(misfitPx).toBeLessThan(0.5);
  expect(
    shareTimed(out, 'a3-left', 600, [
      ['a3-left', 0],
      ['a3-right', 4535],
    ]),
  ).toBeGreaterThanOrEqual(0.97);
});

test.skipIf(!hasReferenceData)("a scanner's PDF is timed", () => {
  const scan = damaged('office-pdf', 'scan.pdf');
  expect(shareTimed(scan, 'office-pdf', 300, [['office-pdf', 0]])).toBeGreaterThanOrEqual(0.97);
});

test('the pages of one file are stitched, with their resolution and word of an offset', async () => {
  const sheet = drawerSheet(7, PLAN);
  const pieces = [
    [0.4, 1],
    [0, 0.6],
  ].map((across, at) => scanPiece(sheet, 200, { across }, at));
  const scan = fileOf('pages.tif', tiffOf(pieces, 200));
  const out = join(scratchFolder(), 'whole.JPG');
  const { status, stderr } = sootline(['stitch', scan, '--out', out]);
  expect(status).toBe(0);
  expect(stderr).toContain(`add ${Math.round(0.4 * sheet.widthPx)} to x and 0 to y`);
  expect(await listScans({ name: '', path: out })).toMatchObject([
    { format: 'JPEG', widthPx: sheet.widthPx, dpi: [200, 200] },
  ]);
});

test('pieces of different sheets, one piece, or no image to write are refused', async () => {
  const [one, other] = await Promise.all(
    [7, 8].map(async (seed) =>
      fileOf(`${seed}.png`, await imageFile(drawerSheet(seed, PLAN), '.png', 200)),
    ),
  );
  const out = join(scratchFolder(), 'whole.png');
  expect(sootline(['stitch', one, other, '--out', out])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('8.png: It does not overlap'),
  });
  expect(sootline(['stitch', one, '--out', out]).stderr).toContain('was given 1');
  expect(existsSync(out)).toBe(false);
  expect(sootline(['stitch', one, other, '--out', one]).stderr).toContain('would overwrite');
  for (const rest of [[], ['--out', 'whole.json']])
    expect(sootline(['stitch', one, other, ...rest]).status).toBe(2);
});

test('other pages are told of, and one can be chosen', () => {
  const pages = [8, 11].map((lineCount) => drawerSheet(7, { ...PLAN, lineCount }));
  const scan = fileOf('pages.tif', tiffOf(pages, 200));
  const [first, second] = [[], ['--page', '2']].map((page) =>
    sootline(['digitize', scan, '--lines', '--json', ...page]),
  );
  expect([first, second].map(({ stdout }) => JSON.parse(stdout).lines.length)).toEqual([8, 11]);
  expect(first.stderr).toContain('It holds 2 scans, and only that of page 1 was read');
  expect(second.stderr).not.toContain('scans');
});
