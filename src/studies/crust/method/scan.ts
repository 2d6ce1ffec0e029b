import type { Outcome } from '#core/problem';
import type { Interface, SpReading } from '#core/sp-reading';
import { problems } from './messages';
import type { CrustLayer } from './model';
import { sMinusSpS } from './rays';

/** Two readings give an RMS, but no way to tell a wrong one. */
export const LEAST_READINGS = 3;
const STEP_KM = 0.5;

export type ScanPoint = Readonly<{ depthKm: number; rmsS: number }>;

/** One interface to move, with all else held. */
export type Trial = Readonly<{
  kind: Interface;
  fromKm: number;
  toKm: number;
  layersAt(depthKm: number): CrustLayer[];
}>;

export type Scan = Readonly<{
  /** Empty if there are too few readings. */
  curve: ScanPoint[];
  depthKm: Outcome<number>;
  used: SpReading[];
  /** Those whose events lie above the interface, and so sent no converted wave from it. */
  above: SpReading[];
}>;

/** The depth of least RMS. Events that turn out to lie above it are dropped, and the scan repeated. */
export function scanInterface(readings: readonly SpReading[], trial: Trial): Scan {
  let used = readings.filter(({ depthKm }) => depthKm > trial.fromKm);
  for (;;) {
    const kept = new Set(used);
    const above = readings.filter((reading) => !kept.has(reading));
    if (used.length < LEAST_READINGS) {
      const problem = problems.fewReadings(trial.kind, used.length, LEAST_READINGS);
      return { curve: [], depthKm: { problem }, used, above };
    }
    const curve = rmsCurve(used, trial);
    const best = curve.reduce((at, { rmsS }, index) => (rmsS < curve[at].rmsS ? index : at), 0);
    const isInside = best > 0 && best < curve.length - 1;
    const bestKm = isInside ? vertexKm(curve, best) : curve[best].depthKm;
    const below = used.filter(({ depthKm }) => depthKm > bestKm);
    if (below.length < used.length) used = below;
    else {
      const depthKm = isInside
        ? { value: bestKm }
        : { problem: problems.atEdge(trial.kind, bestKm) };
      return { curve, depthKm, used, above };
    }
  }
}

function rmsCurve(readings: readonly SpReading[], trial: Trial): ScanPoint[] {
  const { kind, fromKm, toKm, layersAt } = trial;
  const steps = Math.max(2, Math.round((toKm - fromKm) / STEP_KM));
  return Array.from({ length: steps + 1 }, (_, step) => {
    const depthKm = fromKm + ((toKm - fromKm) * step) / steps;
    const layers = layersAt(depthKm);
    let squares = 0;
    for (const reading of readings) {
      // Below an event, the wave is taken to convert at the source, which keeps the curve unbroken.
      squares += (reading.sMinusSpS - sMinusSpS(layers, reading, kind)) ** 2;
    }
    return { depthKm, rmsS: Math.sqrt(squares / readings.length) };
  });
}

/** S − Sp is nearly linear in depth, so the squared RMS is nearly a parabola. */
function vertexKm(curve: readonly ScanPoint[], best: number): number {
  const [before, at, after] = curve.slice(best - 1, best + 2).map(({ rmsS }) => rmsS ** 2);
  const stepKm = curve[best + 1].depthKm - curve[best].depthKm;
  return curve[best].depthKm + (stepKm * (before - after)) / (2 * (before - 2 * at + after));
}
