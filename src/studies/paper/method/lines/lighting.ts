import { clamp, extent, median } from '#core/statistics';
import { fitRobustly } from '../geometry/robust-line';

const LEAST_PLACES = 12;
/** Contrast that changes by less than this factor over the lines is left as it is. */
const LEAST_CHANGE = 1.6;
/** No place is taken to have less than this share of the usual light, or more than its inverse. */
const DIMMEST = 0.3;

/**
 * A lamp to one side dims the lines of a photograph steadily. From their contrasts at places along
 * one axis, gives the light at any place, as a multiple of the usual.
 */
export function lightAlong(
  samples: readonly Readonly<{ place: number; contrast: number }>[],
): (place: number) => number {
  const byPlace: number[][] = [];
  for (const { place, contrast } of samples) (byPlace[place] ??= []).push(contrast);
  const most = Math.max(0, ...Object.values(byPlace).map(({ length }) => length));
  // Beside the lines, only dust and the tips of an earthquake have contrast.
  const places = [...byPlace.keys()].filter((place) => byPlace[place]?.length > most / 2);
  if (places.length < LEAST_PLACES) return () => 1;
  const contrasts = places.map((place) => median(byPlace[place]));
  const { slope, intercept } = fitRobustly(places, contrasts);
  const [dim, bright] = extent(extent(places).map((place) => intercept + slope * place));
  if (bright < LEAST_CHANGE * dim) return () => 1;
  const usual = (dim + bright) / 2;
  return (place) => clamp((intercept + slope * place) / usual, DIMMEST, 1 / DIMMEST);
}
