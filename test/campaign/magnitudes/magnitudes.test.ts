import { expect, onTestFinished, test } from 'vitest';
import { events, stations } from '#campaign/collections';
import { putReadings, readingsOf } from '#campaign/events';
import { fitDurationScale } from '#campaign/magnitudes/method/duration-fit';
import { woodAndersonNmPerMm } from '#campaign/magnitudes/method/paper-amplitude';
import { Random } from '#core/random';
import { mean, rootMeanSquare } from '#core/statistics';
import { verbatim } from '#core/text';
import { envelopes, sheets } from '#studies/paper/collections';
import { drumInstrument } from '#studies/paper/method/sheet/sheet-log';
import { demoSession } from '#test/demo';
import { openIn } from '#test/worked-campaign';
import { exactReadings, smallCampaign, TRUTH } from '../location/campaign';

const RECORDER = {
  naturalPeriodS: 1,
  damping: 0.7,
  generatorVPerMS: 100,
  penMmPerV: 25,
  gainDb: 60,
};
const TERMS = { S0: 0.2, S1: -0.15, S2: -0.05 };
const durationOf = (magnitude, km, term) => 10 ** ((magnitude + 1.2 - 0.004 * km - term) / 2.2);

function opened({ campaign }) {
  const open = openIn(campaign.folder);
  onTestFinished(() => open.session.close());
  return open;
}

test('a mm of pen at 5 Hz is the ground motion that the textbook responses give', () => {
  // Pen: 100 × 1000 × 25 mm per m/s, × 2π 5, × 25 / √(24² + 7²) = 7.854e7 mm/m.
  // Wood-Anderson, with f / f0 = 4: 16 / √(15² + 5.6²) = 0.99930.
  expect(woodAndersonNmPerMm(drumInstrument(RECORDER), 0.2)).toBeCloseTo(0.9993e9 / 7.854e7, 2);
});

test("an amplitude on paper gives ML while its recorder is known, and follows the sheet's gain", async () => {
  const { campaign, call } = opened(await demoSession());
  const [{ eventId, sheetId }] = campaign.all(envelopes);
  const sheet = campaign.get(sheets, sheetId);
  await call('sheets.edit', { id: sheet.id, log: {} });
  const list = readingsOf(campaign, eventId).filter(({ amplitude }) => !amplitude);
  campaign.change(verbatim('Bare'), (edit) => putReadings(edit, eventId, list));
  const { timeUs } = list.find(({ station }) => station === sheet.station);
  const amplitude = { value: 20, unit: 'mm', periodS: 0.2 };
  const pick = { station: sheet.station, phase: 'amplitude', timeUs, weightCode: 0, amplitude };
  await call('picks.put', { eventId, sheetId: sheet.id, picks: [{ ...pick, source: 'paper' }] });
  const review = () => call('events.get', { id: eventId });
  const ml = () => campaign.get(events, eventId).magnitudes?.ML;
  expect((await review()).unusedAmplitudes).toMatchObject([{ code: 'recorder-unknown' }]);
  expect(ml()).toBeUndefined();

  await call('sheets.edit', { id: sheet.id, log: RECORDER });
  const { origin, arrivals, localMagnitude } = await review();
  const { distanceKm } = arrivals.find(({ station }) => station === sheet.station);
  const km = Math.hypot(
    distanceKm,
    origin.depthKm + campaign.get(stations, sheet.station).elevationM / 1000,
  );
  const expected = Math.log10(10 * 12.72) + 1.11 * Math.log10(km) + 0.00189 * km - 2.09;
  expect(ml()).toBeCloseTo(expected, 1.9);
  expect(localMagnitude.stations).toMatchObject([{ station: sheet.station }]);
  await call('sheets.edit', { id: sheet.id, log: { ...RECORDER, gainDb: 80 } });
  expect(ml()).toBeCloseTo(expected - 1, 1.9);

  // As from a phase card, which names no sheet.
  const typed = (one) =>
    campaign.change(verbatim('Type'), (edit) => putReadings(edit, eventId, [...list, one]));
  typed({ ...pick, amplitude: { ...amplitude, value: 2 } });
  expect(ml()).toBeCloseTo(expected - 2, 1.9);
  await call('sheets.edit', { id: sheet.id, log: {} });
  expect(ml()).toBeUndefined();
  await call('campaign.undo');
  typed({ ...pick, amplitude: { value: 2, unit: 'mm' } });
  expect((await review()).unusedAmplitudes).toMatchObject([{ code: 'amplitude-without-period' }]);
  expect(ml()).toBeUndefined();
});

function madeUpDurations(random, count, noise) {
  return Array.from({ length: count }, (_, at) => {
    const magnitude = random.uniform(1, 4);
    const durations = Object.entries(TERMS).map(([station, term]) => {
      const distanceKm = random.uniform(5, 80);
      return {
        station,
        distanceKm,
        durationS: durationOf(magnitude, distanceKm, term),
        magnitude: 0,
      };
    });
    return { eventId: `${at}`, reference: magnitude + random.normal(0, noise), durations };
  });
}

test('exact durations give back their formula and terms', () => {
  const { scale, terms, rmsAfter } = fitDurationScale(
    madeUpDurations(new Random(1), 12, 0),
    'ML',
    null,
  );
  for (const [key, value] of Object.entries({ a: -1.2, b: 2.2, c: 0.004 }))
    expect(scale[key]).toBeCloseTo(value, 8);
  for (const { station, term } of terms) expect(term).toBeCloseTo(TERMS[station], 8);
  expect(rmsAfter).toBeCloseTo(0, 8);
});

test("the error of b is its scatter, though an event's stations share one wrong ML", () => {
  const random = new Random(2);
  const fits = Array.from({ length: 100 }, () =>
    fitDurationScale(madeUpDurations(random, 40, 0.2), 'ML', null),
  );
  const ratio =
    mean(fits.map(({ errors }) => errors.b)) /
    rootMeanSquare(fits.map(({ scale }) => scale.b - 2.2));
  expect(ratio).toBeGreaterThan(0.8);
  expect(ratio).toBeLessThan(1.25);
});

test('too few events, or events all of one size, are refused', () => {
  const given = madeUpDurations(new Random(3), 20, 0);
  expect(() => fitDurationScale(given.slice(0, 5), 'Mw', null)).toThrow(/needs 8 .* Mw.* has 5/);
  const alike = given.map((one) => ({ ...one, reference: 2 }));
  expect(() => fitDurationScale(alike, 'ML', 0)).toThrow(/larger and smaller/);
});

test('a fitted formula, put to use, gives each station and event its ML as Mc', async () => {
  const { campaign, call } = opened(smallCampaign());
  const kmOf = { S0: 6, S1: 15, S2: 22 };
  campaign.change(verbatim('Codas'), (edit) => {
    for (let at = 1; at <= 10; at++) {
      const [ML, list] = [1.5 + at / 5, exactReadings(TRUTH.timeUs + at * 1e9)];
      const codas = Object.entries(TERMS).map(([station, term], index) => ({
        ...{ station, phase: 'coda', weightCode: 0 },
        timeUs: list[2 * index].timeUs + Math.round(1e6 * durationOf(ML, kmOf[station], term)),
      }));
      edit.put(events, { ...putReadings(edit, `${at}`, [...list, ...codas]), magnitudes: { ML } });
    }
  });
  await call('location.relocate');
  // All lie at one place, so distance cannot be told from the terms.
  await expect(call('magnitudes.fitDuration', { to: 'ML' })).rejects.toThrow(
    /hold the distance term/,
  );
  const fit = await call('magnitudes.fitDuration', { to: 'ML', holdsDistanceTerm: true });
  expect(fit.scale).toMatchObject({ b: expect.closeTo(2.2, 4), c: 0.0035 });
  await call('magnitudes.setDurationScale', fit);
  expect((await call('events.list')).every(({ isStale }) => isStale)).toBe(true);
  await call('results.refresh');
  const { origin, durations } = await call('events.get', { id: '5' });
  expect(origin.durationMagnitude).toBeCloseTo(2.5, 3);
  expect(durations).toMatchObject(
    Object.keys(TERMS).map((station) => ({ station, magnitude: expect.closeTo(2.5, 3) })),
  );
  expect(durations[0].durationS).toBeCloseTo(durationOf(2.5, 6, 0.2), 4);
});
