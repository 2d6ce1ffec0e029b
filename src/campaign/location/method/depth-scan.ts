import { clamp } from '#core/statistics';
import { atDepth, DEEPEST_KM, loosened, moved, type EventFit, type Trial } from './event-fit';
import { lengthKm, type Position } from '#core/geodesy';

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
    const depthKm = depthsKm[index];
    const { trial, misfit } = settleAt(fit, previous, depthKm, damping);
    const { position, normal } = trial;
    const upKm = depthsKm[Math.max(index - 1, 0)] - depthKm;
    const downKm = depthsKm[Math.min(index + 1, depthsKm.length - 1)] - depthKm;
    const step = normal.stepAtDepth(clamp(normal.depthStepKm(damping, 0), upKm, downKm), damping);
    const isNear = lengthKm(step) < 10 + 3 * Math.abs(step.downKm);
    const promise = isNear
      ? { position: moved(position, step), misfit: trial.misfit - normal.gain(step) }
      : { position, misfit: trial.misfit };
    samples.push({ depthKm, misfit, promise });
    leastMisfit = Math.min(leastMisfit, misfit);
    return trial;
  };
  let firstBelow = 0;
  while (firstBelow < depthsKm.length && depthsKm[firstBelow] < from.position.depthKm) firstBelow++;
  for (let index = firstBelow - 1, trial = from; index >= 0; index--) trial = visit(trial, index);
  samples.reverse();
  for (let index = firstBelow, trial = from; index < depthsKm.length; index++) {
    trial = visit(trial, index);
    const { misfit } = samples[index];
    const isHopeless =
      misfit > 3 * leastMisfit + 0.3 && misfit > (index > 0 ? samples[index - 1].misfit : 0);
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
  const isSane = lengthKm(lead) < 5 + 3 * Math.abs(downKm);
  const { latitude, longitude } = isSane ? moved(previous.position, lead) : previous.position;
  const start = { latitude, longitude, depthKm };
  const trial = fit.evaluate(start);
  const step = trial.normal.stepAtDepth(0, damping);
  const gain = trial.normal.gain(step);
  if (lengthKm(step) < 0.5 && gain < 0.3 * trial.misfit) {
    return { trial, misfit: trial.misfit - gain };
  }
  const settled = fit.refine(start, loosened(atDepth(depthKm, damping === Infinity), 0.02, 12));
  return { trial: settled, misfit: settled.misfit };
}
