import type { Position } from '#core/geodesy';
import { scanDepths, type DepthSample, type ScanPlan } from './depth-scan';
import type { EventFit, Refinement } from './event-fit';
import { distinctMinima, isInRange, separationKm, type Minimum } from './minima';

const MAX_DEPTH_STARTS = 4;

/** `minima` begins with the best. */
export type Search = Readonly<{ minima: Minimum[]; scan: DepthSample[] }>;

/** Scans depth beneath each start, and refines wherever the scan promises a rival minimum. */
export function searchDepths(
  fit: EventFit,
  starts: readonly Minimum[],
  plan: ScanPlan,
  limits: Refinement,
): Search {
  const isDepthHeld = limits.deepestKm === limits.shallowestKm;
  const searches = starts.map((start) => {
    const minima = [fit.refine(start.position, limits)];
    const scan = scanDepths(fit, minima[0], plan, limits.isEpicentreHeld ?? false);
    const promises = isDepthHeld
      ? []
      : scan.map(({ promise }) => promise).sort((a, b) => a.misfit - b.misfit);
    const tried: Position[] = [];
    for (const { position, misfit } of promises) {
      const least = Math.min(...minima.map((minimum) => minimum.misfit));
      if (tried.length === MAX_DEPTH_STARTS || misfit > plan.rivalFactor * least) break;
      const known = [...tried, ...minima.map((minimum) => minimum.position)];
      if (known.some((other) => separationKm(other, position) < 0.3)) continue;
      tried.push(position);
      const rival = fit.refine(position, limits);
      if (isInRange(fit, rival)) minima.push(rival);
    }
    return { minima: distinctMinima(minima, 0.1), scan };
  });
  searches.sort((a, b) => a.minima[0].misfit - b.minima[0].misfit);
  return {
    minima: distinctMinima(
      searches.flatMap(({ minima }) => minima),
      0.1,
    ),
    scan: searches[0].scan,
  };
}
