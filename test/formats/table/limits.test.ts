import { expect, test } from 'vitest';
import { readTableFile } from '#formats/table/kinds/table-file';
import { sourceOf } from '#test/made-up-cards';

const HEADER = 'event,origin_time,latitude,longitude,depth_km\n';
const ROW = '1,2020-01-01T00:00:00Z,17,-93,5\n';

test.each([
  ['too many columns', `${HEADER.trim()}${',own'.repeat(500)}\n${ROW}`, /line 1: .*500 columns/],
  ['too many lines', HEADER + '\n'.repeat(2_000_000) + ROW, /2000000 lines/],
  ['an endless line', HEADER + 'x'.repeat(100_001), /line 2: .*100000 characters/],
  ['an endless cell', HEADER + ROW.replace('17', '1'.repeat(90_000)), /line 2: .*200 characters/],
  ['quotes that never close', HEADER + `"${ROW}`.repeat(5000), /line 2: A quote opens/],
  ['an old workbook', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0, 0), /Save it as .xlsx/],
])('%s: refused with the cause', (_, content, message) =>
  expect(readTableFile(sourceOf(content), {})).rejects.toThrow(message),
);

test('an event with no depth, or with a used id, can be left out like any bad row', async () => {
  const content = HEADER + ROW + ROW + ROW.replace('1', '2').replace('5\n', '\n');
  await expect(readTableFile(sourceOf(content), {})).rejects.toThrow('also on line 2');
  const { events, warnings } = await readTableFile(sourceOf(content), { skipBadRows: true });
  expect([events.length, ...warnings.map(({ place }) => place.line)]).toEqual([1, 3, 4]);
});
