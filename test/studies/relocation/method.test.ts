import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { pointAtOffset } from '#core/geodesy';
import { Random } from '#core/random';
import { modelOfBlocks } from '#core/velocity-model';
import { readDifferences } from '#studies/relocation/formats/read';
import { lsqr } from '#studies/relocation/method/lsqr';
import { Neighbours, separationKm } from '#studies/relocation/method/neighbours';
import { relocate } from '#studies/relocation/method/relocate';
import { DEFAULT_RELOCATION_SETTINGS } from '#studies/relocation/method/settings';
import { blocksOf, edges } from '#test/made-up-blocks';
import { CENTRE, madeUpFault, scoreAgainst, SPEEDS, thicknessKm } from '#test/made-up-fault';
import { sourceOf } from '#test/made-up-waveforms';

function run(fault, ...texts: string[]) {
  const files = texts.map((text) => readDifferences(sourceOf(text, 'dt.cc')).found);
  const found = relocate({ settings: DEFAULT_RELOCATION_SETTINGS, ...fault, files });
  return {
    ...found,
    origins: found.outcomes.map(({ value }) => value?.origin),
    reasons: found.outcomes.map(({ problem }) => problem?.code),
    codes: found.warnings.map(({ code }) => code),
  };
}

test('LSQR gives the damped solution of a system that is solved by hand', () => {
  const rows = [
    [1, 0],
    [1, 1],
    [1, 2],
  ];
  const sweep = (v, keep, u, back) => {
    rows.forEach(([a, b], row) => (u[row] = a * v[0] + b * v[1] - keep * u[row]));
    for (const at of [0, 1]) back[at] = rows.reduce((sum, row, i) => sum + row[at] * u[i], 0);
    return Math.hypot(...u);
  };
  // (AᵀA + I) x = Aᵀb is [4 3; 3 6] x = [7 10].
  const { x } = lsqr({ columns: 2, sweep }, Float64Array.of(1, 2, 4), 1, 1e-12);
  expect(x[0]).toBeCloseTo(12 / 15, 10);
  expect(x[1]).toBeCloseTo(19 / 15, 10);
});

test('the tree finds the neighbours that a search of all would', () => {
  const coordinate = fc.integer({ min: 0, max: 12 });
  const clouds = fc.array(fc.tuple(coordinate, coordinate, coordinate), { minLength: 60 });
  const agrees = fc.property(clouds, (points) => {
    const away = (at) => separationKm(points[0], points[at]);
    const all = [...points.keys()].slice(1).map(away);
    const nearest = all.filter((km) => km < 6).sort((one, other) => one - other);
    const found = new Neighbours(points, [...points.keys()]).nearest(0, 9, 6);
    expect(found.map(away)).toEqual(nearest.slice(0, 9));
  });
  fc.assert(agrees, { seed: 2000, numRuns: 50 });
});

describe('on a made-up plane 40 m thick', () => {
  const fault = madeUpFault({ seed: 11, thicknessKm: 0.04 });
  const trueKm = thicknessKm(fault.truth.map((one) => ({ ...one, ...pointAtOffset(CENTRE, one) })));

  test.each([
    ['picks', [], 0.12],
    ['correlations', [fault.correlations()], trueKm + 0.003],
  ])('%s thin it, and the errors hold the truth as often as they claim', (_, texts, mostKm) => {
    const { origins, codes, iterations } = run(fault, ...texts);
    expect(thicknessKm(fault.events.map(({ origin }) => origin))).toBeGreaterThan(0.25);
    expect(thicknessKm(origins)).toBeLessThan(mostKm);
    expect(thicknessKm(origins)).toBeGreaterThan(trueKm - 0.003);
    const { withinOne, withinTwo } = scoreAgainst(fault.truth, origins);
    expect(Math.abs(withinOne - 0.68)).toBeLessThan(0.1);
    expect(Math.abs(withinTwo - 0.95)).toBeLessThan(0.045);
    expect(Math.abs(iterations.at(-1).condition - 60)).toBeLessThan(20);
    expect(codes).toEqual([]);
  });
});

describe('a small cluster', () => {
  const fault = madeUpFault({ count: 30, lengthKm: 1.5, seed: 3 });
  const text = fault.correlations();
  const sound = run(fault, text);
  const missOf = ({ origins }) => scoreAgainst(fault.truth, origins.slice(0, 30)).missKm;

  test('is found in a block model as in layers', () => {
    const across = edges(-40, 40, 2);
    const speeds = [[SPEEDS.P, SPEEDS.S]];
    const blocks = blocksOf({ xKm: across, yKm: across, zKm: [0, 15] }, speeds, () => 0);
    const few = madeUpFault({ count: 20, lengthKm: 1.5, stationCount: 6, sShare: 1 });
    const setup = { ...few.setup, model: modelOfBlocks({ ...blocks, origin: CENTRE }) };
    const { origins } = run({ ...few, setup }, few.correlations());
    expect(scoreAgainst(few.truth, origins).missKm).toBeLessThan(0.025);
  });

  test('is not bent by a blunder in one pick of twenty', () => {
    const random = new Random(5);
    const events = fault.events.map((event) => ({
      ...event,
      readings: event.readings.map((one) =>
        random.uniform() < 0.05 ? { ...one, timeUs: one.timeUs + 400_000 } : one,
      ),
    }));
    expect(missOf(run({ ...fault, events }))).toBeLessThan(1.25 * missOf(run(fault)));
  });

  test('takes a dt.cc that counts from other origin times', () => {
    const random = new Random(5);
    const events = fault.events.map(({ origin, ...event }) => ({
      ...event,
      origin: { ...origin, timeUs: origin.timeUs + Math.round(random.normal(0, 1e5)) },
    }));
    expect(missOf(run({ ...fault, events }, text))).toBeLessThan(0.01);
  });

  test('has a reversed dt.cc named and turned round', () => {
    const turned = text.replace(
      / (-?)(0\.\d{5}) /g,
      (_, minus, size) => ` ${minus ? '' : '-'}${size} `,
    );
    const found = run(fault, turned);
    expect(found.codes).toEqual(['reversed-sign']);
    expect(found.origins).toEqual(sound.origins);
  });

  test('has names that were cut to 7 characters matched, unless two share them', () => {
    const long = { ST0: 'NORTHERN', ST1: 'SOUTHERN1', ST2: 'SOUTHERN2' };
    const named = (code) => long[code] ?? code;
    const stations = fault.setup.stations.map((one) => ({ ...one, code: named(one.code) }));
    const events = fault.events.map((event) => ({
      ...event,
      readings: event.readings.map((one) => ({ ...one, station: named(one.station) })),
    }));
    const cut = text.replace(/^ST\d+/gm, (code) => named(code).slice(0, 7));
    const found = run({ setup: { ...fault.setup, stations }, events }, cut);
    expect(found.warnings.map(({ text }) => text.en)).toEqual([
      expect.stringContaining('NORTHER is taken to be NORTHERN'),
      expect.stringContaining('SOUTHER from others (SOUTHERN1, SOUTHERN2)'),
    ]);
    expect(missOf(found)).toBeLessThan(0.012);
  });

  test('goes on without the events that cannot be linked, each with its reason', () => {
    const [first] = fault.events;
    const far = fault.eventAt({ ...fault.truth[0], eastKm: 25 }, 'far');
    const scant = { ...first, id: 'scant', readings: first.readings.slice(0, 5) };
    const origin = { ...first.origin, timeUs: first.origin.timeUs - 5e6 };
    const found = run({ ...fault, events: [...fault.events, far, scant, { ...first, origin }] });
    expect(found.reasons.slice(30)).toEqual(['no-neighbour', 'few-picks', 'few-shared']);
    expect(found.reasons.slice(0, 30).filter(Boolean)).toEqual([]);
  });

  test('says so when no pair qualifies', () => {
    const settings = { ...DEFAULT_RELOCATION_SETTINGS, leastLinks: 40 };
    const { codes, reasons } = run({ ...fault, settings });
    expect([codes, new Set(reasons)]).toEqual([['no-pair'], new Set(['few-picks'])]);
  });

  test('keeps what is held', () => {
    const events = fault.events.map((one, at) => (at ? one : { ...one, holds: { depthKm: 7 } }));
    const [held] = run({ ...fault, events }).origins;
    expect(held).toMatchObject({ depthKm: 7, erzKm: null, caveats: ['depth-held'] });
  });

  test('and another far from it are two clusters, the larger first', () => {
    const others = fault.truth
      .slice(0, 5)
      .map((point, at) => fault.eventAt({ ...point, eastKm: point.eastKm + 20 }, `b${at}`));
    const { outcomes } = run({ ...fault, events: [...others, ...fault.events] });
    expect(outcomes.map(({ value }) => value.cluster).join('')).toBe('22222'.padEnd(35, '1'));
  });
});

test('an event that rises into the air is dropped with its reason, and the rest go on', () => {
  const fault = madeUpFault({ count: 25, depthKm: 2.5, lengthKm: 1, pickErrorS: 0.003, sShare: 1 });
  // The network reads it as 0.5 km deep, but the ground is said to lie at 1 km.
  const shallow = fault.eventAt({ ...fault.truth[0], depthKm: 0.5 }, 'shallow');
  shallow.origin = { ...shallow.origin, depthKm: 1.5 };
  const setup = { ...fault.setup, settings: { ...fault.setup.settings, shallowestKm: 1 } };
  const { reasons, origins } = run({ setup, events: [...fault.events, shallow] });
  expect(reasons).toEqual([...Array(25), 'in-the-air']);
  expect(scoreAgainst(fault.truth, origins.slice(0, 25)).missKm).toBeLessThan(0.1);
});

test('chance correlations at a few stations do not pull two families apart', () => {
  const fault = madeUpFault({ count: 24, lengthKm: 1, stationCount: 7, sShare: 1 });
  const pairs = fault
    .correlations()
    .split(/^(?=#)/m)
    .map((pair) => {
      const [head, ...times] = pair.trimEnd().split('\n');
      const [first, second] = head
        .split(' ')
        .slice(1, 3)
        .map((id) => Number(id % 4 === 0));
      if (first === second) return pair;
      const wrong = times
        .slice(0, 3)
        .map((line, at) =>
          line.replace(
            / \S+/,
            (seconds) => ` ${Number(seconds) + (first - second) * [0.15, -0.1, -0.2][at]}`,
          ),
        );
      return [head, ...wrong, ''].join('\n');
    });
  expect(scoreAgainst(fault.truth, run(fault, pairs.join('')).origins).missKm).toBeLessThan(0.05);
});
