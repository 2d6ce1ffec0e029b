/** Points in a vertical plane: x along it and z down, in km. */
export type Points = Readonly<{ x: Float64Array; z: Float64Array }>;

/** A line through (x, z), with the spread of its points at right angles to it. */
export type Band = Readonly<{ x: number; z: number; angleRad: number; deviationKm: number }>;

/** Points farther from the line than this many deviations are strays. */
const STRAY_DEVIATIONS = 3;
/** No hypocentre is known better, and an exact line must keep its points. */
const LEAST_DEVIATION_KM = 0.005;
const SEARCH_ANGLES = 90;
const SEARCH_POINTS = 400;
/** The central half of a normal distribution spans this many deviations. */
const HALF_SPAN_DEVIATIONS = 1.349;
const MAX_PASSES = 40;
const SETTLED_RAD = 1e-5;

export function reachKm({ deviationKm }: Band): number {
  return STRAY_DEVIATIONS * Math.max(deviationKm, LEAST_DEVIATION_KM);
}

/**
 * The narrowest band that holds half the points: Rousseeuw's (1984) least median of squares.
 * It is rough, but no minority of strays can mislead it.
 */
export function narrowestBand({ x, z }: Points): Band {
  const stride = Math.ceil(x.length / SEARCH_POINTS);
  const offsets = new Float64Array(Math.ceil(x.length / stride));
  const half = Math.floor(offsets.length / 2) + 1;
  // Rousseeuw and Leroy's allowance for a small sample, in which some half is narrow by chance.
  const widening = 1 + 5 / (offsets.length - 2);
  let best: Band = { x: 0, z: 0, angleRad: 0, deviationKm: Infinity };
  for (let turn = 0; turn < SEARCH_ANGLES; turn++) {
    const angleRad = Math.PI * (turn / SEARCH_ANGLES - 0.5);
    const [sin, cos] = [Math.sin(angleRad), Math.cos(angleRad)];
    for (let at = 0; at < offsets.length; at++) {
      offsets[at] = z[at * stride] * cos - x[at * stride] * sin;
    }
    offsets.sort();
    for (let low = 0; low + half < offsets.length; low++) {
      const deviationKm = (widening * (offsets[low + half] - offsets[low])) / HALF_SPAN_DEVIATIONS;
      if (deviationKm >= best.deviationKm) continue;
      const middle = (offsets[low] + offsets[low + half]) / 2;
      best = { x: -middle * sin, z: middle * cos, angleRad, deviationKm };
    }
  }
  return best;
}

/** Fits the points within reach of the band by orthogonal least squares, until they stay the same. */
export function settleBand(points: Points, start: Band): Band {
  let band = start;
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    const next = refit(points, band);
    const isSettled =
      Math.abs(next.angleRad - band.angleRad) < SETTLED_RAD &&
      Math.abs(next.deviationKm - band.deviationKm) <= 1e-3 * band.deviationKm;
    band = next;
    if (isSettled) break;
  }
  return band;
}

function refit({ x, z }: Points, band: Band): Band {
  const [sin, cos, reach] = [Math.sin(band.angleRad), Math.cos(band.angleRad), reachKm(band)];
  let [count, sumX, sumZ, sumXX, sumXZ, sumZZ] = [0, 0, 0, 0, 0, 0];
  for (let index = 0; index < x.length; index++) {
    const dx = x[index] - band.x;
    const dz = z[index] - band.z;
    if (Math.abs(dz * cos - dx * sin) > reach) continue;
    count++;
    sumX += dx;
    sumZ += dz;
    sumXX += dx * dx;
    sumXZ += dx * dz;
    sumZZ += dz * dz;
  }
  if (count < 3) return band;
  const xx = sumXX - (sumX * sumX) / count;
  const xz = sumXZ - (sumX * sumZ) / count;
  const zz = sumZZ - (sumZ * sumZ) / count;
  const leastSquares = (xx + zz - Math.hypot(xx - zz, 2 * xz)) / 2;
  return {
    x: band.x + sumX / count,
    z: band.z + sumZ / count,
    angleRad: Math.atan2(2 * xz, xx - zz) / 2,
    deviationKm: Math.sqrt(Math.max(leastSquares, 0) / (count - 2)),
  };
}

/** For each point within reach: its index, and its distance down the dip from the band's centre. */
export function membersOf(
  { x, z }: Points,
  band: Band,
): { indexes: Uint32Array; downDipKm: Float64Array } {
  const [sin, cos, reach] = [Math.sin(band.angleRad), Math.cos(band.angleRad), reachKm(band)];
  const [indexes, downDipKm] = [new Uint32Array(x.length), new Float64Array(x.length)];
  let count = 0;
  for (let index = 0; index < x.length; index++) {
    const dx = x[index] - band.x;
    const dz = z[index] - band.z;
    if (Math.abs(dz * cos - dx * sin) > reach) continue;
    indexes[count] = index;
    downDipKm[count++] = dx * cos + dz * sin;
  }
  return { indexes: indexes.subarray(0, count), downDipKm: downDipKm.subarray(0, count) };
}
