import type { NodalPlane } from '#core/double-couple';
import type { Position } from '#core/geodesy';
import { formatNumber } from '#figures/figures';
import type { MapMechanism } from '#figures/map/beach-ball';

type OfEvent = Omit<MapMechanism, keyof NodalPlane> & Readonly<{ solution: NodalPlane | null }>;
type OfComposite = Readonly<{ id: string; origin: Position; mechanism?: NodalPlane }>;

/** Those that have a mechanism, as a map takes them. */
export function ballsOf(
  events: readonly OfEvent[],
  composites: readonly OfComposite[] = [],
): MapMechanism[] {
  return [
    ...events.flatMap(({ solution, ...event }) => (solution ? { ...event, ...solution } : [])),
    ...composites.flatMap(({ id, origin, mechanism }) =>
      mechanism ? { id, ...origin, ...mechanism, isComposite: true } : [],
    ),
  ];
}

/** "125/88/−3": strike, dip and rake. */
export function planeLabel({ strikeDeg, dipDeg, rakeDeg }: NodalPlane): string {
  return [strikeDeg, dipDeg, rakeDeg].map((angle) => formatNumber(angle, 0)).join('/');
}
