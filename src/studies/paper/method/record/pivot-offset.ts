import { InputError } from '#core/problem';
import { extent, fitLine, roundTo } from '#core/statistics';
import { secondsBetween } from '#core/time';
import { problems } from '../messages';
import type { SheetMap } from '../sheet/sheet-map';
import type { PenPoint } from '../track/time-grid';

const LEAST_SWINGS = 8;
/** Of the whole range. Smaller swings lean too little to tell anything. */
const LEAST_SWING = 0.15;

export type PivotOffset = Readonly<{ offsetMm: number; errorMm: number; swings: number }>;

/**
 * A pivot that is b off the baseline makes every stroke lean, by s y b / (L v) seconds at a
 * deflection y. Rising swings then seem slower than falling ones, or faster. The ground favours
 * neither, so b follows from the slope of each swing's duration against its signed height.
 */
export function estimatePivotOffset(points: readonly PenPoint[], map: SheetMap): PivotOffset {
  const { lengthMm, pivot, pivotOffsetMm } = map.stylus;
  if (lengthMm === null) throw new InputError(problems.noStylus);
  const [least, most] = extent(points.map(({ deflectionMm }) => deflectionMm));
  const peaks = peaksOf(points, LEAST_SWING * (most - least));
  const heightsMm = peaks.slice(1).map((peak, at) => peak.deflectionMm - peaks[at].deflectionMm);
  const durationsS = peaks
    .slice(1)
    .map((peak, at) => secondsBetween(peaks[at].timeUs, peak.timeUs));
  const fit = heightsMm.length < LEAST_SWINGS ? null : fitLine(heightsMm, durationsS);
  if (!fit || fit.slopeError === null) throw new InputError(problems.tooFewSwings(LEAST_SWINGS));
  const mmPerLean = (lengthMm * map.pixelsPerS) / map.pixelsPerMm;
  return {
    offsetMm: roundTo(pivotOffsetMm + (pivot === 'right' ? 1 : -1) * fit.slope * mmPerLean, 1),
    errorMm: roundTo(fit.slopeError * mmPerLean, 1),
    swings: heightsMm.length,
  };
}

/** Tops and bottoms in turn, each at least `leastMm` from the one before. */
function peaksOf(points: readonly PenPoint[], leastMm: number): PenPoint[] {
  const peaks: PenPoint[] = [];
  let [sense, extreme] = [0, points[0]];
  for (const point of points) {
    const changeMm = point.deflectionMm - extreme.deflectionMm;
    if (changeMm * sense > 0) extreme = point;
    else if (Math.abs(changeMm) > leastMm) {
      if (sense !== 0) peaks.push(extreme);
      [sense, extreme] = [Math.sign(changeMm), point];
    }
  }
  return peaks;
}
