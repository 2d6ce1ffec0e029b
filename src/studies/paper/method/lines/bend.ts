import { sum } from '#core/statistics';
import { bestOf, smoothRobustly } from '../geometry/series';

/** Fewer lines than this bend as one, since an earthquake could drag an end of them along. */
const LEAST_LINES_TO_FAN = 14;
/** How much of the pattern is kept from one strip to the next. */
const MEMORY = 0.95;
const STEPS = [0, -1, 1];

/** Where a row of the middle strip lies in each strip. */
export type Bend = (row: number, strip: number) => number;
/** Of the top and the bottom of the ink. */
type Shifts = readonly [number, number];

/**
 * What tilt is left, any warp of the paper and the fan of a photograph: each strip is shifted and
 * stretched until it matches those before it.
 */
export function commonBend(profiles: readonly Float32Array[], spacingPx: number): Bend {
  const middle = profiles.length >> 1;
  const [top, bottom] = inkedRows(profiles[middle]);
  const moves = STEPS.flatMap((upper) =>
    bottom - top < LEAST_LINES_TO_FAN * spacingPx
      ? [[upper, upper]]
      : STEPS.map((lower) => [upper, lower]),
  );
  const moved = (row: number, [upper, lower]: Shifts): number =>
    row + upper + ((lower - upper) * (row - top)) / (bottom - top + 1);
  const stride = Math.ceil(spacingPx / 12);
  const shifts = profiles.map((): Shifts => [0, 0]);
  for (const direction of [1, -1]) {
    const pattern = profiles[middle].slice();
    for (let strip = middle + direction; profiles[strip]; strip += direction) {
      const last = shifts[strip - direction];
      shifts[strip] = bestOf(
        moves.map(([upper, lower]): Shifts => [last[0] + upper, last[1] + lower]),
        (shift) => match(profiles[strip], moved(0, shift), moved(stride, shift), pattern, stride),
      );
      const rows = stretched(profiles[strip], moved(0, shifts[strip]), moved(1, shifts[strip]));
      for (let row = 0; row < pattern.length; row++)
        pattern[row] = MEMORY * pattern[row] + rows[row];
    }
  }
  const [uppers, lowers] = [0, 1].map((end) =>
    smoothRobustly(
      shifts.map((shift) => shift[end]),
      6,
    ),
  );
  return (row, strip) => moved(row, [uppers[strip], lowers[strip]]);
}

/** The sum of all strips, with the bend taken out. */
export function straightened(profiles: readonly Float32Array[], bend: Bend): Float32Array {
  const total = new Float32Array(profiles[0].length);
  profiles.forEach((profile, strip) => {
    const rows = stretched(profile, bend(0, strip), bend(1, strip));
    for (let row = 0; row < total.length; row++) total[row] += rows[row];
  });
  return total;
}

/** The first and last row that bound nearly all of a profile's strength. */
export function inkedRows(profile: Float32Array): [number, number] {
  const strengths = profile.map(Math.abs);
  const total = sum(strengths);
  const rowAt = (share: number): number => {
    let passed = 0;
    return strengths.findIndex((strength) => (passed += strength) >= share * total);
  };
  return [rowAt(0.03), rowAt(0.97)];
}

/** The profile read at even steps, of which the first two are given. */
function stretched(profile: Float32Array, first: number, second: number): Float32Array {
  const rows = new Float32Array(profile.length);
  for (let row = 0; row < rows.length; row++) {
    const source = first + row * (second - first) + 0.5;
    if (source >= 0 && source < profile.length) rows[row] = profile[source | 0];
  }
  return rows;
}

/** The sum of products of a profile, read as by `stretched`, with every `stride`th row of `pattern`. */
function match(
  profile: Float32Array,
  first: number,
  second: number,
  pattern: Float32Array,
  stride: number,
): number {
  const count = Math.floor(profile.length / stride);
  let total = 0;
  for (let row = 0; row < count; row++) {
    const source = first + row * (second - first) + 0.5;
    if (source >= 0 && source < profile.length)
      total += profile[source | 0] * pattern[row * stride];
  }
  return total;
}
