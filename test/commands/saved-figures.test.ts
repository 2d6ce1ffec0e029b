import { inflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { putReadings } from '#campaign/events';
import { savedFigures } from '#campaign/saved-figures/collections';
import { verbatim } from '#core/text';
import { textWidthPx } from '#figures/pen';
import { fontSubset } from '#formats/figure/font-subset';
import { loadPdfTools, newPdf } from '#formats/report/pdf-tools';
import { applyMerge, planMerge } from '#store/merge/plan';
import { exampleSession } from '#test/examples';

const panel = (more = {}) => ({ workspace: 'locate', title: verbatim('Map'), ...more });
const addEvent = ({ campaign }, id, seconds) =>
  campaign.change(verbatim('Add'), (edit) =>
    putReadings(edit, id, [{ station: 'A', phase: 'P', timeUs: seconds * 1e6, weightCode: 0 }]),
  );

test('a kept figure is changed, deleted and brought back, and its name is its own', async () => {
  const { run } = await exampleSession();
  const figure = { name: 'Figure 1', panels: [panel()] };
  const id = await run('figures.save', figure);
  await expect(run('figures.save', figure)).rejects.toThrow('already a figure named');
  await expect(run('figures.save', { ...figure, id, page: { fontPt: 6 } })).rejects.toThrow(
    'fontPt',
  );
  await run('figures.save', { ...figure, id, page: { widthMm: 175 } });
  await run('figures.remove', { id });
  expect(await run('figures.list')).toEqual([]);
  for (const widthMm of [175, 85]) {
    await run('campaign.undo');
    expect(await run('figures.list')).toMatchObject([{ id, page: { widthMm, fontPt: 8 } }]);
  }
});

test('a merged figure still shows its own event and zone, and says when one is deleted', async () => {
  const [ours, theirs] = [await exampleSession(), await exampleSession()];
  for (const [index, { run, session }] of [ours, theirs].entries()) {
    addEvent(session, '1', 5000 * index);
    const zone = await run('zones.save', { name: `Zone ${index}`, filter: {} });
    const panels = [panel({ eventId: '1', state: { 'source.zone': zone } })];
    await run('figures.save', { name: `Figure ${index}`, panels });
  }
  const { campaign } = ours.session;
  const plan = planMerge(campaign, theirs.session.campaign, []);
  campaign.change(verbatim('Merge'), (edit) => applyMerge(edit, plan));
  const zone = (await ours.run('zones.list')).find(({ name }) => name === 'Zone 1');
  expect(campaign.all(savedFigures).map(({ panels: [one] }) => [one.eventId, one.state])).toEqual([
    ['1', { 'source.zone': '1' }],
    ['2', { 'source.zone': zone.id }],
  ]);
  await ours.run('zones.remove', { id: zone.id });
  const listed = await ours.run('figures.list');
  expect(listed.map(({ panels }) => panels[0].isOrphan)).toEqual([false, true]);
});

test('a file has the width and the size of text that were asked for, and its font', async () => {
  const { run } = await exampleSession();
  const marks = [
    { kind: 'words', words: 'Ñ <b>', at: { x: 9, y: 9 }, lettering: { colour: '#000' } },
    {
      kind: 'image',
      raster: { width: 1, height: 1, rgba: 'AAAA/w==' },
      box: { x: 0, y: 0, width: 5, height: 5 },
    },
  ];
  // 85 mm is 240.94 pt, and text of 11 px is to be of 7 pt.
  const drawing = { width: (240.945 * 11) / 7, height: 110, marks };
  const fileOf = async (format, more = {}) =>
    (await run('figures.file', { format, fontPt: 7, title: 'A & B', drawing, ...more })).content;

  const svg = await fileOf('svg');
  expect(svg).toMatch(/^<svg [^>]*width="85mm" height="24.69mm"/);
  for (const part of ['>Ñ &#60;b&#62;<', 'src: url(data:font/ttf;base64,', '<image '])
    expect(svg).toContain(part);

  const pdf = Buffer.from(await fileOf('pdf')).toString('latin1');
  expect(pdf).toMatch(/MediaBox \[0 0 240\.94\d* 70\]/);
  expect(pdf).toContain('/FontFile2');
  const page = [...pdf.matchAll(/stream\n(.*?)\nendstream/gs)]
    .map(([, bytes]) => inflateSync(Buffer.from(bytes, 'latin1')).toString('latin1'))
    .find((content) => content.includes(' Tf'));
  const [scale, sizePx] = [/(0\.\d+) 0 0 \1 0 0 cm/, /(\d+) Tf/].map((one) =>
    Number(one.exec(page)[1]),
  );
  expect(scale * sizePx).toBeCloseTo(7, 4);

  const short = { ...marks[1], raster: { ...marks[1].raster, width: 2 } };
  await expect(fileOf('svg', { drawing: { ...drawing, marks: [short] } })).rejects.toThrow(
    'not valid',
  );
});

test("the font's subset draws its words as the whole does, and widths are known within 3%", async () => {
  const tools = await loadPdfTools();
  const words = 'Año Ñ 10¹⁴ κ − 0.5°';
  const subset = fontSubset(tools.plain, words);
  expect(subset.length).toBeLessThan(tools.plain.length / 5);
  // Read by PDFKit's own reader of fonts.
  const outlines = (font, signs) =>
    newPdf({ ...tools, plain: font }, '', {})
      .font('plain')
      ._font.font.glyphsForString(signs)
      .map(({ path }) => path.toSVG());
  expect(outlines(subset, words)).toEqual(outlines(tools.plain, words));
  expect(outlines(subset, 'Z')).toEqual(['']);

  const pdf = newPdf(tools, '', {}).fontSize(11);
  for (const label of [words, 'Caída de esfuerzos (MPa)', '1982-04-11', 'WWMM'])
    for (const font of ['plain', 'bold'])
      expect(
        Math.abs(textWidthPx(label, font === 'bold') / pdf.font(font).widthOfString(label) - 1),
        label,
      ).toBeLessThan(0.03);
});
