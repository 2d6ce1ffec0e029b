import type { Text } from '#core/text';
import { colours } from '#figures/look';
import type { CatalogueEvent } from '../method/catalogue-event';
import type { Filter } from '../method/filter';

/** The events of one zone, or all of them, in order of time. */
export type Group = Readonly<{
  label: Text;
  colour: string;
  events: readonly CatalogueEvent[];
  polygon?: Filter['polygon'];
  maxMagnitude?: number;
}>;

/** A zone, an overlay or a type keeps one colour in every picture. */
export function nthColour(index: number): string {
  const { series } = colours();
  return series[index % series.length];
}
