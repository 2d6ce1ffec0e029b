import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '#core/random';
import { extent, sum } from '#core/statistics';
import { addSeconds } from '#core/time';
import { turnS } from '#studies/paper/method/record/seen-time';
import { penPath } from '#studies/paper/method/tracer/pen-path';
import { doubtScorer } from '#test/drawer/doubt';
import { drawerSheet } from '#test/drawer/sheet';
import {
  followOn,
  isFlaggedAt,
  LIGHT_BEAMS,
  REAL_TRACINGS,
  scoreLightBeam,
} from '#test/followed-scans';
import { hasReferenceData } from '#test/reference-data';
import { doubtShares } from '#test/trace-doubt';

describe("the pen's path", () => {
  const size = { columns: 60, rows: 200 };
  /** Ink along straight strokes through the middle cell, and bare paper elsewhere. */
  const crossing = (slopes: number[]) => ({
    fastest: 10,
    costsOf(column: number, byPace: readonly Float32Array[]) {
      for (const costs of byPace) {
        costs.fill(1);
        for (const slope of slopes) {
          const [top, bottom] = extent([-1, 0].map((by) => 100 + slope * (column + by - 30)));
          costs.fill(0, top, bottom + 1);
        }
      }
    },
  });

  test('leaves a crossing in the direction in which it came', () => {
    const slope = fc.integer({ min: -3, max: 3 });
    const holdsFor = fc.property(slope, slope, (own, other) => {
      const { exit } = penPath(size, crossing([own, other]), [{ column: 0, row: 100 - 30 * own }]);
      expect(exit[59]).toBe(100 + 29 * own);
    });
    fc.assert(holdsFor, { seed: 12, numRuns: 30 });
  });

  test('passes through a pin on bare paper, and comes back', () => {
    const { exit } = penPath(size, crossing([0]), [{ column: 30, row: 110 }]);
    expect([exit[0], exit[30], exit[59]]).toEqual([100, 110, 100]);
  });

  /** The least cost of any motion, or of one that leaves each column at these rows, state by state. */
  function leastCost(columns: number[][], exits?: Int32Array) {
    const velocities = [-3, -2, -1, 0, 1, 2, 3];
    const inertia = (change: number) => (change === 0 ? 0 : 0.08 + 0.5 * (Math.abs(change) - 1));
    let totals = columns[0].map(() => velocities.map(() => 0));
    columns.forEach((cells, column) => {
      totals = cells.map((_, to) =>
        velocities.map((velocity) => {
          const from = to - velocity;
          if (!totals[from] || (exits && exits[column] !== to)) return Infinity;
          const crossed = sum(cells.slice(Math.min(from, to), Math.max(from, to) + 1));
          const before = totals[from].map(
            (total, at) => total + inertia(velocities[at] - velocity),
          );
          return Math.min(...before) + crossed - (velocity ? (cells[from] + cells[to]) / 2 : 0);
        }),
      );
    });
    return Math.min(...totals.flat());
  }

  test('is the cheapest of all, in a ribbon of any height', () => {
    const random = new Random(7);
    for (let rows = 1; rows <= 18; rows++) {
      const cells = () => Array.from({ length: rows }, () => random.uniform(-1, 2));
      const columns = Array.from({ length: 10 }, cells);
      const costsOf = (column, byPace) => byPace.forEach((costs) => costs.set(columns[column]));
      const { exit } = penPath({ columns: 10, rows }, { fastest: 3, costsOf }, []);
      // Costs are counted in steps of 1/128.
      expect(leastCost(columns, exit) - leastCost(columns)).toBeLessThan(0.05);
    }
  });
});

describe.each([
  ['slow swings of a light beam', 8, { medium: 'light', signal: 'slow' }, 0.25],
  ['slow swings in ink', 11, { medium: 'ink', signal: 'slow' }, 0.25],
  ['legible strokes in soot', 28, { medium: 'smoke', signal: 'legible' }, 0.15],
  ['merged strokes', 14, { medium: 'smoke', signal: 'outline' }, 1],
] as const)('%s', (_, seed, changes, mostFlagged) => {
  test('are right or flagged, and leave no ghost on the next line', () => {
    const sheet = drawerSheet(seed, changes);
    const { map, scoreOf } = doubtScorer(sheet);
    const own = doubtShares([scoreOf(sheet.eventSpan)]);
    expect(own.silent).toBeLessThan(0.02);
    expect(own.flagged).toBeLessThan(mostFlagged);
    const [fromUs, toUs] = Object.values(sheet.eventSpan).map((us) => addSeconds(us, turnS(map)));
    const next = doubtShares([scoreOf({ fromUs, toUs })]);
    expect(next.wrong).toBeLessThan(0.02);
    expect(next.flagged).toBeLessThan(0.15);
  });
});

describe.skipIf(!hasReferenceData)('on the reference scans', () => {
  test.each(LIGHT_BEAMS)('light beam %s is followed through its faint strokes', async (name) => {
    const { nearShare, peakToPeakError, doubt } = await scoreLightBeam(name);
    expect(nearShare).toBeGreaterThan(0.97);
    expect(Math.abs(peakToPeakError)).toBeLessThan(0.02);
    expect(doubtShares([doubt]).flagged).toBeLessThan(0.1);
  });

  test("little of Pavia's tracing is missed without a flag", async () => {
    expect(doubtShares([(await REAL_TRACINGS.Pavia()).doubt]).silent).toBeLessThan(0.02);
  });

  const follow = (file: string, [x0, y0, x1, y1]: number[]) =>
    followOn(`archive/${file}`, { x: x0, y: y0 }, { x: x1, y: y1 });
  const heightsOf = (line, fromX: number, toX: number) =>
    extent(line.points.filter(({ x }) => x >= fromX && x <= toX).map(({ y }) => y));

  // The heights of these swings are model-labelled.
  test.each([
    ['uccle-galitzin.jpg', [2, 243, 1455, 236], [215, 240], [214, 263]],
    ['uccle-galitzin.jpg', [1468, 258, 1940, 257], [1480, 1515], [208, 326]],
    ['harvard-surface-waves.png', [2, 106, 1170, 106], [685, 720], [15, 189]],
    ['harvard-sheet.png', [3, 194, 1004, 205], [470, 510], [182, 214]],
    ['rocca-di-papa-1897.png', [5, 180, 890, 169], [200, 240], [121, 219]],
  ])('%s keeps its swings from %j', async (file, ends, [fromX, toX], [top, bottom]) => {
    const [highest, lowest] = heightsOf(await follow(file, ends), fromX, toX);
    expect(Math.abs(highest - top)).toBeLessThan(6);
    expect(Math.abs(lowest - bottom)).toBeLessThan(6);
  });

  test.each([
    ['harvard-storm.jpg', [2, 138, 608, 140], [105, 185]],
    ['harvard-handwriting.jpg', [2, 58, 540, 63], [48, 75]],
  ])('%s keeps to its line, or is flagged', async (file, ends, [top, bottom]) => {
    const line = await follow(file, ends);
    const sure = line.points.filter(({ x }) => !isFlaggedAt(line, x));
    expect(sure.length).toBeGreaterThan(0.45 * line.points.length);
    expect(sure.filter(({ y }) => y < top || y > bottom)).toEqual([]);
  });

  test('the merged channels of Rangely are flagged, and its quiet start is not', async () => {
    const line = await follow('rangely-1973-a.png', [250, 152, 500, 152]);
    expect([270, 330, 350, 370].map((x) => isFlaggedAt(line, x))).toEqual([
      false,
      true,
      true,
      true,
    ]);
  });
});
