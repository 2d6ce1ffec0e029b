import {
  centroid,
  EARTH_RADIUS_KM,
  RAD_PER_DEG,
  wrapLongitude,
  type Epicentre,
} from '#core/geodesy';
import { clamp, extent, quantile } from '#core/statistics';

export type Sample = Epicentre & Readonly<{ value: number }>;

/** Values run west to east, then south to north. NaN is a node too far from any sample. */
export type SmoothedMap = Readonly<{
  columns: number;
  rows: number;
  values: Float64Array;
  /** Where a node lies; it takes fractions too. */
  placeOf(column: number, row: number): Epicentre;
  /** The nearest node, which may lie beyond the grid. */
  nodeOf(place: Epicentre): [column: number, row: number];
}>;

const KM_PER_DEG = EARTH_RADIUS_KM * RAD_PER_DEG;
const NODES_PER_SMOOTHING = 8;
const MOST_NODES = 280;
/** A node farther than this many smoothing lengths from every sample is left blank. */
export const REACH = 2;
const KERNEL_REACH = 4;

/** About the spacing of the bulk of the samples, and wide enough to show a trend and not each cluster. */
export function usualSmoothingKm(samples: readonly Epicentre[]): number {
  const { eastKm, northKm } = planeOf(samples);
  const [widthKm, heightKm] = [samples.map(eastKm), samples.map(northKm)].map(
    (km) => quantile(km, 0.95) - quantile(km, 0.05),
  );
  const spanKm = Math.max(widthKm, heightKm, 0.5);
  const spacingKm = Math.sqrt((widthKm * heightKm) / samples.length);
  return Number(clamp(0.8 * spacingKm, spanKm / 16, spanKm / 4).toPrecision(2));
}

/**
 * The mean of the samples around each node, with Gaussian weights of that standard deviation.
 * It never leaves the range of the data. Samples are moved to their nearest node, so the cost
 * hardly depends on how many there are.
 */
export function smoothedMap(samples: readonly Sample[], smoothingKm: number): SmoothedMap {
  const { eastKm, northKm, placeAt } = planeOf(samples);
  const [[westKm, eastmostKm], [southKm, northmostKm]] = [eastKm, northKm].map((km) =>
    extent(samples.map(km)),
  );
  const marginKm = (REACH + 0.5) * smoothingKm;
  const spansKm = [eastmostKm - westKm, northmostKm - southKm].map((km) => km + 2 * marginKm);
  const stepKm = Math.max(smoothingKm / NODES_PER_SMOOTHING, Math.max(...spansKm) / MOST_NODES);
  const [columns, rows] = spansKm.map((km) => Math.ceil(km / stepKm) + 1);
  const [sums, counts] = [new Float64Array(columns * rows), new Float64Array(columns * rows)];
  const nodeOf = (place: Epicentre): [number, number] => [
    Math.round((eastKm(place) - westKm + marginKm) / stepKm),
    Math.round((northKm(place) - southKm + marginKm) / stepKm),
  ];
  for (const sample of samples) {
    const [column, row] = nodeOf(sample);
    sums[column + columns * row] += sample.value;
    counts[column + columns * row]++;
  }
  const width = smoothingKm / stepKm;
  const isNear = nearNodes(counts, columns, REACH * width);
  const [blurredSums, weights] = [sums, counts].map((grid) => blur(grid, columns, width));
  return {
    columns,
    rows,
    values: blurredSums.map((total, node) => (isNear[node] ? total / weights[node] : NaN)),
    nodeOf,
    placeOf: (column, row) =>
      placeAt(westKm - marginKm + column * stepKm, southKm - marginKm + row * stepKm),
  };
}

/** A plate carrée that is true at the middle of the places. */
function planeOf(places: readonly Epicentre[]): {
  eastKm(place: Epicentre): number;
  northKm(place: Epicentre): number;
  placeAt(eastKm: number, northKm: number): Epicentre;
} {
  const middle = centroid(places);
  const kmPerDegEast = KM_PER_DEG * Math.max(Math.cos(middle.latitude * RAD_PER_DEG), 0.01);
  return {
    eastKm: ({ longitude }) => wrapLongitude(longitude - middle.longitude) * kmPerDegEast,
    northKm: ({ latitude }) => (latitude - middle.latitude) * KM_PER_DEG,
    placeAt: (eastKm, northKm) => ({
      latitude: clamp(middle.latitude + northKm / KM_PER_DEG, -90, 90),
      longitude: wrapLongitude(middle.longitude + eastKm / kmPerDegEast),
    }),
  };
}

function nearNodes(counts: Float64Array, columns: number, radius: number): Uint8Array {
  const isNear = new Uint8Array(counts.length);
  counts.forEach((count, node) => {
    if (count === 0) return;
    for (let up = -Math.floor(radius); up <= radius; up++) {
      const half = Math.floor(Math.sqrt(radius ** 2 - up ** 2));
      const middle = node + up * columns;
      isNear.fill(1, Math.max(0, middle - half), Math.max(0, middle + half + 1));
    }
  });
  return isNear;
}

/** A Gaussian in two dimensions is one along the rows and then one along the columns. */
function blur(grid: Float64Array, columns: number, width: number): Float64Array {
  const reach = Math.ceil(KERNEL_REACH * width);
  const kernel = Float64Array.from({ length: reach + 1 }, (_, away) =>
    Math.exp(-0.5 * (away / width) ** 2),
  );
  const spread = (from: Float64Array, stride: number, length: number): Float64Array => {
    const to = new Float64Array(from.length);
    from.forEach((value, node) => {
      if (value === 0) return;
      const at = Math.floor(node / stride) % length;
      for (let away = Math.max(-reach, -at); away <= Math.min(reach, length - 1 - at); away++) {
        to[node + away * stride] += value * kernel[Math.abs(away)];
      }
    });
    return to;
  };
  return spread(spread(grid, 1, columns), columns, grid.length / columns);
}
