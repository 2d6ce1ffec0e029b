import type { Solved } from './appraisal';
import type { EventFit, Refinement } from './event-fit';
import { separationKm, type Minimum } from './minima';

/** Within this of where rays were traced, the corrected tables are good to a few milliseconds. */
const NEAR_KM = 0.6;
const MAX_TRACINGS = 3;

/** Takes a minimum that was found in tables of times to the one of true rays. */
export function polish(fit: EventFit, rough: Minimum, limits: Refinement): Minimum {
  if (!fit.fan.sharpen) return rough;
  let best = rough;
  for (let count = 0; count < MAX_TRACINGS; count++) {
    const traced = best.position;
    fit.fan.sharpen(traced);
    best = fit.refine(traced, limits);
    if (separationKm(traced, best.position) < NEAR_KM) break;
  }
  return best;
}

/** Polishes a search's best minimum. Its other misfits move alike, so that they still compare. */
export function sharpened(solved: Solved): Solved {
  const { fit, search, holds, freedom, shallowestKm } = solved;
  if (!fit.fan.sharpen) return solved;
  const [rough, ...others] = search.minima;
  const heldKm = holds.depthKm !== undefined || freedom < 0 ? rough.position.depthKm : undefined;
  const best = polish(fit, rough, {
    shallowestKm: heldKm ?? shallowestKm,
    deepestKm: heldKm,
    isEpicentreHeld: !!holds.epicentre,
  });
  const moved = <Sample extends { misfit: number }>(sample: Sample): Sample => ({
    ...sample,
    misfit: Math.max(0, sample.misfit + best.misfit - rough.misfit),
  });
  return {
    ...solved,
    search: { minima: [best, ...others.map(moved)], scan: search.scan.map(moved) },
  };
}
