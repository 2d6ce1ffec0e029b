import { scanDepths, type DepthSample, type ScanPlan } from './depth-scan';
import type { EventFit, Refinement } from './event-fit';
import { distinctMinima, isInRange, isWithin, type Minimum } from './minima';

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
  const searches = starts.map((start) => searchBeneath(fit, start, plan, limits));
  if (searches.length === 1) return searches[0];
  searches.sort((a, b) => a.minima[0].misfit - b.minima[0].misfit);
  return {
    minima: distinctMinima(
      searches.flatMap(({ minima }) => minima),
      0.1,
    ),
    scan: searches[0].scan,
  };
}

function searchBeneath(fit: EventFit, start: Minimum, plan: ScanPlan, limits: Refinement): Search {
  const minima = [fit.refine(start.position, limits)];
  const scan = scanDepths(fit, minima[0], plan, limits.isEpicentreHeld ?? false);
  if (limits.deepestKm === limits.shallowestKm) return { minima, scan };
  let least = minima[0].misfit;
  const promising = scan.filter(({ promise }) => promise.misfit <= plan.rivalFactor * least);
  promising.sort((a, b) => a.promise.misfit - b.promise.misfit);
  const known = [minima[0].position];
  let tries = 0;
  for (const {
    promise: { position, misfit },
  } of promising) {
    if (tries === MAX_DEPTH_STARTS || misfit > plan.rivalFactor * least) break;
    if (known.some((other) => isWithin(other, position, 0.3))) continue;
    tries++;
    known.push(position);
    const rival = fit.refine(position, limits);
    if (!isInRange(fit, rival)) continue;
    minima.push(rival);
    known.push(rival.position);
    least = Math.min(least, rival.misfit);
  }
  return { minima: distinctMinima(minima, 0.1), scan };
}
