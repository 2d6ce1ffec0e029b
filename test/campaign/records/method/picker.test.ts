import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { byEarthquake, pickArrivals } from '#campaign/records/method/picking/picker';
import { scanSensor } from '#campaign/records/method/picking/scan';
import {
  findCoincidences,
  findTriggers,
  triggerSettingsSchema,
} from '#campaign/records/method/picking/trigger';
import { madeUpSensor, secondsOf } from '#test/made-up-quakes';
import { START_US } from '#test/made-up-waveforms';

function expectPicks(traces, pS: number, sS: number, expected?) {
  const picks = pickArrivals(traces, expected).filter(({ station }) => station === 'A');
  expect(picks.map(({ phase }) => phase)).toEqual(['P', 'S']);
  expect(Math.abs(secondsOf(picks[0]) - pS)).toBeLessThan(0.08);
  expect(Math.abs(secondsOf(picks[1]) - sS)).toBeLessThan(0.2);
  return picks;
}

test('finds P and S at any rate, distance and size', () => {
  const between = (min: number, max: number) => fc.integer({ min, max });
  const found = fc.property(
    between(3, 30),
    between(10, 60),
    between(500, 1e6),
    fc.constantFrom(50, 100, 250),
    (pS, tenths, size, rateHz) => {
      const sS = pS + tenths / 10;
      expectPicks(madeUpSensor('A', [[pS, sS, size]], { rateHz, seed: size }), pS, sS);
    },
  );
  fc.assert(found, { seed: 1978, numRuns: 15 });
});

describe('is not misled by', () => {
  const clean = () => madeUpSensor('A', [[20, 23, 2000]]);
  const faults = {
    spikes: (traces) => void (traces[0].samples[500] = traces[1].samples[4500] = 1e6),
    'zeros before the record': (traces) => traces.forEach(({ samples }) => samples.fill(0, 0, 600)),
    'a gap filled with zeros': (traces) =>
      traces.forEach(({ samples }) => samples.fill(0, 600, 900)),
    'a dead horizontal': (traces) => void traces[1].samples.fill(7),
    'a dead vertical': (traces) => void traces[0].samples.fill(7),
    'a swell far above the signal': (traces) =>
      traces.forEach(({ samples }) =>
        samples.forEach((_, at) => (samples[at] += 2e4 * Math.sin(at / 150))),
      ),
  };
  test.each(Object.entries(faults))('%s', (_, spoil) => {
    const traces = clean();
    spoil(traces);
    expectPicks(traces, 20, 23);
  });

  test('a foreshock', () => {
    const quakes = [
      [13, 16, 80],
      [20, 23, 2000],
    ];
    expectPicks(madeUpSensor('A', quakes), 20, 23);
  });

  test('a stronger event that only one station sees', () => {
    const others = [3, 4, 5].flatMap((travelS, at) =>
      madeUpSensor(`B${at}`, [[10 + travelS, 10 + 1.75 * travelS, 1000]], { seed: at + 2 }),
    );
    expectPicks(
      [
        ...madeUpSensor('A', [
          [12, 13.5, 1000],
          [50, 51, 2000],
        ]),
        ...others,
      ],
      12,
      13.5,
    );
  });
});

test('noise alone gives no pick', () => {
  for (const seed of [1, 2, 3]) expect(pickArrivals(madeUpSensor('A', [], { seed }))).toEqual([]);
});

test('of two sensors at a station, the clearer gives the picks', () => {
  const faint = madeUpSensor('A', [[20, 23, 60]], { band: 'HN' });
  const [p] = expectPicks([...faint, ...madeUpSensor('A', [[20, 23, 2000]])], 20, 23);
  expect(p).toMatchObject({ channel: 'XX.A..EHZ', weightCode: 0, source: 'automatic' });
});

test.each([
  [1, -90, 'up'],
  [-1, -90, 'down'],
  [1, 90, 'down'],
])('a first swing of sign %i on a vertical that dips %i° is %s', (sign, dipDeg, polarity) => {
  const [vertical] = madeUpSensor('A', []);
  for (let at = 0; at < 1500; at++)
    vertical.samples[2000 + at] += sign * 900 * Math.sin(0.4 * at) * Math.exp(-at / 200);
  const [p] = pickArrivals([{ ...vertical, details: { orientation: { azimuthDeg: 0, dipDeg } } }]);
  expect(p.polarity).toBe(polarity);
});

test('records of different days are different earthquakes', () => {
  const days = [0, 1].flatMap((day) =>
    madeUpSensor('A', [], { startUs: START_US + day * 864e8, lengthS: 1 }),
  );
  expect(byEarthquake(days).map(({ length }) => length)).toEqual([3, 3]);
});

test('the trigger finds each network event once, and not what one station alone feels', () => {
  const settings = triggerSettingsSchema.parse({});
  const triggers = [0, 1, 2].flatMap((at) => {
    const quakes = [30, 130].map((pS) => [pS + at, pS + 2 * at + 3, 500]);
    const own = at === 0 ? [[85, 86, 500]] : [];
    return findTriggers(
      madeUpSensor(`S${at}`, [...quakes, ...own], { lengthS: 180, seed: at })[0],
      settings,
    );
  });
  const found = findCoincidences(triggers, settings);
  expect(triggers).toHaveLength(7);
  expect(found.map((one) => [Math.round(secondsOf(one)), one.triggers.length])).toEqual([
    [30, 3],
    [130, 3],
  ]);
});

test('channels named UD, NS and EW are one sensor', () => {
  const names = ['UD', 'NS', 'EW'];
  const traces = madeUpSensor('A', [[20, 23, 2000]]).map((trace, at) => ({
    ...trace,
    id: `.A..${names[at]}`,
  }));
  expect(expectPicks(traces, 20, 23).map(({ channel }) => channel)).toEqual(['.A..UD', '.A..NS']);
});

describe('beside a far stronger earthquake, it keeps to the one that is expected', () => {
  const travelsS = [2, 3, 4, 5];
  const traces = travelsS.flatMap((travelS, at) => {
    const quakes = [
      [20 + travelS, 20 + 1.73 * travelS, 100],
      [32 + travelS, 32 + 1.73 * travelS, 20_000],
    ];
    return madeUpSensor('ABCD'[at], quakes, { seed: at + 1 });
  });
  const travelS = { A: 2, B: 3, C: 4, D: 5 };
  test.each(
    Object.entries({
      'by its hypocentre': { timeUs: START_US + 20e6, spreadS: 0.8, travelS },
      'by its origin time': { timeUs: START_US + 20.5e6, spreadS: 0.8 },
      'by its first arrival': { timeUs: START_US + 22e6, spreadS: null },
    }),
  )('%s', (_, expected) => void expectPicks(traces, 22, 23.46, expected));

  test('and picks nothing where that left no trace', () => {
    expect(pickArrivals(traces, { timeUs: START_US + 5e6, spreadS: 0.8, travelS })).toEqual([]);
  });

  test('but takes the stronger where none is', () => void expectPicks(traces, 34, 35.46));
});

test('a station that shows only S gives S, and not a P', () => {
  const others = [3, 4, 5].flatMap((travelS, at) =>
    madeUpSensor(`B${at}`, [[10 + travelS, 10 + 1.73 * travelS, 1000]], { seed: at + 2 }),
  );
  const [quiet] = madeUpSensor('A', []);
  const shaken = madeUpSensor('A', [[18.65, 18.65, 100]]).slice(1);
  const picks = pickArrivals([quiet, ...shaken, ...others]);
  const own = picks.filter(({ station }) => station === 'A');
  expect(own.map((pick) => [pick.phase, secondsOf(pick)])).toEqual([
    ['S', expect.closeTo(18.65, 1)],
  ]);
});

test('a scan picks P and S all along a record, in a coda too, and tells when it ran', () => {
  const quakes = [
    [20, 23, 2000],
    [31, 33, 1500],
    [80, 84, 100],
  ];
  const traces = madeUpSensor('A', quakes, { lengthS: 120 });
  for (const { samples } of traces) {
    samples.forEach((_, at) => (samples[at] += 300 * Math.sin(0.7 * at)));
    samples.fill(0, 6000, 7000);
  }
  const { picks, watches } = scanSensor(traces, { fromUs: START_US, toUs: START_US + 110e6 });
  expect(
    picks.filter(({ score }) => score > 0.4).map((pick) => [pick.phase, secondsOf(pick)]),
  ).toEqual(
    quakes.flatMap(([pS, sS]) => [
      ['P', expect.closeTo(pS, 0.7)],
      ['S', expect.closeTo(sS, 0.7)],
    ]),
  );
  const spansS = watches.map(({ fromUs, toUs }) =>
    [fromUs, toUs].map((timeUs) => secondsOf({ timeUs })),
  );
  expect(spansS).toEqual([
    [0, 60],
    [70, 110],
  ]);
});
