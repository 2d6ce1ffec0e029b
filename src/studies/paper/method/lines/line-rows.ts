import { clamp, mean, median, quantile } from '#core/statistics';
import { bestOf, boxMean, wholeNumbers } from '../geometry/series';
import { commonBend, straightened } from './bend';
import { evened, overlap, stack, withoutTrend, type Strips } from './strips';

const LEAST_SPACING_PX = 6;
const MOST_SPACING_PX = 600;
const ROWS_FOR_SPACING = 40_000;

/** `tracks` has, for each line, the row near which it lies in each strip's profile. */
export type LineRows = Readonly<{ spacingPx: number; tracks: number[][] }>;

/** Null unless the ink repeats across the sheet, as the turns of a helix do. */
export function findLineRows(strips: Strips): LineRows | null {
  const spacingPx = findSpacing(strips);
  if (spacingPx === null) return null;
  const soft = strips.profiles.map((profile) => softened(profile, spacingPx));
  const bend = commonBend(
    soft.map((profile) => withoutTrend(evened(profile), spacingPx)),
    spacingPx,
  );
  const rows = regularPeaks(evened(straightened(soft, bend)), spacingPx);
  if (rows.length < 2) return null;
  return {
    spacingPx: median(rows.slice(1).map((row, at) => row - rows[at])),
    tracks: rows.map((row) => soft.map((_, strip) => bend(row, strip))),
  };
}

/** Blurred until each line is one peak. */
export function softened(profile: Float32Array, spacingPx: number): Float32Array {
  const radius = Math.round(spacingPx / 10);
  return boxMean(boxMean(profile, radius), radius);
}

/** The first lag at which the profiles match themselves nearly as well as they ever do. */
export function findSpacing({ profiles }: Strips): number | null {
  if (profiles.length < 3) return null;
  const every = Math.ceil(profiles.length / clamp(ROWS_FOR_SPACING / profiles[0].length, 4, 24));
  const sampled = wholeNumbers(0, Math.floor((profiles.length - 3) / every)).map((at) =>
    evened(boxMean(stack(profiles.slice(at * every, at * every + 3), [0, 0, 0]), 1)),
  );
  const lags = wholeNumbers(0, Math.min(MOST_SPACING_PX, Math.floor(profiles[0].length * 0.6)));
  const raw = lags.map((lag) => mean(sampled.map((profile) => overlap(profile, profile, lag))));
  // Uneven spacing smears a peak in proportion to its lag.
  const match = lags.map((lag) =>
    mean(raw.slice(Math.round(lag * 0.96), Math.round(lag * 1.04) + 1)),
  );
  const rise = (lag: number): number => match[lag] - mean(match.slice(lag >> 1, lag));
  const peaks = lags.filter(
    (lag) => lag >= LEAST_SPACING_PX && match[lag] > match[lag - 1] && match[lag] >= match[lag + 1],
  );
  if (peaks.length === 0) return null;
  const highest = rise(bestOf(peaks, rise));
  if (!(highest > 0.02 * raw[0])) return null;
  const first = peaks.find((lag) => rise(lag) > 0.5 * highest)!;
  return bestOf(
    peaks.filter((lag) => lag >= first && lag < 1.4 * first),
    (lag) => match[lag],
  );
}

/** Peaks about a spacing apart. Frames, labels and stamps make peaks that stand alone. */
export function regularPeaks(profile: Float32Array, spacingPx: number): number[] {
  const half = Math.round(spacingPx / 2);
  const lowest = (first: number): number =>
    Math.min(...wholeNumbers(first, first + half).map((row) => profile[row] ?? 0));
  const peaks = wholeNumbers(0, profile.length - 1)
    .filter((row) => profile[row] > (profile[row - 1] ?? 0) && profile[row] >= profile[row + 1])
    .filter((row) =>
      profile.subarray(Math.max(0, row - half), row + half).every((v) => v <= profile[row]),
    )
    .map((row) => ({ row, height: profile[row] - Math.max(lowest(row - half), lowest(row)) }));
  if (peaks.length === 0) return [];
  const heights = peaks.map(({ height }) => height);
  const usual = median(heights.filter((height) => height > 0.3 * quantile(heights, 0.9)));

  const groups: (typeof peaks)[] = [];
  for (const peak of peaks.filter(({ height }) => height > 0.04 * usual)) {
    const group = groups.at(-1);
    if (group && peak.row - group.at(-1)!.row < 1.45 * spacingPx) group.push(peak);
    else groups.push([peak]);
  }
  const strongCount = (group: typeof peaks): number =>
    group.filter(({ height }) => height > 0.4 * usual).length;
  const most = Math.max(...groups.map(strongCount));
  const kept = groups.filter((group) => strongCount(group) >= Math.min(3, most));
  const rows = kept.flat().map(({ row }) => row);
  // A line that swings from end to end leaves no peak, but it leaves its room.
  return rows.flatMap((row, at) => {
    const gap = rows[at + 1] - row;
    return Math.round(gap / spacingPx) === 2 ? [row, row + gap / 2] : [row];
  });
}
