import {
  axisAlong,
  planeOf,
  pRadiation,
  sRadiation,
  type DoubleCouple,
  type FocalMechanism,
  type NodalPlane,
  type Vector,
} from '#core/double-couple';
import type { Quality } from '#core/origin';
import { InputError, type Problem } from '#core/problem';
import { extent, mean, roundTo, sum } from '#core/statistics';
import { mainCluster, planeErrorDeg } from './clusters';
import { acceptableCouples, evenSample } from './grid-search';
import { problems } from './messages';
import { polarityCount, type RayShooter, type SightedEvent } from './rays';

export const LEAST_POLARITIES = 8;
const [MOST_AZIMUTH_GAP_DEG, MOST_TAKEOFF_GAP_DEG] = [90, 60];
const [MOST_SCREENED, MOST_AVERAGED, MOST_SHOWN] = [6000, 1000, 40];
const LEAST_SECOND_SHARE = 0.2;
/** (Vp/Vs)³ in a Poisson solid: by so much S outdoes P where both radiate alike. */
const S_OVER_P = Math.sqrt(3) ** 3;
/** Scattering fills the nodes. */
const LEAST_RADIATION = 0.05;
/** In log10: a factor of two is expected, and beyond twice that the ratios say nothing. */
const [RATIO_NOISE, WORST_RATIO_MISFIT] = [0.3, 0.6];

export const GRADES = [
  { quality: 'A', misfit: 0.15, errorDeg: 25, distribution: 0.5, share: 0.8 },
  { quality: 'B', misfit: 0.2, errorDeg: 35, distribution: 0.4, share: 0.6 },
  { quality: 'C', misfit: 0.3, errorDeg: 45, distribution: 0.3, share: 0.5 },
] as const;

export type Solution = FocalMechanism &
  Readonly<{
    /** Of the acceptable orientations, within 45° of the answer. */
    share: number;
    takeoffGapDeg: number;
    /** How many S/P ratios narrowed it, and their mean misfit in log10. */
    ratios: number;
    ratioMisfit: number | null;
    second: (NodalPlane & { share: number }) | null;
    doubts: Problem[];
  }>;

/** With a sample of the acceptable orientations, to draw. */
export type Solved = Readonly<{ solution: Solution; acceptable: NodalPlane[] }>;

type Ratio = Readonly<{ ray: Vector; logRatio: number }>;

/**
 * The double couple that the first motions of one event, or of several together, allow.
 * Hardebeck and Shearer (2002), Bull. Seism. Soc. Am. 92, 2264; and (2003), 93, 2434, for S/P.
 */
export function solveMechanism(shooter: RayShooter, events: readonly SightedEvent[]): Solved {
  const polarities = polarityCount(events);
  if (polarities < LEAST_POLARITIES)
    throw new InputError(problems.tooFew(polarities, LEAST_POLARITIES));
  const read = events.map(({ source, sightings }) => ({
    source,
    sightings: sightings.filter(({ polarity }) => polarity),
  }));
  const signs = read.flatMap(({ sightings }) =>
    sightings.map(({ polarity }) => (polarity === 'up' ? 1 : -1)),
  );
  const rays = shooter.rays(read);
  const gaps = checkedGaps(rays);
  const allowed = acceptableCouples(shooter.trials(read), signs, MOST_SCREENED);
  const ratios = ratiosOf(shooter, events);
  const narrowed = ratios.length > 0 ? fittingRatios(allowed, ratios) : null;
  const pool = evenSample(narrowed ?? allowed, MOST_AVERAGED);
  const { centre, outliers } = mainCluster(pool);
  const radiated = rays.map((ray) => pRadiation(centre, ray));
  const weights = radiated.map((amplitude) => Math.sqrt(Math.abs(amplitude)));
  const wrong = weights.filter((_, at) => radiated[at] * signs[at] < 0);
  const figures = {
    errorDeg: roundTo(planeErrorDeg(centre, pool), 1),
    misfit: roundTo(sum(wrong) / sum(weights), 3),
    distribution: roundTo(mean(weights), 3),
    share: roundTo(1 - outliers.length / pool.length, 3),
  };
  const solution: Solution = {
    ...steeperPlane(centre),
    ...figures,
    quality: gradeOf(figures),
    polarities,
    wrongPolarities: wrong.length,
    ...gaps,
    ratios: narrowed ? ratios.length : 0,
    ratioMisfit: narrowed && roundTo(ratioMisfit(centre, ratios), 2),
    second: secondOf(outliers, pool.length),
    doubts: ratios.length > 0 && !narrowed ? [problems.ratiosDisagree] : [],
  };
  return { solution, acceptable: evenSample(pool, MOST_SHOWN).map(steeperPlane) };
}

export function gradeOf(
  found: Pick<Solution, 'misfit' | 'errorDeg' | 'distribution' | 'share'>,
): Quality {
  const grade = GRADES.find(
    (limit) =>
      found.misfit <= limit.misfit &&
      found.errorDeg <= limit.errorDeg &&
      found.distribution >= limit.distribution &&
      found.share >= limit.share,
  );
  return grade?.quality ?? 'D';
}

/** First motions cannot tell the fault from its auxiliary plane, so a rule chooses. */
function steeperPlane({ normal, slip }: DoubleCouple): NodalPlane {
  const isSteeper = Math.abs(normal[2]) <= Math.abs(slip[2]);
  const plane = planeOf(isSteeper ? { normal, slip } : { normal: slip, slip: normal });
  return {
    strikeDeg: roundTo(plane.strikeDeg, 1) % 360,
    dipDeg: roundTo(plane.dipDeg, 1),
    rakeDeg: roundTo(plane.rakeDeg, 1),
  };
}

/** On the lower hemisphere, where an upward ray counts at its antipode. */
function checkedGaps(rays: readonly Vector[]): Pick<Solution, 'azimuthGapDeg' | 'takeoffGapDeg'> {
  const axes = rays.map(axisAlong);
  const widest = (anglesDeg: number[]): number => {
    anglesDeg.sort((one, other) => one - other);
    return roundTo(extent(anglesDeg.slice(1).map((angle, at) => angle - anglesDeg[at]))[1], 1);
  };
  const trendsDeg = axes.map(({ trendDeg }) => trendDeg);
  const azimuthGapDeg = widest([...trendsDeg, extent(trendsDeg)[0] + 360]);
  const takeoffGapDeg = widest([0, 90, ...axes.map(({ plungeDeg }) => plungeDeg)]);
  if (azimuthGapDeg > MOST_AZIMUTH_GAP_DEG)
    throw new InputError(problems.azimuthGap(azimuthGapDeg, MOST_AZIMUTH_GAP_DEG));
  if (takeoffGapDeg > MOST_TAKEOFF_GAP_DEG)
    throw new InputError(problems.takeoffGap(takeoffGapDeg, MOST_TAKEOFF_GAP_DEG));
  return { azimuthGapDeg, takeoffGapDeg };
}

function ratiosOf(shooter: RayShooter, events: readonly SightedEvent[]): Ratio[] {
  return events.flatMap(({ source, sightings }) => {
    const measured = sightings.filter(({ logRatio }) => logRatio !== null);
    if (measured.length === 0) return [];
    const rays = shooter.rays([{ source, sightings: measured }]);
    return rays.map((ray, at) => ({ ray, logRatio: measured[at].logRatio! }));
  });
}

function ratioMisfit(couple: DoubleCouple, ratios: readonly Ratio[]): number {
  let total = 0;
  for (const { ray, logRatio } of ratios) {
    const s = Math.max(LEAST_RADIATION, sRadiation(couple, ray));
    const p = Math.max(LEAST_RADIATION, Math.abs(pRadiation(couple, ray)));
    total += Math.abs(logRatio - Math.log10((S_OVER_P * s) / p));
  }
  return total / ratios.length;
}

/** Null if none fits. */
function fittingRatios(pool: DoubleCouple[], ratios: readonly Ratio[]): DoubleCouple[] | null {
  const misfits = pool.map((one) => ratioMisfit(one, ratios));
  const [least] = extent(misfits);
  const allowed = Math.max(RATIO_NOISE, least + RATIO_NOISE / 2);
  return least > WORST_RATIO_MISFIT ? null : pool.filter((_, at) => misfits[at] <= allowed);
}

function secondOf(outliers: readonly DoubleCouple[], poolSize: number): Solution['second'] {
  if (outliers.length < LEAST_SECOND_SHARE * poolSize) return null;
  const { centre, outliers: rest } = mainCluster(outliers);
  const share = roundTo((outliers.length - rest.length) / poolSize, 3);
  return share < LEAST_SECOND_SHARE ? null : { ...steeperPlane(centre), share };
}
