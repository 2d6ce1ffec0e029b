import { joinTexts, type Text } from '#core/text';
import type { Cut } from '#figures/blocks/cut';
import { words } from '#figures/blocks/messages';
import { formatSignificant } from '#page/state/index';

export const CUTS = ([0, 1, 2] as const).map((value) => ({ value, label: words.cuts[value] }));

/** "Vp, x from −5 to 5 km". */
export function titleOf(what: Text, { axis, rangeKm }: Cut): Text {
  const [from, to] = rangeKm.map((km) => formatSignificant(km, 4));
  return joinTexts([what, words.slab(axis, from, to)], ', ');
}
