import { expect, test } from 'vitest';
import { STATIONS, TRUE_LAYERS } from '#campaign/demo/method/el-chichon';
import { readAnyEvents, readAnyStations } from '#formats/any-file';
import { EXPORT_FORMATS } from '#formats/export-formats';
import { madeUpBulletin } from '#test/made-up-bulletin';
import { sourceOf } from '#test/made-up-cards';

const campaign = { events: madeUpBulletin(5, 3), stations: STATIONS, layers: TRUE_LAYERS };

test.each([
  ['nordic', readAnyEvents],
  ['hypoinverse', readAnyEvents],
  ['hypodd', readAnyEvents],
  ['velest-events', readAnyEvents],
  ['station0', readAnyStations],
  ['velest-stations', readAnyStations],
] as const)('a title typed above a file of %s changes nothing', async (format, read) => {
  const { content } = EXPORT_FORMATS[format].write(campaign);
  const clean = await read(sourceOf(content));
  expect(clean.length).toBeGreaterThan(0);
  expect(await read(sourceOf(`Red sísmica, 1982\n# notes\n\n${content}`))).toEqual(clean);
});

test('a title that looks like the header of a table does not make the file one', async () => {
  const { content } = EXPORT_FORMATS.hypodd.write(campaign);
  const titled = sourceOf(`Chichon, picks, final\n${content}`);
  expect(await readAnyEvents(titled)).toEqual(await readAnyEvents(sourceOf(content)));
});
