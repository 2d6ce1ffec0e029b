import { RAD_PER_DEG } from '#core/geodesy';
import type { Outcome, Problem } from '#core/problem';
import { Random } from '#core/random';
import { extent, quantile, sampleDeviation } from '#core/statistics';
import { membersOf, narrowestBand, settleBand, type Band, type Points } from './band';
import { problems } from './messages';
import type { SectionPoint } from './section';

export const LEAST_EVENTS_FOR_DIP = 6;
const RESAMPLES = 200;
/** A larger section is resampled at this size, and its interval scaled by the root of the sizes. */
const RESAMPLE_SIZE = 1000;
const SEED = 1985;
/** A cloud that is not this many times longer than thick has no direction to speak of. */
const LEAST_ELONGATION = 1.5;
/** A uniform layer is this many of its standard deviations thick. */
const THICKNESS_DEVIATIONS = Math.sqrt(12);
/** Squaring an end may cost this share of the length at most. */
const MOST_TRIMMED_SHARE = 0.15;
const LEAST_EVENTS_TO_TRIM = 50;

export type DipFit = Readonly<{
  /** Positive where the zone deepens along the section. */
  dipDeg: number;
  /** The central 95% of the bootstrap. */
  dipRangeDeg: [number, number];
  /** At right angles to the line: that of a uniform layer with the same scatter. */
  thicknessKm: number;
  thicknessRangeKm: [number, number];
  /** The line, as far as its events reach. */
  from: SectionPoint;
  to: SectionPoint;
  strayCount: number;
  caveats: Problem[];
}>;

/** A robust line through the events of a section, with bootstrap intervals. */
export function fitDip(alongKm: readonly number[], depthKm: readonly number[]): Outcome<DipFit> {
  const count = alongKm.length;
  if (count < LEAST_EVENTS_FOR_DIP) {
    return { problem: problems.fewInSection(count, LEAST_EVENTS_FOR_DIP) };
  }
  const all = { x: new Float64Array(alongKm), z: new Float64Array(depthKm) };
  const rough = settleBand(all, narrowestBand(all));
  const points = withSquareEnds(all, rough);
  const band = settleBand(points, rough);
  const { indexes, downDipKm } = membersOf(all, band);
  const elongation = (sampleDeviation(downDipKm) ?? 0) / Math.max(band.deviationKm, 1e-3);
  if (!(elongation >= LEAST_ELONGATION)) return { problem: problems.noDirection };

  const [from, to] = extent(downDipKm).map((distanceKm) => ({
    alongKm: band.x + distanceKm * Math.cos(band.angleRad),
    depthKm: band.z + distanceKm * Math.sin(band.angleRad),
  }));
  const firstKm = depthKm[indexes[0]];
  const isLevel = indexes.every((index) => depthKm[index] === firstKm);
  const [turnsRad, wideningsKm] = bootstrap(points, band);
  const dipDeg = band.angleRad / RAD_PER_DEG;
  const thicknessKm = THICKNESS_DEVIATIONS * band.deviationKm;
  return {
    value: {
      dipDeg,
      dipRangeDeg: central(turnsRad.map((turnRad) => dipDeg + turnRad / RAD_PER_DEG)),
      thicknessKm,
      thicknessRangeKm: central(wideningsKm.map((km) => thicknessKm + THICKNESS_DEVIATIONS * km)),
      from,
      to,
      strayCount: count - indexes.length,
      caveats: isLevel ? [problems.oneDepth(firstKm)] : [],
    },
  };
}

/**
 * The ends of a section cut a dipping zone at a slant, and the two wedges that are left turn an
 * orthogonal fit too steep. This leaves them out.
 */
function withSquareEnds(points: Points, band: Band): Points {
  const { downDipKm } = membersOf(points, band);
  if (downDipKm.length < LEAST_EVENTS_TO_TRIM) return points;
  const [firstKm, lastKm] = extent(downDipKm);
  const slantKm = THICKNESS_DEVIATIONS * band.deviationKm * Math.abs(Math.tan(band.angleRad));
  const trimKm = Math.min(slantKm, MOST_TRIMMED_SHARE * (lastKm - firstKm));
  const [sin, cos] = [Math.sin(band.angleRad), Math.cos(band.angleRad)];
  const [x, z] = [new Float64Array(points.x.length), new Float64Array(points.x.length)];
  let count = 0;
  for (let index = 0; index < points.x.length; index++) {
    const atKm = (points.x[index] - band.x) * cos + (points.z[index] - band.z) * sin;
    if (atKm < firstKm + trimKm || atKm > lastKm - trimKm) continue;
    x[count] = points.x[index];
    z[count++] = points.z[index];
  }
  // Events that gather at the ends are worth more than a square cut.
  return count < x.length / 2 ? points : { x: x.subarray(0, count), z: z.subarray(0, count) };
}

/** How the angle and the deviation change from one resampling to the next. */
function bootstrap(points: Points, band: Band): [turnsRad: number[], wideningsKm: number[]] {
  const random = new Random(SEED);
  const count = points.x.length;
  const size = Math.min(count, RESAMPLE_SIZE);
  const shrink = Math.sqrt(size / count);
  const sample = { x: new Float64Array(size), z: new Float64Array(size) };
  const [turnsRad, wideningsKm]: number[][] = [[], []];
  for (let round = 0; round < RESAMPLES; round++) {
    for (let at = 0; at < size; at++) {
      const index = Math.floor(random.uniform(0, count));
      sample.x[at] = points.x[index];
      sample.z[at] = points.z[index];
    }
    const { angleRad, deviationKm } = settleBand(sample, band);
    // A line and its reverse are one line, which matters for a zone near the vertical.
    turnsRad.push(shrink * Math.atan(Math.tan(angleRad - band.angleRad)));
    wideningsKm.push(shrink * (deviationKm - band.deviationKm));
  }
  return [turnsRad, wideningsKm];
}

function central(values: readonly number[]): [number, number] {
  return [quantile(values, 0.025), quantile(values, 0.975)];
}
