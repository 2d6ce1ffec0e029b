import { expect, test } from 'vitest';
import { attempt } from '#core/problem';
import { readHypoddEvents } from '#formats/hypodd/events';
import { readDifferences } from '#studies/relocation/formats/read';
import { isDifferenceFile } from '#studies/relocation/formats/recognise';
import { writeHypoddFile } from '#studies/relocation/formats/write';
import { pairPicks } from '#studies/relocation/method/pairing';
import { DEFAULT_RELOCATION_SETTINGS } from '#studies/relocation/method/settings';
import { Survey } from '#studies/relocation/method/survey';
import { madeUpFault } from '#test/made-up-fault';
import { sourceOf } from '#test/made-up-waveforms';
import { mutations } from '#test/mutations';

const CC = '# 7 9 0.25\nALFA 0.5 0.8 P\nBETA -0.25 0.6 S\n# 7 8 -999\nALFA 0.1 0.9 P\n';
const read = (content) => readDifferences(sourceOf(content, 'dt'));

test('a dt.cc gives dt − otc, and no pair whose otc is unknown', () => {
  const { found, warnings } = read(CC);
  expect(found).toMatchObject({
    kind: 'correlation',
    codes: ['ALFA', 'BETA'],
    pairs: [{ first: 0, second: 1, from: 0, to: 2 }],
    phase: [0, 3],
    differenceS: [0.25, -0.5],
    weight: [0.8, 0.6],
  });
  expect(warnings.map(({ code }) => code)).toEqual(['unknown-origin-correction']);
});

test.each([
  ['Windows line ends', CC.replaceAll('\n', '\r\n')],
  ['tabs and no blank after #', CC.replaceAll('# ', '#').replaceAll(' ', '\t')],
  ['decimal commas', CC.replaceAll('.', ',')],
  ['lower case phases', CC.replace(/[PS]$/gm, (wave) => wave.toLowerCase())],
  ['UTF-16', Buffer.from(`\ufeff${CC}`, 'utf16le')],
])('%s read the same', (_, content) => {
  expect(isDifferenceFile(sourceOf(content).bytes)).toBe(true);
  expect(read(content).found).toEqual(read(CC).found);
});

test('a faulty line is named, and the times of a faulty pair go to no other', () => {
  const { found, warnings } = read('# 1 2\nA 1.5 1.25 1 P\nB x 1 1 P\n# 3\nA 2 1 1 P\n');
  expect([found.kind, found.differenceS]).toEqual(['catalogue', [0.25]]);
  expect(warnings.map(({ place }) => place.line)).toEqual([3, 4]);
});

test('a phase file is not taken for one, and a damaged one is read or refused', () => {
  const phases = '# 1984 4 24 21 20 23.48 37.2 -121.6 6.3 3.5 0.1 0.2 0.04 16\nALFA 1.7 1.0 P\n';
  expect(isDifferenceFile(sourceOf(phases).bytes)).toBe(false);
  expect(() => read(phases)).toThrow('no differential times');
  for (const bytes of mutations(sourceOf(CC).bytes, 200, 1)) {
    const { value } = attempt(() => read(bytes));
    expect(value?.found.differenceS.every(Number.isFinite) ?? true).toBe(true);
  }
});

test('dt.ct and event.dat read back as they were written', () => {
  const survey = new Survey(madeUpFault({ count: 6 }));
  const list = pairPicks(survey, DEFAULT_RELOCATION_SETTINGS);
  const named = { events: survey.events, codes: survey.names.codes };
  const { found } = read(writeHypoddFile('dt.ct', [list], named).content);
  expect(found.pairs).toHaveLength(15);
  expect(found.differenceS).toEqual(list.differenceS.map((one) => expect.closeTo(one, 5)));
  const { events } = readHypoddEvents(sourceOf(writeHypoddFile('event.dat', [], named).content));
  expect(events.map(({ id, origin }) => [id, origin.timeUs / 1e6])).toEqual(
    survey.events.map(({ id, origin }) => [id, expect.closeTo(origin.timeUs / 1e6, 2)]),
  );
});
