import { mean } from '#core/statistics';
import { fixedColumns } from './damped-system';
import { systemOf, type StepRequest } from './step';
import { Unknowns } from './unknowns';

/** What one damping would give, from the equations at a run's last model. */
export type SweepPoint = Readonly<{
  damping: number;
  /** Σ w r² / Σ w. */
  dataVarianceS2: number;
  /** The mean square of the velocities' change from the start. */
  modelVarianceKm2S2: number;
  /** Means over the velocities that were solved for. */
  resolution: number;
  errorKmS: number | null;
  /** Sweeps that an earlier version stored lack it. */
  posteriorErrorKmS?: number | null;
}>;

export type SweepRequest = Omit<StepRequest, 'failures'> &
  Readonly<{ damping: number; totalWeight: number }>;

/** Half decades, from a hundredth of a damping to ten thousand times it. */
export function dampingsAround(damping: number): number[] {
  return Array.from({ length: 13 }, (_, at) =>
    Number((damping * 10 ** (at / 2 - 2)).toPrecision(2)),
  );
}

/** Null where the equations cannot be solved with so little damping. */
export function sweepPoint({ damping, totalWeight, ...request }: SweepRequest): SweepPoint | null {
  const { setup, startValues, at } = request;
  const system = systemOf({
    ...request,
    setup: { ...setup, settings: { ...setup.settings, damping, slownessDamping: undefined } },
  });
  const change = system.step(0);
  if (!change) return null;
  const unknowns = new Unknowns(setup.model, setup.stationCodes);
  const fixed = fixedColumns(unknowns, setup.settings);
  const solved = [...at.values.keys()].filter(
    (column) =>
      column < unknowns.velocityCount && at.equations.rays[column] > 0 && !fixed.has(column),
  );
  if (solved.length === 0) return null;
  // Errors are judged by how far this damping lets the model move, not by how far the run's did.
  const { estimates } = system.appraise(system.after(change));
  const meanOf = (kind: 'error' | 'posteriorError'): number | null => {
    const errorsKmS = solved.flatMap((column) => estimates[column][kind] ?? []);
    return errorsKmS.length > 0 ? mean(errorsKmS) : null;
  };
  return {
    damping,
    dataVarianceS2: Math.max(0, at.misfitS2 - system.predictedGainS2(change)) / totalWeight,
    modelVarianceKm2S2: mean(
      solved.map((column) => (at.values[column] + change[column] - startValues[column]) ** 2),
    ),
    resolution: mean(solved.map((column) => estimates[column].resolution)),
    errorKmS: meanOf('error'),
    posteriorErrorKmS: meanOf('posteriorError'),
  };
}

/**
 * The index of the knee: where the curve of the two variances' logarithms bends most towards the
 * origin. Points come in order of damping. A curve that never bends that way needs no damping.
 */
export function kneeOf(
  points: readonly Pick<SweepPoint, 'dataVarianceS2' | 'modelVarianceKm2S2'>[],
): number {
  const curve = points.map((point) => [
    Math.log(point.dataVarianceS2),
    Math.log(point.modelVarianceKm2S2),
  ]);
  const curvatures = curve.map(([x, y], at) => {
    if (at === 0 || at === curve.length - 1) return 0;
    const [ax, ay] = [x - curve[at - 1][0], y - curve[at - 1][1]];
    const [bx, by] = [curve[at + 1][0] - x, curve[at + 1][1] - y];
    // Of the circle through three points.
    const lengths = Math.hypot(ax, ay) * Math.hypot(bx, by) * Math.hypot(ax + bx, ay + by);
    return lengths > 1e-12 && lengths < Infinity ? (2 * (ax * by - ay * bx)) / lengths : 0;
  });
  return curvatures.indexOf(Math.max(...curvatures));
}
