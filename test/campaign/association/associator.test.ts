import fc from 'fast-check';
import { expect, test } from 'vitest';
import { associateAll } from '#campaign/association/associate-all';
import { Associator } from '#campaign/association/method/associator';
import { badClocks } from '#campaign/association/method/clocks';
import { detectInPiece } from '#campaign/association/method/detect';
import { secondLook } from '#campaign/association/method/second-look';
import { separationKm } from '#campaign/location/method/minima';
import { ALL_TIME } from '#core/paper';
import { arrivalS, madeUpLoosePicks, madeUpNetwork, madeUpQuake } from '#test/made-up-network';
import { madeUpSensor } from '#test/made-up-quakes';
import { START_US } from '#test/made-up-waveforms';
import { scratchSession } from '#test/scratch';

const SETUP = madeUpNetwork(8, 40);
const associator = new Associator(SETUP);
const SWARM = [40, 95, 170, 230, 310, 385, 450].map((atS, at) => madeUpQuake(atS, at - 3, 4, 8));

function expectFound(events, quakes, withinKm: number) {
  expect(events).toHaveLength(quakes.length);
  quakes.forEach((quake, at) => {
    expect(separationKm(events[at].origin, quake)).toBeLessThan(withinKm);
    expect(Math.abs(events[at].origin.timeUs - quake.timeUs) / 1e6).toBeLessThan(withinKm / 4);
  });
}

test('a source is found among false picks, by few stations or many, near together or far apart', () => {
  const share = fc.integer({ min: -25, max: 25 }).map((percent) => percent / 100);
  const found = fc.property(
    fc.constantFrom(4, 7, 20),
    fc.constantFrom(4, 30, 200),
    share,
    share,
    (count, widthKm, east, north) => {
      const setup = madeUpNetwork(count, widthKm);
      const quake = madeUpQuake(300, east * widthKm, north * widthKm, widthKm / 4);
      const picks = madeUpLoosePicks(setup.stations, [quake], { errorS: 0.01, falseEveryS: 60 });
      expectFound(new Associator(setup).associate(picks).events, [quake], 0.3 + widthKm / 50);
    },
  );
  fc.assert(found, { seed: 2019, numRuns: 12 });
});

test('two earthquakes whose arrivals interleave each get their own picks, in any order', () => {
  const quakes = [madeUpQuake(100, -10, 5, 6), madeUpQuake(101.5, 9, -7, 12)];
  const picks = madeUpLoosePicks(SETUP.stations, quakes, { errorS: 0.01 });
  const { events } = associator.associate(picks);
  expectFound(events, quakes, 0.6);
  const used = events.flatMap((event) => event.picks);
  expect(new Set(used).size).toBe(used.length);
  expect(associator.associate([...picks].reverse()).events).toEqual(events);
});

test('a phase with the wrong label is turned round, and a wild pick is dropped', () => {
  const picks = madeUpLoosePicks(SETUP.stations, [SWARM[0]]);
  picks[1].phase = 'P';
  picks[4].timeUs += 1.2e6;
  const [{ readings }] = associator.associate(picks).events;
  expect(readings.find(({ timeUs }) => timeUs === picks[1].timeUs)!.phase).toBe('S');
  expect(readings).toHaveLength(15);
  expect(readings.map(({ timeUs }) => timeUs)).not.toContain(picks[4].timeUs);
});

test('near stations that saw nothing count against an event, but only while they run', () => {
  const setup = madeUpNetwork(14, 60);
  const [near, far] = [setup.stations.slice(0, 9), setup.stations.slice(9)];
  const picks = [
    ...madeUpLoosePicks(far, [madeUpQuake(100, 0, 0, 5)]),
    ...madeUpLoosePicks(near, [], { falseEveryS: 600 }),
  ];
  const from = (stations, atS) =>
    stations.map(({ code }) => ({ station: code, fromUs: START_US + atS * 1e6, toUs: Infinity }));
  const found = (watches) => new Associator(setup).associate(picks, watches).events.length;
  expect(found([...from(far, 0), ...from(near, 0)])).toBe(0);
  expect(found([...from(far, 0), ...from(near, 200)])).toBe(1);
});

test('coarse picks of unsure phase, as from paper, are given the room that they ask for', () => {
  const picks = madeUpLoosePicks(SETUP.stations, [SWARM[0]], { errorS: 0.5 }).map((pick) => ({
    ...pick,
    ...{ phase: 'P', isPhaseUnsure: true, uncertaintyS: 0.5 },
  }));
  const { events } = associator.associate(picks);
  expectFound(events, [SWARM[0]], 5);
  expect(events[0].readings.length).toBeGreaterThanOrEqual(15);
});

test('picks at random times make no event, nor does a glitch at every station at once', () => {
  const noise = madeUpLoosePicks(SETUP.stations, [], { falseEveryS: 12, lengthS: 1800 });
  const glitch = SETUP.stations.map(({ code }) => ({
    ...{ station: code, phase: 'P', score: 1 },
    timeUs: START_US + 900e6,
  }));
  expect(associator.associate([...noise, ...glitch]).events).toEqual([]);
});

test.each([0, 1.5, -3, 45])('a clock that is %f s fast is named, unless that is 0', (offsetS) => {
  const picks = madeUpLoosePicks(SETUP.stations, SWARM, { falseEveryS: 40 }).map((pick) =>
    pick.station === 'S2' ? { ...pick, timeUs: pick.timeUs + offsetS * 1e6 } : pick,
  );
  const { events, lags, warnings } = associator.associate(picks);
  expectFound(events, SWARM, 1);
  const named = offsetS === 0 ? [] : [{ station: 'S2', offsetS: expect.closeTo(offsetS, 0) }];
  expect(badClocks(lags)).toMatchObject(named);
  expect(warnings.map(({ code }) => code)).toEqual(named.map(() => 'bad-clock'));
  const isUsed = events.some(({ readings }) => readings.some(({ station }) => station === 'S2'));
  expect(isUsed).toBe(offsetS === 0);
});

test('an event at the border of two pieces is found once', async () => {
  const borderS = 4 * 3600 - ((START_US / 1e6) % (4 * 3600));
  const quakes = [0, 4 * 3600 - 0.5, 12 * 3600 - 0.5].map((atS) =>
    madeUpQuake(borderS + atS, 2, 3, 9),
  );
  const picks = madeUpLoosePicks(SETUP.stations, quakes);
  expectFound((await associateAll(scratchSession().pool, SETUP, picks)).events, quakes, 1);
});

/** Each quake is followed by its size in counts. */
function recordsOf(sized, optionsOf = (_: number) => ({})) {
  return SETUP.stations.flatMap((station, at) => {
    const quakes = sized.map(([quake, size]) => [
      ...['P', 'S'].map((phase) => arrivalS(quake, station, phase)),
      size,
    ]);
    return madeUpSensor(station.code, quakes, { lengthS: 120, seed: at + 1, ...optionsOf(at) });
  });
}

test('records give their events through a gap, a dead channel, mixed rates and a stranger', () => {
  const quakes = [madeUpQuake(30, 3, -2, 7), madeUpQuake(52, -5, 6, 10), madeUpQuake(90, 0, 1, 5)];
  const sized = quakes.map((quake, at) => [quake, [3000, 300, 40][at]]);
  const traces = recordsOf(sized, (at) => ({ rateHz: [50, 100, 200][at % 3] })).filter(
    ({ id }) => !/S5.*[NE]$/.test(id),
  );
  traces[0].samples.fill(7);
  for (const { samples } of traces.slice(3, 6)) samples.fill(0, 4500, 7000);
  traces.push(...madeUpSensor('NEW', [[33, 35, 500]]));
  const { events, warnings } = detectInPiece(SETUP, traces, ALL_TIME);
  expectFound(events, quakes, 1);
  expect(events[0].readings).toHaveLength(16);
  expect(events[1].readings.filter(({ station }) => station === 'S1')).toEqual([]);
  expect(warnings.map(({ text }) => text.en)).toEqual([expect.stringMatching(/^NEW is not in/)]);
});

test('the second look mends and adds picks, keeps those without records, and drops a phantom', () => {
  const [quake, phantom] = [madeUpQuake(30, 3, -2, 7), madeUpQuake(90, 3, -2, 7)];
  const rough = madeUpLoosePicks(SETUP.stations.slice(0, 5), [quake, phantom], { errorS: 0.08 });
  const { events } = associator.associate(rough);
  expect(events.map(({ readings }) => readings.length)).toEqual([10, 10]);
  const traces = recordsOf([[quake, 500]]).filter(({ id }) => !id.includes('S0'));
  const better = secondLook(associator, events, traces);
  expectFound(better, [quake], 0.5);
  expect(better[0].readings).toHaveLength(16);
  const kept = better[0].picks.filter((pick) => rough.includes(pick));
  expect(kept.map(({ station }) => station)).toEqual(['S0', 'S0']);
});

test('records of noise give no event', () => {
  expect(detectInPiece(SETUP, recordsOf([]), ALL_TIME).events).toEqual([]);
});
