import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { addSeconds, formatIso, parseIso } from '#core/time';
import { withVips } from '#formats/image/vips';
import { DrumLayout } from '#studies/paper/method/made-up/made-up-sheet';
import { sootline, sootlineJson } from '#test/cli';
import { drumSheet } from '#test/drum-sheets';
import { scoreTrace, shareOfMarks } from '#test/sheet-scores';

const folder = mkdtempSync(join(tmpdir(), 'sootline-'));
afterAll(() => rmSync(folder, { recursive: true }));
const drawn = drumSheet();
const scan = join(folder, 'scan.tif');
const after = (seconds: number): string => formatIso(addSeconds(drawn.event.sUs, seconds));
const { x, y, timeUs } = drawn.anchor;
const constants = { station: 'SYN', paperSpeedMmPerMin: 120, stylusLengthMm: 125, pivot: 'right' };

function sheetFile(changes: object = {}): string {
  const path = join(folder, 'sheet.json');
  writeFileSync(
    path,
    JSON.stringify(
      { ...constants, anchor: { x, y, time: formatIso(timeUs) }, ...changes },
      null,
      2,
    ),
  );
  return path;
}

// Sixteen bits, with no resolution, in strips that do not divide those in which it is read.
beforeAll(() =>
  withVips((vips, own) => {
    const deep = Uint16Array.from(drawn.pixels, (grey) => grey * 257);
    const image = own(vips.Image.newFromMemory(deep, drawn.widthPx, drawn.heightPx, 1, 'ushort'));
    writeFileSync(scan, image.tiffsaveBuffer({ tile_height: 48, compression: 'packbits' }));
  }),
);

test('--marks dates every mark, and says where the scale came from', () => {
  const { stdout, stderr } = sootline([
    'digitize',
    scan,
    '--sheet',
    sheetFile(),
    '--marks',
    '--json',
  ]);
  const marks = JSON.parse(stdout).marks.map((mark) => ({ ...mark, timeUs: parseIso(mark.time) }));
  expect(shareOfMarks(marks, drawn.marks, 2)).toBe(1);
  expect(stderr).toMatch(/taken from the minute marks.*400 dpi/);
});

test('a trace is printed and saved as SAC with the same samples', () => {
  const out = join(folder, 'trace.sac');
  const sheet = sheetFile({ pivot: 'Right', paperSpeedMmPerMin: '120,0' });
  const found = sootlineJson([
    'digitize',
    scan,
    '--sheet',
    sheet,
    '--from',
    after(-5),
    '--to',
    after(25),
    '--out',
    out,
  ]);
  expect(found.start).toBe(after(-5));
  expect(found.deflectionMm).toHaveLength(30 * found.samplingRateHz + 1);
  expect(
    scoreTrace({ ...found, startUs: parseIso(found.start) }, drawn.truth).correlation,
  ).toBeGreaterThan(0.95);
  const [saved] = sootlineJson(['info', out, '--samples']).traces;
  expect(saved.id).toBe('.SYN..SHZ');
  expect(saved.samples).toEqual(found.deflectionMm.map(Math.fround));
});

test('an envelope has both its ends, and coda-q reads its file', () => {
  const out = join(folder, 'envelope.csv');
  const stretch = ['--from', after(1), '--to', after(21), '--envelope', '--step-s', '0.5'];
  const { envelope } = sootlineJson([
    'digitize',
    scan,
    '--sheet',
    sheetFile(),
    ...stretch,
    '--out',
    out,
  ]);
  expect([envelope.length, envelope[0].time, envelope[40].time]).toEqual([41, after(1), after(21)]);
  const fit = sootlineJson([
    'coda-q',
    out,
    '--origin-time',
    after(-7),
    '--s-time',
    after(0),
    '--window-s',
    '20',
  ]);
  expect(Math.abs(fit.qOverF / drawn.event.qOverF - 1)).toBeLessThan(0.25);
});

test('follow keeps to one slow swing across a blank page', () => {
  const image = 'test/data/ordinary/one-slow-swing.png';
  const { points } = sootlineJson(['follow', image, '--start', '10,205', '--end', '1500,294']);
  const missesPx = points.map(([x, y]) => Math.abs(y - 200 - 100 * Math.sin(x / 200)));
  expect(points.length).toBeGreaterThan(1000);
  expect(Math.max(...missesPx)).toBeLessThan(3);
});

test('follow goes from one end to the other', () => {
  const [start, end] = [-6, 30].map((seconds) =>
    new DrumLayout(drawn.design).pixelAt(parseIso(after(seconds))!),
  );
  const { points } = sootlineJson([
    'follow',
    scan,
    '--start',
    `${start.x},${start.y}`,
    '--end',
    `${end.x},${end.y}`,
  ]);
  expect([points[0], points.at(-1)]).toEqual([
    [start.x, start.y],
    [end.x, end.y],
  ]);
  expect(Math.max(...points.map((point) => Math.abs(point[1] - start.y)))).toBeGreaterThan(60);
});

test.each([
  ['no anchor', { anchor: undefined }, /sheet\.json: The sheet is not dated/],
  ['a stylus with no pivot', { pivot: null }, /sheet\.json, line 5.*pivot/],
  ['a time that is none', { anchor: { x, y, time: 'noon' } }, /sheet\.json, line 9.*anchor\.time/],
  [
    'an anchor on no mark',
    { anchor: { x: x + 200, y, time: after(0) } },
    /scan\.tif: .*on no minute mark/,
  ],
])('%s is refused', (_, changes, message) => {
  const { status, stdout, stderr } = sootline([
    'digitize',
    scan,
    '--sheet',
    sheetFile(changes),
    '--marks',
  ]);
  expect([status, stdout]).toEqual([1, '']);
  expect(stderr).toMatch(message);
});

test('a truncated scan is refused', () => {
  const cut = join(folder, 'cut.tif');
  writeFileSync(cut, readFileSync(scan).subarray(0, 500_000));
  const { status, stderr } = sootline(['follow', cut, '--start', '1,1', '--end', '90,1']);
  expect(status).toBe(1);
  expect(stderr).toMatch(/cut\.tif: The image is truncated or damaged/);
});

test('an envelope with no times is bad usage', () => {
  expect(sootline(['digitize', scan, '--sheet', sheetFile(), '--envelope']).status).toBe(2);
});
