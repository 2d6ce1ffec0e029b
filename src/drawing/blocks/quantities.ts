import { extent } from '#core/statistics';
import { verbatim, type Text } from '#core/text';
import type { Speeds } from '#core/velocity-model';
import type { SolvedBlocks, SolvedRegion } from '#methods/inversion/result';
import { words } from './messages';

type Speed = 'vp' | 'vs';

/** Something to colour a result's cells by. */
export type Quantity = Readonly<{
  label: Text;
  unit?: string;
  decimals: number;
  speeds: readonly Speed[];
  /** An estimate is masked where it is poorly resolved; a measure of quality only where no ray passes. */
  kind: 'velocity' | 'change' | 'quality';
  valueOf(region: SolvedRegion, start: Speeds): number | null;
}>;

function quantitiesOf(speed: Speed, name: string, wave: 'p' | 's') {
  const speeds = [speed];
  const kmS = `${speed}KmS` as const;
  return {
    velocity: {
      label: verbatim(name),
      unit: 'km/s',
      decimals: 2,
      speeds,
      kind: 'velocity',
      valueOf: (region) => region[kmS],
    },
    change: {
      label: words.change(name),
      unit: '%',
      decimals: 1,
      speeds,
      kind: 'change',
      valueOf: (region, start) => 100 * (region[kmS] / start[kmS] - 1),
    },
    error: {
      label: words.error(name),
      unit: 'km/s',
      decimals: 3,
      speeds,
      kind: 'velocity',
      valueOf: (region) => region[`${speed}ErrorKmS`],
    },
    resolution: {
      label: words.resolution(name),
      decimals: 2,
      speeds,
      kind: 'quality',
      valueOf: (region) => (region.fixed ? null : region[`${speed}Resolution`]),
    },
    rays: {
      label: words.rays(wave.toUpperCase()),
      decimals: 0,
      speeds,
      kind: 'quality',
      valueOf: (region) => region[`${wave}Rays`],
    },
  } satisfies Record<string, Quantity>;
}

const [P, S] = [quantitiesOf('vp', 'Vp', 'p'), quantitiesOf('vs', 'Vs', 's')];

export const QUANTITIES = {
  vp: P.velocity,
  vs: S.velocity,
  vpVs: {
    label: words.ratio,
    decimals: 2,
    speeds: ['vp', 'vs'],
    kind: 'velocity',
    valueOf: ({ vpKmS, vsKmS }) => vpKmS / vsKmS,
  },
  vpChange: P.change,
  vsChange: S.change,
  vpError: P.error,
  vsError: S.error,
  vpResolution: P.resolution,
  vsResolution: S.resolution,
  pRays: P.rays,
  sRays: S.rays,
} satisfies Record<string, Quantity>;
export type QuantityId = keyof typeof QUANTITIES;

/** A region with less resolution than this owes its velocity mostly to the start. */
export const USUAL_LEAST_RESOLUTION = 0.5;

/** For each region, its value; null where it is masked. */
export function regionValues(
  model: SolvedBlocks,
  start: readonly Speeds[],
  quantity: Quantity,
  leastResolution: number,
): (number | null)[] {
  return model.regions.map((region, index) => {
    const isKnown = quantity.speeds.every(
      (speed) =>
        region[speed === 'vp' ? 'pRays' : 'sRays'] > 0 &&
        (quantity.kind === 'quality' || region[`${speed}Resolution`] >= leastResolution),
    );
    return isKnown || region.fixed ? quantity.valueOf(region, start[index]) : null;
  });
}

export type Shading = Readonly<{
  regions: readonly { fixed: boolean }[];
  values: readonly (number | null)[];
}>;

/** The ends of one colour scale for several pictures. Fixed regions, often far slower, do not stretch it. */
export function rangeOf(quantity: Quantity, shadings: readonly Shading[]): [number, number] {
  const free = shadings.flatMap(({ regions, values }) =>
    values.flatMap((value, at) => (value === null || regions[at].fixed ? [] : [value])),
  );
  const [least, most] = free.length > 0 ? extent(free) : [0, 0];
  const step = 10 ** -quantity.decimals;
  const reach = Math.max(-least, most, step);
  return quantity.kind === 'change' ? [-reach, reach] : [least, Math.max(most, least + step)];
}
