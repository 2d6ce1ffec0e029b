import { expect, test } from 'vitest';
import { kaganAngleDeg } from '#core/double-couple';
import { modelOfBlocks } from '#core/velocity-model';
import { bareOrigin } from '#core/origin';
import { attempt } from '#core/problem';
import { Random } from '#core/random';
import { Network } from '#core/station';
import { mean, rootMeanSquare } from '#core/statistics';
import { measureRatio } from '#studies/mechanisms/method/amplitude-ratio';
import { RayShooter, sightEvent } from '#studies/mechanisms/method/rays';
import { gradeOf, solveMechanism } from '#studies/mechanisms/method/solve';
import { anyPlane, madeUpEvent, shooter, SOURCE } from '#test/made-up-mechanisms';

const solve = (...events) => solveMechanism(shooter, events).solution;
const OBLIQUE = { strikeDeg: 200, dipDeg: 60, rakeDeg: -40 };

test.each([
  ['thrust', 20, 35, 90],
  ['normal', 140, 55, -90],
  ['left-lateral', 300, 90, 0],
  ['right-lateral', 75, 80, 180],
  ['oblique', 200, 60, -40],
  ['vertical dip-slip', 10, 90, 90],
])(
  '%s faults, with a twentieth of polarities wrong, come back within their RMS error',
  (_, strikeDeg, dipDeg, rakeDeg) => {
    const [plane, random] = [{ strikeDeg, dipDeg, rakeDeg }, new Random(strikeDeg)];
    const found = Array.from({ length: 5 }, () => solve(madeUpEvent(plane, 60, random)));
    const inErrors = found.map((one) => kaganAngleDeg(one, plane) / one.errorDeg);
    expect(rootMeanSquare(inErrors)).toBeLessThan(1);
    expect(Math.max(...inErrors)).toBeLessThan(2);
    expect(mean(found.map(({ errorDeg }) => errorDeg))).toBeLessThan(25);
  },
);

test('events with too few polarities each give a composite together', () => {
  const random = new Random(5);
  const events = Array.from({ length: 20 }, () => madeUpEvent(OBLIQUE, 4, random));
  expect(attempt(() => solve(events[0])).problem.code).toBe('too-few-polarities');
  expect(kaganAngleDeg(solve(...events), OBLIQUE)).toBeLessThan(15);
});

test('a gap is named for what it is', () => {
  const { source, sightings } = madeUpEvent(OBLIQUE, 60, new Random(6));
  const reason = (own) => attempt(() => solve({ source, sightings: own })).problem?.code;
  expect(reason(sightings.slice(0, 30))).toBe('azimuth-gap');
  const shallow = { source: { ...source, depthKm: 0.5 }, sightings };
  expect(attempt(() => solve(shallow)).problem.code).toBe('takeoff-gap');
});

test('S/P ratios narrow a solution, and are left out if they fit none', () => {
  const random = new Random(7);
  const events = Array.from({ length: 6 }, () =>
    madeUpEvent(anyPlane(random), 14, random, { ratios: 14 }),
  );
  const withRatios = (event, logRatio) => ({
    ...event,
    sightings: event.sightings.map((one) => ({ ...one, logRatio })),
  });
  const errorOf = (list) => mean(list.map((event) => solve(event).errorDeg));
  expect(errorOf(events)).toBeLessThan(0.8 * errorOf(events.map((one) => withRatios(one, null))));
  const absurd = solve(withRatios(events[0], -2));
  expect(absurd).toMatchObject({ ratios: 0, doubts: [{ code: 'ratios-disagree' }] });
  expect(absurd.strikeDeg).toBe(solve(withRatios(events[0], null)).strikeDeg);
});

test('opposite mechanisms in one composite get the worst grade', () => {
  const random = new Random(8);
  const opposite = { ...OBLIQUE, rakeDeg: 140 };
  const found = solve(madeUpEvent(OBLIQUE, 30, random), madeUpEvent(opposite, 30, random));
  expect(found.quality).toBe('D');
});

test('a uniform block model gives what the half-space gives', () => {
  const model = modelOfBlocks({
    origin: SOURCE,
    azimuthDeg: 30,
    xKm: [-50, 50],
    yKm: [-50, 50],
    zKm: [0, 20],
    regions: [{ name: 'all', vpKmS: 6, vsKmS: 3.46, fixed: false }],
    cells: [0],
  });
  const event = madeUpEvent(OBLIQUE, 10, new Random(9), { wrong: 0 });
  const [inBlocks, inLayers] = [new RayShooter({ model }), shooter].map((one) =>
    one.rays([event]).flat(),
  );
  expect(Math.max(...inBlocks.map((part, at) => Math.abs(part - inLayers[at])))).toBeLessThan(0.02);
});

test('a grade is the best whose four limits are all kept', () => {
  const best = { misfit: 0.15, errorDeg: 25, distribution: 0.5, share: 0.8 };
  const changes = [{}, { misfit: 0.16 }, { errorDeg: 36 }, { distribution: 0.29 }, { share: 0.55 }];
  expect(changes.map((change) => gradeOf({ ...best, ...change })).join('')).toBe('ABCDC');
});

test('a station counts once, by its best reading, and not at all if it is in dispute or unknown', () => {
  const network = new Network(
    [...'ABCD'].map((code) => ({ code, latitude: 17, longitude: -93.1, elevationM: 0 })),
  );
  const readings = [
    ['A', 0, 'up'],
    ['a', 2, 'down'],
    ['B', 1, 'up'],
    ['B', 1, 'down'],
    ['C', 4, 'up'],
    ['D', 0],
    ['Z', 0, 'up'],
  ].map(([station, weightCode, polarity]) => ({
    station,
    weightCode,
    polarity,
    phase: 'P',
    timeUs: 0,
  }));
  const { sightings, warnings } = sightEvent(
    bareOrigin({ ...SOURCE, timeUs: 0 }),
    readings,
    network,
    true,
  );
  expect(sightings.map(({ station, polarity }) => `${station} ${polarity}`)).toEqual([
    'A up',
    'B null',
    'D null',
  ]);
  expect(warnings.map(({ code }) => code)).toEqual(['disputed-polarity', 'unknown-station']);
});

test('S/P is the ratio of two pulses on any components, and needs P above the noise', () => {
  const random = new Random(10);
  const pulse = (atS) => (atS < 0 ? 0 : Math.sin(2 * Math.PI * 5 * atS) * Math.exp(-6 * atS));
  const recordOf = (sizes) => ({
    channelIds: Object.keys(sizes),
    arrivals: { originUs: 0, pUs: 5e6, sUs: 8e6, isPPicked: true, isSPicked: true },
    traces: Object.entries(sizes).map(([id, [p, s]]) => ({
      id,
      startUs: 0,
      samplingRateHz: 100,
      samples: Float64Array.from(
        { length: 1100 },
        (_, at) => p * pulse(at / 100 - 5) + s * pulse(at / 100 - 8) + random.normal(0, 3),
      ),
    })),
  });
  const ratioOf = (p) =>
    measureRatio(recordOf({ '.A..HHZ': [p, 0], '.A..HHN': [0, 3000], '.A..HHE': [0, 4000] }));
  expect(10 ** ratioOf(1000).logRatio).toBeCloseTo(5, 1);
  expect(attempt(() => ratioOf(2)).problem.code).toBe('weak-p');
});
