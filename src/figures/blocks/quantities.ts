import { chunked } from '#core/lists';
import { trustIn, type SolvedBlocks, type SolvedRegion } from '#core/solved-model';
import { extent, mean, sum } from '#core/statistics';
import { verbatim, type Text } from '#core/text';
import type { Speeds } from '#core/velocity-model';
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
  /** Whether `reference` is the mean at the region's depths, and not its start. */
  isLateral?: boolean;
  valueOf(region: SolvedRegion, reference: Speeds): number | null;
}>;

function quantitiesOf(speed: Speed, name: string, wave: 'p' | 's') {
  const speeds = [speed];
  const kmS = `${speed}KmS` as const;
  const departure = {
    unit: '%',
    decimals: 1,
    speeds,
    kind: 'change',
    valueOf: (region: Speeds, reference: Speeds) => 100 * (region[kmS] / reference[kmS] - 1),
  } as const;
  return {
    velocity: {
      label: verbatim(name),
      unit: 'km/s',
      decimals: 2,
      speeds,
      kind: 'velocity',
      valueOf: (region) => region[kmS],
    },
    anomaly: { ...departure, label: words.anomaly(name), isLateral: true },
    change: { ...departure, label: words.change(name) },
    error: {
      label: words.error(name),
      unit: 'km/s',
      decimals: 3,
      speeds,
      kind: 'quality',
      valueOf: (region) => region[`${speed}PosteriorErrorKmS`] ?? null,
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
  vpAnomaly: P.anomaly,
  vsAnomaly: S.anomaly,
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
  const references = quantity.isLateral ? meansAtDepth(model) : start;
  return model.regions.map((region, index) => {
    const isKnown = quantity.speeds.every(
      (speed) =>
        region[speed === 'vp' ? 'pRays' : 'sRays'] > 0 &&
        (quantity.kind === 'quality' || region[`${speed}Resolution`] >= leastResolution),
    );
    return isKnown || region.fixed ? quantity.valueOf(region, references[index]) : null;
  });
}

/** For each region, the mean of the levels that its cells lie in. Resolution weighs a level's cells. */
function meansAtDepth({ cells, regions, zKm }: SolvedBlocks): Speeds[] {
  const trust = trustIn(regions);
  const beside = regions.map((): Speeds[] => []);
  for (const level of chunked(cells, cells.length / (zKm.length - 1))) {
    const meanOf = (kmS: keyof Speeds): number =>
      sum(level.map((at) => trust[at] * regions[at][kmS])) / sum(level.map((at) => trust[at]));
    const speeds = { vpKmS: meanOf('vpKmS'), vsKmS: meanOf('vsKmS') };
    for (const at of level) beside[at].push(speeds);
  }
  return beside.map((levels) => ({
    vpKmS: mean(levels.map(({ vpKmS }) => vpKmS)),
    vsKmS: mean(levels.map(({ vsKmS }) => vsKmS)),
  }));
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
