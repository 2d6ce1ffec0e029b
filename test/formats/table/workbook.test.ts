import { buffer } from 'node:stream/consumers';
import { expect, test } from 'vitest';
import yazl from 'yazl';
import { readTableFile } from '#formats/table/kinds/table-file';
import { workbookSheets } from '#formats/table/workbook';
import { sourceOf } from '#test/made-up-cards';

const FORMATS = [0, 14, 164, 165, 166];
const STYLES = `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="hh:mm:ss.00"/><numFmt numFmtId="165" formatCode="[Red]0.0&quot; ms&quot;"/><numFmt numFmtId="166" formatCode="000"/></numFmts>
<cellStyleXfs><xf numFmtId="14"/></cellStyleXfs><cellXfs>${FORMATS.map((id) => `<xf numFmtId="${id}"/>`).join('')}</cellXfs></styleSheet>`;

/** A made-up workbook of one sheet. A cell is its XML, a number, or a text. */
function workbook(rows: unknown[][], { before = '', names = '', after = '' } = {}) {
  const cell = (one) =>
    typeof one === 'number'
      ? `<c><v>${one}</v></c>`
      : one.startsWith('<')
        ? one
        : `<c t="inlineStr"><is><t>${one}</t></is></c>`;
  const zip = new yazl.ZipFile();
  for (const [path, content] of Object.entries({
    'xl/worksheets/a.xml': `<worksheet><sheetData>${rows.map((row) => `<row>${row.map(cell).join('')}</row>`).join('')}</sheetData>${after}</worksheet>`,
    'xl/workbook.xml': `<x:workbook>${before}<x:sheets><x:sheet name="A" r:id="r1"/></x:sheets>${names}</x:workbook>`,
    'xl/_rels/workbook.xml.rels':
      '<Relationships><Relationship Id="r1" Target="/xl/worksheets/a.xml"/></Relationships>',
    'xl/sharedStrings.xml':
      '<sst><si><r><t>P&#209;</t></r><r><t>_x0032_</t></r><rPh><t>no</t></rPh></si></sst>',
    'xl/styles.xml': STYLES,
  }))
    zip.addBuffer(Buffer.from(content), path);
  zip.end();
  return buffer(zip.outputStream);
}
const read = async (...given: Parameters<typeof workbook>) =>
  readTableFile(sourceOf(await workbook(...given)), {});
const styled = (style: number, value: number) => `<c s="${style}"><v>${value}</v></c>`;
const PICK = ['event', 'station', 'phase'];
const STATION = [
  ['station', 'lat', 'lon'],
  ['AAA', 17.1, -100.1],
];

test.each([
  ['1', ['date', 'time'], [styled(1, 30080), styled(2, 0.5242650462962963)]],
  ['true', ['time'], [styled(2, 30080.524265046297)]],
  ['1', ['time'], [30080.524265046297]],
  ['false', ['time'], [styled(2, 31542.524265046297)]],
])('with date1904="%s", %j', async (flag, titles, cells) => {
  const rows = [
    [...PICK, ...titles],
    [1, 'A', 'P', ...cells],
  ];
  const { events } = await read(rows, { before: `<x:workbookPr date1904="${flag}"/>` });
  expect(events[0].readings[0].timeUs).toBe(Date.parse('1986-05-10T12:34:56.5Z') * 1000);
});

test('a formula gives its result, also 0, and one with none is refused', async () => {
  const layers = (top: string) =>
    read([
      ['top', 'vp', 'vs'],
      [top, 5, 2.9],
      ['<c><f>5000/1000</f><v>5</v></c>', 6, 3.4],
    ]);
  const { models } = await layers('<c><f>0/1000</f><v>0</v></c>');
  expect(models[0].layers.map(({ topKm }) => topKm)).toEqual([0, 5]);
  await expect(layers('<c><f>0/1000</f><v/></c>')).rejects.toThrow(/line 2.*"=0\/1000"/);
});

test('each kind of cell reads as it is shown', async () => {
  const row = [
    '<c t="s"><v>0</v></c>',
    styled(3, 2.5),
    styled(4, 7),
    '<c t="b"><v>1</v></c>',
    '<c r="F1" t="e"><v>#N/A</v></c>',
    '<c t="d"><v>1986-05-10T00:00:00</v></c>',
  ];
  const [{ candidates }] = await workbookSheets(sourceOf(await workbook([row])));
  expect(candidates[0].cells).toEqual(['PÑ2', '2.5', '007', 'true', '', '#N/A', '1986-05-10']);
});

test.each([
  {
    names:
      '<definedNames><definedName name="_xlnm.Print_Area">A!$A$1:$XFD$1048576</definedName></definedNames>',
  },
  { after: '<mergeCells><mergeCell ref="E1:Z1048576"/></mergeCells>' },
  { after: '<dataValidations><dataValidation sqref="A1:XFD1048576"/></dataValidations>' },
])('a range of whole columns costs nothing: %j', async (parts) =>
  expect((await read(STATION, parts)).stations).toMatchObject([{ code: 'AAA', latitude: 17.1 }]),
);

test('a cell merged downward holds for each of its rows', async () => {
  const pick = (id, code) => [id, code, 'P', '1986-05-10 12:34:56'];
  const rows = [[...PICK, 'time'], pick(1, 'A'), pick('', 'B'), pick(2, 'A')];
  const { events } = await read(rows, { after: '<mergeCell ref="A2:A3"/>' });
  expect(events.map(({ readings }) => readings.length)).toEqual([2, 1]);
});

test('a workbook that is damaged, or holds more than it declares, is refused', async () => {
  await expect(read(STATION, { after: '<open>' })).rejects.toThrow(/damaged/);
  const declaring = async (sizeBytes: number) => {
    const bytes = await workbook(STATION);
    bytes.writeUInt32LE(sizeBytes, bytes.indexOf('PK\x01\x02') + 24);
    return readTableFile(sourceOf(bytes), {});
  };
  await expect(declaring(10)).rejects.toThrow(/damaged/);
  await expect(declaring(2e8)).rejects.toThrow(/limit for its kind is 100 MB/);
});
