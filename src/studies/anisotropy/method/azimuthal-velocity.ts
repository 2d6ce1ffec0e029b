import jStat from 'jstat';
import { inverse, Matrix, SingularValueDecomposition } from 'ml-matrix';
import { RAD_PER_DEG } from '#core/geodesy';
import { groupBy } from '#core/lists';
import { fitLine, mean, sum } from '#core/statistics';
import { summariseGroup, type GroupSummary } from '#core/student-t';
import { axialDeg } from './axial';

/** One wave from a well-located event to the station. */
export type Passage = Readonly<{
  event: string;
  backAzimuthDeg: number;
  incidenceDeg: number;
  straightIncidenceDeg: number;
  depthKm: number;
  epicentralKm: number;
  hypocentralKm: number;
  travelS: number;
  /** Observed less computed, in the campaign's model. */
  residualS: number;
  /** Along the refractor, with the model's delay time taken off; null unless it is a head wave. */
  headWaveKmS: number | null;
  /** The model's velocity along that refractor. */
  refractorKmS: number | null;
}>;

export const CLASS_WIDTHS = { backAzimuthDeg: 30, incidenceDeg: 15, depthKm: 5 } as const;
export type ClassedBy = keyof typeof CLASS_WIDTHS;

export type VelocityClass = Readonly<{
  from: number;
  to: number;
  /** Of the straight distance over the travel time. */
  velocity: GroupSummary;
  /** The inverse slope of time against epicentral distance, with one standard error. */
  apparentKmS: number | null;
  apparentErrorKmS: number | null;
  residual: GroupSummary;
}>;

/** v² = A + B cos 2θ + C sin 2θ + D cos 4θ + E sin 4θ. */
export type BackusFit = Readonly<{
  coefficients: number[];
  errors: number[];
  fastDeg: number;
  /** (greatest − least) over the mean velocity. */
  anisotropyPercent: number;
  rmsKmS: number;
  /** The chance that one velocity for all azimuths would let the four terms fit as well (F test). */
  p: number;
}>;

const LEAST_FOR_BACKUS = 8;
/** Beyond this the azimuths are too bunched to tell the five terms apart. */
const MOST_CONDITION = 30;
/** Half a period of the 4θ terms: across a wider gap the curve is a guess. */
const MOST_GAP_DEG = 45;

export function meanVelocityKmS({ hypocentralKm, travelS }: Passage): number {
  return hypocentralKm / travelS;
}

export function velocityClasses(passages: readonly Passage[], by: ClassedBy): VelocityClass[] {
  const width = CLASS_WIDTHS[by];
  return [...groupBy(passages, (passage) => Math.floor(passage[by] / width) * width)]
    .sort(([one], [other]) => one - other)
    .map(([from, own]) => {
      const line = fitLine(
        own.map(({ epicentralKm }) => epicentralKm),
        own.map(({ travelS }) => travelS),
      );
      // A slope within two errors of zero gives no velocity.
      const isSure = line?.slopeError != null && line.slope > 2 * line.slopeError;
      return {
        from,
        to: from + width,
        velocity: summariseGroup(own.map(meanVelocityKmS))!,
        apparentKmS: isSure ? 1 / line.slope : null,
        apparentErrorKmS: isSure ? line.slopeError / line.slope ** 2 : null,
        residual: summariseGroup(own.map(({ residualS }) => residualS))!,
      };
    });
}

/** The head waves of the refractor that has the most. Two refractors would pass for anisotropy. */
export function mainHeadWaves(passages: readonly Passage[]): Passage[] {
  const heads = passages.filter(({ headWaveKmS }) => headWaveKmS !== null);
  const byRefractor = groupBy(heads, ({ refractorKmS }) => refractorKmS?.toFixed(2));
  return [...byRefractor.values()].reduce(
    (most, own) => (own.length > most.length ? own : most),
    [],
  );
}

export function backusVelocityKmS(coefficients: readonly number[], azimuthDeg: number): number {
  return Math.sqrt(
    Math.max(0, sum(termsAt(azimuthDeg).map((term, at) => term * coefficients[at]))),
  );
}

/**
 * Backus (1965), J. Geophys. Res. 70, 3429-3439, for weak anisotropy along a refractor. It holds
 * for head waves only. Null where the azimuths are too few or too bunched.
 */
export function fitBackus(
  points: readonly { azimuthDeg: number; velocityKmS: number }[],
): BackusFit | null {
  if (points.length < LEAST_FOR_BACKUS) return null;
  const axes = points.map(({ azimuthDeg }) => axialDeg(azimuthDeg)).sort((a, b) => a - b);
  if (axes.some((deg, at) => (axes[at + 1] ?? axes[0] + 180) - deg > MOST_GAP_DEG)) return null;
  const design = new Matrix(points.map(({ azimuthDeg }) => termsAt(azimuthDeg)));
  const svd = new SingularValueDecomposition(design);
  if (!(svd.condition < MOST_CONDITION)) return null;
  const squares = Matrix.columnVector(points.map(({ velocityKmS }) => velocityKmS ** 2));
  const solution = svd.solve(squares);
  const coefficients = solution.getColumn(0);
  const [terms, freedom] = [design.columns - 1, points.length - design.columns];
  const fitted = design.mmul(solution);
  const variance = Matrix.sub(fitted, squares).norm() ** 2 / freedom;
  const explained = Matrix.sub(fitted, squares.mean()).norm() ** 2 / terms;
  const round = Array.from({ length: 180 }, (_, degrees) =>
    backusVelocityKmS(coefficients, degrees),
  );
  const [least, greatest] = [Math.min(...round), Math.max(...round)];
  const misfits = points.map(
    ({ azimuthDeg, velocityKmS }) => velocityKmS - backusVelocityKmS(coefficients, azimuthDeg),
  );
  return {
    coefficients,
    errors: inverse(design.transpose().mmul(design))
      .diag()
      .map((value) => Math.sqrt(variance * value)),
    fastDeg: axialDeg(round.indexOf(greatest)),
    anisotropyPercent: (100 * (greatest - least)) / mean(round),
    rmsKmS: Math.sqrt(mean(misfits.map((misfit) => misfit ** 2))),
    p: jStat.ibeta(1 / (1 + (terms * explained) / (freedom * variance)), freedom / 2, terms / 2),
  };
}

function termsAt(azimuthDeg: number): number[] {
  const angle = azimuthDeg * RAD_PER_DEG;
  return [1, Math.cos(2 * angle), Math.sin(2 * angle), Math.cos(4 * angle), Math.sin(4 * angle)];
}
