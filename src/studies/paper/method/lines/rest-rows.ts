import { mean, median, quantile } from '#core/statistics';
import { interpolate, smoothRobustly, wholeNumbers } from '../geometry/series';
import type { LineRows } from './line-rows';
import { edgesAtHalfHeight, type Strips } from './strips';

/** A line whose ink is spread this much more widely than usual is not at rest. */
export const RESTLESS = 1.5;
/** A line's own ink is sought within this many spacings of it. */
const REACH = 0.45;

/** What one strip holds near a line. */
type Crossing = Readonly<{ mass: number; peak: number; offsetPx: number; spreadPx: number }>;

export type RestRows = Readonly<{
  /** The RMS distance of a quiet line's ink from its baseline. */
  spreadPx: number;
  /** `rows` are those of the baseline in each strip's profile. */
  lines: { rows: number[]; unrest: number[]; isIntact: boolean[] }[];
}>;

/** Where each line rests, and how quiet it is, in each strip. Null if the lines have no ink. */
export function findRestRows(strips: Strips, { tracks, spacingPx }: LineRows): RestRows | null {
  const reachPx = REACH * spacingPx;
  const both = restWithin(strips, tracks, spacingPx, [-reachPx, reachPx]);
  if (!both || Math.abs(both.pullPx) < Math.max(1, both.spreadPx / 2)) return both;
  // Ticks fill one side of each line, so the other tells when it swings.
  const nearPx = 1 + 2.5 * both.spreadPx;
  const rests = both.lines.map(({ rows }) => rows);
  return restWithin(
    strips,
    rests,
    spacingPx,
    both.pullPx > 0 ? [-reachPx, nearPx] : [-nearPx, reachPx],
  );
}

/** `pullPx` is how far the centre of the ink within `window` lies from the baseline. */
function restWithin(
  strips: Strips,
  tracks: number[][],
  spacingPx: number,
  window: [number, number],
): (RestRows & { pullPx: number }) | null {
  const crossings = tracks.map((track) =>
    strips.profiles.map((profile, strip) => crossingAt(profile, track[strip], window)),
  );
  const all = crossings.flat();
  const mass = quantile(
    all.map((one) => one.mass),
    0.6,
  );
  const inked = all.filter((one) => one.mass > 0.3 * mass);
  if (inked.length === 0) return null;
  const spreadPx = median(inked.map((one) => one.spreadPx));
  const peak = median(inked.map((one) => one.peak));

  const unrests = crossings.map((line) =>
    line.map((one) => (one.mass > 0.3 * mass ? (one.spreadPx + 1) / (spreadPx + 1) : 0)),
  );
  const centres = crossings.map((line, at) => centreRowsOf(line, unrests[at], tracks[at]));
  const core = coreOf(strips, centres, spacingPx);
  const lines = crossings.map((line, at) => ({
    rows: centres[at].map((row) => row + core.offsetPx),
    unrest: unrests[at],
    isIntact: line.map((one) => one.peak > 0.7 * peak && one.mass < 2.5 * mass),
  }));
  return { lines, spreadPx: Math.min(spreadPx, core.spreadPx), pullPx: -core.offsetPx };
}

function crossingAt(
  profile: Float32Array,
  centre: number,
  [fromPx, toPx]: [number, number],
): Crossing {
  let [mass, peak, first, second] = [0, 0, 0, 0];
  const last = Math.min(profile.length - 1, centre + toPx);
  for (let row = Math.max(0, Math.ceil(centre + fromPx)); row <= last; row++) {
    mass += profile[row];
    peak = Math.max(peak, profile[row]);
    first += profile[row] * (row - centre);
    second += profile[row] * (row - centre) ** 2;
  }
  const offsetPx = mass > 0 ? first / mass : 0;
  return {
    mass,
    peak,
    offsetPx,
    spreadPx: Math.sqrt(Math.max(0, second / (mass || 1) - offsetPx ** 2)),
  };
}

/** Through the quiet strips, and carried under the rest with the bend that all lines share. */
function centreRowsOf(
  crossings: readonly Crossing[],
  unrest: readonly number[],
  track: number[],
): number[] {
  const quiet = wholeNumbers(0, unrest.length - 1).filter(
    (at) => unrest[at] > 0 && unrest[at] < RESTLESS,
  );
  if (quiet.length === 0) return track;
  const offsets = smoothRobustly(
    quiet.map((strip) => crossings[strip].offsetPx),
    5,
  );
  return track.map((row, strip) => row + interpolate(quiet, offsets, strip));
}

/** Ticks pull the centre of a line's ink aside. The pen rests where the ink of all lines is densest. */
function coreOf(
  { profiles }: Strips,
  centres: readonly number[][],
  spacingPx: number,
): { offsetPx: number; spreadPx: number } {
  const half = Math.round(REACH * spacingPx);
  const density = new Float32Array(2 * half + 1);
  for (const rows of centres) {
    rows.forEach((row, strip) => {
      const [first, part] = [Math.floor(row) - half, row - Math.floor(row)];
      const profile = profiles[strip];
      if (first < 0 || first + density.length >= profile.length) return;
      for (let at = 0; at < density.length; at++)
        density[at] += (1 - part) * profile[first + at] + part * profile[first + at + 1];
    });
  }
  const edges = edgesAtHalfHeight(density);
  if (!edges) return { offsetPx: 0, spreadPx: Infinity };
  return { offsetPx: mean(edges) - half, spreadPx: (edges[1] - edges[0]) / 2 };
}
