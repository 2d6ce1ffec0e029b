import { InputError } from '#core/problem';
import type { Constraint } from './constraints';
import { problems } from './messages';
import { WAVES, type Unknowns } from './unknowns';

/** For each wave, its velocities' columns from the top layer down. */
function stacks(unknowns: Unknowns): number[][] {
  return WAVES.map((wave) =>
    Array.from({ length: unknowns.regionCount }, (_, region) => unknowns.velocity(wave, region)),
  );
}

/**
 * On a step from `values`: each layer stays at least as fast as the one above. Layers that are
 * neither free nor fixed have no rays; they bind nothing, and `withoutSlowLayers` moves them after.
 */
export function orderConstraints(
  unknowns: Unknowns,
  values: readonly number[],
  free: ReadonlySet<number>,
  fixed: ReadonlySet<number>,
): Constraint[] {
  return stacks(unknowns).flatMap((stack) => {
    const binding = stack.filter((column) => free.has(column) || fixed.has(column));
    return binding.slice(1).flatMap((below, index) => {
      const above = binding[index];
      const terms = [[below, 1] as const, [above, -1] as const].filter(([at]) => free.has(at));
      const bound = values[above] - values[below];
      return terms.length > 0 ? [{ terms, bound, isEquality: false }] : [];
    });
  });
}

/** Raises each layer to the velocity of the one above, as far as the `settled` ones allow. */
export function withoutSlowLayers(
  unknowns: Unknowns,
  values: readonly number[],
  settled: ReadonlySet<number>,
): number[] {
  const ordered = [...values];
  for (const stack of stacks(unknowns)) {
    let floorKmS = 0;
    stack.forEach((column, layer) => {
      const ceiling = stack.slice(layer).find((below) => settled.has(below));
      const ceilingKmS = ceiling === undefined ? Infinity : values[ceiling];
      floorKmS = ordered[column] = Math.max(floorKmS, Math.min(values[column], ceilingKmS));
    });
  }
  return ordered;
}

/** Refuses fixed layers that themselves break the rule. */
export function checkFixedOrder(
  unknowns: Unknowns,
  values: readonly number[],
  fixed: ReadonlySet<number>,
): void {
  const ordered = withoutSlowLayers(unknowns, values, fixed);
  const slow = [...fixed].find((column) => ordered[column] !== values[column]);
  if (slow === undefined) return;
  throw new InputError(problems.fixedSlowLayer((slow % unknowns.regionCount) + 1));
}
