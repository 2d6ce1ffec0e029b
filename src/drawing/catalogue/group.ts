import type { Text } from '#core/text';
import type { CatalogueEvent } from '#methods/catalogue/catalogue-event';
import type { Filter } from '#methods/catalogue/filter';
import { colours } from '../look';

/** The events of one zone, or all of them, in order of time. */
export type Group = Readonly<{
  label: Text;
  colour: string;
  events: readonly CatalogueEvent[];
  polygon?: Filter['polygon'];
}>;

/** A zone, an overlay or a type keeps one colour in every picture. */
export function nthColour(index: number): string {
  const { series } = colours();
  return series[index % series.length];
}
