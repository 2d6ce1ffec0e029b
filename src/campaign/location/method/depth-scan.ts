import { clamp } from '#core/statistics';
import { DEEPEST_KM, moved, type EventFit, type Trial } from './event-fit';
import type { Position } from '#core/geodesy';

/** The least misfit at one depth, and where a step from there promises a still lower one. */
export type DepthSample = Readonly<{
  depthKm: number;
  misfit: number;
  promise: Readonly<{ position: Position; misfit: number }>;
}>;

/** The scan goes down to `leastDepthKm`, and on while the fit is not much worse than the best. */
export type ScanPlan = Readonly<{
  depthsKm: readonly number[];
  leastDepthKm: number;
  /** A valley is followed if it promises a misfit within this factor of the best. */
  rivalFactor: number;
}>;

/** Finer near the top, and on each interface, since side minima gather just above them. */
export function planScan(
  shallowestKm: number,
  interfacesKm: readonly number[],
  isFine: boolean,
): ScanPlan {
  const depthsKm = [shallowestKm];
  for (let depthKm = shallowestKm; depthKm < DEEPEST_KM;) {
    const stepKm = isFine ? Math.max(0.6, 0.05 * depthKm) : Math.max(1.4, 0.2 * depthKm);
    const nextKm = depthKm + stepKm;
    const missKm = (km: number): number => Math.abs(km - nextKm);
    const [nearby] = interfacesKm
      .filter((km) => missKm(km) <= stepKm / 2)
      .sort((a, b) => missKm(a) - missKm(b));
    depthKm = Math.min(nearby ?? nextKm, DEEPEST_KM);
    depthsKm.push(depthKm);
  }
  return { depthsKm, leastDepthKm: isFine ? 40 : 12, rivalFactor: isFine ? 1.1 : 1.002 };
}

/** Walks up and down from a solution, letting the epicentre follow. Shallowest first. */
export function scanDepths(
  fit: EventFit,
  from: Trial,
  { depthsKm, leastDepthKm }: ScanPlan,
  isEpicentreHeld: boolean,
): DepthSample[] {
  const damping = isEpicentreHeld ? Infinity : 0;
  const samples: DepthSample[] = [];
  let leastMisfit = from.misfit;
  const visit = (previous: Trial, index: number): Trial => {
    const { trial, misfit } = settleAt(fit, previous, depthsKm[index], damping);
    const { position, normal } = trial;
    const [upKm, downKm] = [-1, 1].map(
      (side) => (depthsKm[index + side] ?? depthsKm[index]) - depthsKm[index],
    );
    const step = normal.stepAtDepth(clamp(normal.depthStepKm(damping, 0), upKm, downKm), damping);
    const isNear = Math.hypot(step.eastKm, step.northKm) < 10 + 3 * Math.abs(step.downKm);
    const promise = isNear
      ? { position: moved(position, step), misfit: trial.misfit - normal.gain(step) }
      : trial;
    samples[index] = { depthKm: depthsKm[index], misfit, promise };
    leastMisfit = Math.min(leastMisfit, misfit);
    return trial;
  };
  const firstBelow = depthsKm.filter((km) => km < from.position.depthKm).length;
  for (let index = firstBelow - 1, trial = from; index >= 0; index--) trial = visit(trial, index);
  for (let index = firstBelow, trial = from; index < depthsKm.length; index++) {
    trial = visit(trial, index);
    const { misfit } = samples[index];
    const isHopeless = misfit > 3 * leastMisfit + 0.3 && misfit > (samples[index - 1]?.misfit ?? 0);
    if (depthsKm[index] >= leastDepthKm && isHopeless) break;
  }
  return samples;
}

/** One evaluation serves where the linearised step of the epicentre is short; else it is refined. */
function settleAt(
  fit: EventFit,
  previous: Trial,
  depthKm: number,
  damping: number,
): { trial: Trial; misfit: number } {
  const downKm = depthKm - previous.position.depthKm;
  const lead = previous.normal.stepAtDepth(downKm, damping);
  const isSane = Math.hypot(lead.eastKm, lead.northKm) < 5 + 3 * Math.abs(downKm);
  const { latitude, longitude } = isSane ? moved(previous.position, lead) : previous.position;
  const start = { latitude, longitude, depthKm };
  const trial = fit.evaluate(start);
  const step = trial.normal.stepAtDepth(0, damping);
  const gain = trial.normal.gain(step);
  if (Math.hypot(step.eastKm, step.northKm) < 0.5 && gain < 0.3 * trial.misfit) {
    return { trial, misfit: trial.misfit - gain };
  }
  const limits = { shallowestKm: depthKm, deepestKm: depthKm, toleranceKm: 0.02, maxSteps: 12 };
  const settled = fit.refine(start, { ...limits, isEpicentreHeld: damping === Infinity });
  return { trial: settled, misfit: settled.misfit };
}
