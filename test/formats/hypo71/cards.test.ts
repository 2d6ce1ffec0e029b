import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { attempt } from '#core/problem';
import { readDeck } from '#formats/hypo71/deck';
import { writeDeck } from '#formats/hypo71/deck-writer';
import { writePhaseCards } from '#formats/hypo71/phase-card-writer';
import { readPhaseCards } from '#formats/hypo71/phase-cards';
import { readSummaryCards, writeSummaryCards } from '#formats/hypo71/summary-cards';
import { readEvents } from '#formats/table/kinds/events';
import { readPicks } from '#formats/table/kinds/picks';
import { readStations } from '#formats/table/kinds/stations';
import { DECK, sourceOf } from '#test/made-up-cards';
import { hasReferenceData, referencePath } from '#test/reference-data';

const us = (iso: string): number => Date.parse(iso) * 1000;
const edited = (from: string, to: string) => readDeck(sourceOf(DECK.replace(from, to)));

test('a deck is read by the rules of its cards', () => {
  const { stations, layers, settings, events, failed } = readDeck(sourceOf(DECK));
  expect(stations[0]).toEqual({
    code: 'NOR',
    latitude: 17.45,
    longitude: -93.23,
    elevationM: 850,
    pDelayS: 0.1,
  });
  expect(stations[3].weight).toBe(0);
  expect(layers[1]).toEqual({ topKm: 3, vpKmS: 6, vsKmS: 6 / 1.75 });
  expect(settings).toMatchObject({
    useElevation: false,
    azimuthWeighting: true,
    distanceWeighting: { nearKm: 40, farKm: 80 },
    durationScale: { a: -1.59, b: 2 },
  });
  expect(events[0].readings).toMatchObject([
    {
      station: 'NOR',
      phase: 'P',
      timeUs: us('1982-03-28T23:15:04.25Z'),
      onset: 'impulsive',
      polarity: 'up',
    },
    { phase: 'S', weightCode: 2, timeUs: us('1982-03-28T23:15:06.1Z') },
    { phase: 'coda', timeUs: us('1982-03-28T23:15:44.25Z') },
    { station: 'EST', timeUs: us('1982-03-28T23:15:04.6Z') },
    { station: 'SUR', isClockUntrusted: true },
    { station: 'SUR', phase: 'S', weightCode: 1 },
    { station: 'OES', timeUs: us('1982-03-28T23:15:04.9Z') },
  ]);
  expect(events[1]).toMatchObject({
    holds: { depthKm: 12.5 },
    readings: [
      {},
      { isExcluded: true, timeUs: us('1982-03-30T00:00:01Z') },
      { timeUs: us('1982-03-30T00:00:00.2Z') },
      { timeUs: us('1982-03-30T00:00:00.45Z') },
    ],
  });
  expect(failed).toEqual([]);
});

test('a faulty card spoils only itself, and is named', () => {
  const { events, warnings } = edited('  460', '  4O0');
  expect(events[0].readings).toHaveLength(6);
  expect(warnings[0]).toMatchObject({ code: 'card-skipped', place: { line: 15, column: 23 } });
  expect(edited('                 10', '                 1x')).toMatchObject({
    events: [{ id: '2' }],
    failed: [{ event: '1' }],
  });
  expect(edited('EPD1 820328', 'EPD1 820428').warnings[0].code).toBe('card-wrong-time');
  expect(edited('  460', '46   ').warnings[0].code).toBe('loose-digits');
  expect(() => edited('  6.000', '  0.000')).toThrow(/line 10: Layer 2/);
});

test('a last event with no instruction card is kept, with a warning', () => {
  const { events, warnings } = edited('                 0112.50\n', '');
  expect([events.length, warnings.at(-1)?.code]).toEqual([2, 'deck-cut']);
});

test('a deck cut anywhere is refused or read, and never crashes the reader', () => {
  const whole = readDeck(sourceOf(DECK)).events[0];
  const property = fc.property(fc.nat(DECK.length), (length) => {
    const { value, problem } = attempt(() => readDeck(sourceOf(DECK.slice(0, length))));
    if (length > DECK.indexOf('NOR IP 0')) expect(value?.events[0]).toEqual(whole);
    else expect(value ?? problem?.place).toBeDefined();
  });
  fc.assert(property, { seed: 71, numRuns: 300 });
});

test('a written deck reads back, fixed hypocentre included', () => {
  const deck = edited(
    '                 10\n',
    '                 19\n   15 2.50   1721.00   9315.00 4.00\n',
  );
  expect(deck.events[0].holds).toEqual({
    depthKm: 4,
    epicentre: { latitude: 17.35, longitude: -93.25 },
    timeUs: us('1982-03-28T23:15:02.5Z'),
  });
  const { content, warnings } = writeDeck(deck);
  expect(warnings).toEqual([]);
  expect({ ...readDeck(sourceOf(content)), warnings }).toEqual({ ...deck, warnings });
});

test('cards say what they cannot hold', () => {
  const reading = { station: 'A', phase: 'P', timeUs: 1234, weightCode: 0 } as const;
  const { warnings } = writePhaseCards([
    { id: 'x', readings: [reading, { ...reading, phase: 'Sp' }] },
  ]);
  expect(warnings.map(({ text }) => text.en).join()).toMatch(/no event ids.*other than P.*rounded/);
  expect(() =>
    writePhaseCards([{ id: '1', readings: [{ ...reading, station: 'LONGER' }] }]),
  ).toThrow('4 characters');
});

test('summary cards keep hemispheres that change', () => {
  const heading = (sides: string): string =>
    ` DATE    ORIGIN    LAT ${sides[0]}    LONG ${sides[1]}    DEPTH    MAG NO GAP DMIN  RMS  ERH  ERZ QM\n`;
  const card = '820328 2315  2.50  0-30.00 179-45.00   4.00*  2.10  7  95  3.2 0.08  0.4  1.1 B1\n';
  const content = heading('SE') + card + heading('NW') + card;
  const { events } = readSummaryCards(sourceOf(content));
  expect(events.map(({ origin }) => [origin?.latitude, origin?.longitude])).toEqual([
    [-0.5, 179.75],
    [0.5, -179.75],
  ]);
  expect(writeSummaryCards(events).content).toBe(content);
});

describe.skipIf(!hasReferenceData)('reference data', () => {
  const load = (...parts: string[]) => sourceOf(readFileSync(referencePath('locate', ...parts)));

  test.each(['calaveras', 'whataroa'])(
    'the %s deck holds the values of its tables',
    async (set) => {
      const deck = readDeck(load(set, 'hypo71.inp'));
      const used = ({ readings }: (typeof deck.events)[number]): string[] =>
        readings
          .filter(({ weightCode }) => weightCode < 4)
          .map((one) => `${one.station} ${one.phase} ${one.timeUs} ${one.weightCode}`)
          .sort();
      expect(deck.events.map(used)).toEqual((await readPicks(load(set, 'picks.csv'))).map(used));
      const stations = await readStations(load(set, 'stations.csv'));
      expect(deck.stations).toEqual(
        stations.map((one) => ({
          ...one,
          latitude: expect.closeTo(one.latitude, 5),
          longitude: expect.closeTo(one.longitude, 5),
        })),
      );
    },
  );

  test.each(['calaveras', 'whataroa', 'card-rules'])(
    "the %s summary cards hold HYPO71's solutions",
    async (set) => {
      const solutions = await readEvents(load(set, 'hypo71-solutions.csv'));
      expect(readSummaryCards(load(set, 'hypo71.pun')).events).toMatchObject(
        solutions.map(({ origin }) => {
          const { timeUs, depthKm, rmsS, erzKm, quality, latitude, longitude } = origin!;
          return {
            origin: {
              timeUs,
              depthKm,
              rmsS,
              erzKm,
              quality,
              latitude: expect.closeTo(latitude, 4),
              longitude: expect.closeTo(longitude, 4),
            },
          };
        }),
      );
    },
  );

  test('phase cards with nothing between events part into their five dates', () => {
    const { events } = readPhaseCards(load('brazil', 'hypo71_datas.txt'));
    const picks = events.flatMap(({ readings }) => readings).filter(({ phase }) => phase === 'P');
    expect([
      events.length,
      picks.length,
      picks.filter((one) => one.isClockUntrusted).length,
    ]).toEqual([5, 62, 38]);
  });

  test("variants are warned of, and SEISAN's look-alike is refused", () => {
    expect(readDeck(load('java', 'original', 'HYPO71.INP'))).toMatchObject({
      stations: { length: 125 },
      warnings: [{ code: 'deck-variant' }, { code: 'repeated-top', place: { line: 145 } }],
    });
    expect(readDeck(load('guatemala', 'original', 'HYPO71.INP')).events[0].readings).toHaveLength(
      5,
    );
    expect(() => readDeck(load('whataroa', 'original', 'STATION0.HYP'))).toThrow('SEISAN');
  });
});
