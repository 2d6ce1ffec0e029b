import { centroid, lengthKm, SurfacePoint, type Position } from '#core/geodesy';
import type { Origin } from '#core/origin';
import { clamp, extent, quantile } from '#core/statistics';
import { eventNamed } from '#core/terms';
import { words } from './messages';
import { formatNumber, formatSignificant } from '../figures';
import { colours, t, withUnit } from '../look';
import { sequential } from '../scales';
import { roundStep, type Frame, type Layer, type LegendEntry, type Numbers } from './layer';
import { SectionFrame } from './section-frame';
import { drawSpecks, spotsOf } from './spots';

export type MapEvent = Position &
  Partial<Pick<Origin, 'covarianceKm2' | 'errorFreedom'>> &
  Readonly<{ id: string; magnitude?: number | null }>;

export type EventOptions = Readonly<{
  onpick?(event: MapEvent): unknown;
  /** Fixes the ends of the colour scale, so that two pictures agree. */
  depthRangeKm?: readonly [number, number];
  /** Events, the largest first, whose scale of sizes these are to share. */
  sizedLike?: readonly MapEvent[];
  /** One colour for all, in place of depth. */
  colour?: string;
}>;

const SHADES = 24;
/** Beyond this many in view, all but the largest are drawn as specks. */
const MOST_DISCS = 2500;
const MOST_FRAMED = 2000;
const REACH_PX = 7;
const UNSIZED_PX = 3;

/** The events of `events.list` that have an origin. */
export function locatedEvents(
  rows: readonly { id: string; magnitude: number | null; origin: Omit<MapEvent, 'id'> | null }[],
): MapEvent[] {
  const located: MapEvent[] = [];
  for (const { id, magnitude, origin } of rows) {
    if (!origin) continue;
    const { latitude, longitude, depthKm, covarianceKm2, errorFreedom } = origin;
    located.push({ id, magnitude, latitude, longitude, depthKm, covarianceKm2, errorFreedom });
  }
  return located;
}

/** Events sized by magnitude and coloured by depth, on a map or in a section. */
export function eventLayer(given: readonly MapEvent[], options: EventOptions = {}): Layer<Frame> {
  const events = largestFirst(given);
  const { radiusOf, legend: sizeLegend } = sizeScale(options.sizedLike ?? events);
  const { shadeAt, shades, legend: depthLegend } = depthScale(events, options);
  const spotsIn = spotsOf(events);
  return {
    name: given.length > 0 ? words.events : undefined,
    draw(pen, frame) {
      const spots = spotsIn(frame);
      const discCount = spots.count > MOST_DISCS ? MOST_DISCS / 10 : spots.count;
      drawSpecks(pen, frame, spots, discCount, shadeAt, shades);
      const { surface } = colours();
      for (let spot = 0; spot < discCount; spot++) {
        const [x, y, index] = [spots.xs[spot], spots.ys[spot], spots.indexes[spot]];
        const style = { fill: shades[shadeAt(index)], stroke: surface, widthPx: 0.6, opacity: 0.9 };
        pen.shape(style, (path) => path.circle(x, y, radiusOf(events[index].magnitude)));
      }
    },
    hit(pixel, frame) {
      let [nearest, leastPx]: [MapEvent | null, number] = [null, Infinity];
      const { count, xs, ys, indexes } = spotsIn(frame);
      for (let spot = 0; spot < count; spot++) {
        if (Math.abs(xs[spot] - pixel.x) > 2 * REACH_PX) continue;
        const event = events[indexes[spot]];
        const awayPx = Math.hypot(xs[spot] - pixel.x, ys[spot] - pixel.y);
        if (awayPx >= leastPx || awayPx > Math.max(REACH_PX, radiusOf(event.magnitude))) continue;
        [nearest, leastPx] = [event, awayPx];
      }
      const found = nearest;
      return found && { label: describe(found), pick: options.onpick?.bind(null, found) };
    },
    legend: () => [...depthLegend(), ...sizeLegend()],
    numbers: (frame) => numbersOf(given, frame),
  };
}

/** A ring round the selected event. It is a layer apart, so that selecting sorts nothing again. */
export function selectionLayer(position: Position | null | undefined): Layer<Frame> {
  return {
    isScreenOnly: true,
    draw(pen, frame) {
      if (!position) return;
      const { x, y } = frame.pixelOf(position);
      const { text, surface } = colours();
      pen.shape({ stroke: surface, widthPx: 4 }, (path) => path.circle(x, y, 7));
      pen.shape({ stroke: text, widthPx: 1.8 }, (path) => path.circle(x, y, 7));
    },
  };
}

function largestFirst(events: readonly MapEvent[]): readonly MapEvent[] {
  for (let at = 1; at < events.length; at++)
    if (sizeOf(events[at]) > sizeOf(events[at - 1]))
      return [...events].sort((one, other) => sizeOf(other) - sizeOf(one));
  return events;
}

function sizeOf({ magnitude }: MapEvent): number {
  return magnitude ?? -99;
}

function numbersOf(events: readonly MapEvent[], frame: Frame): Numbers {
  const columns = ['event', 'latitude', 'longitude', 'depth_km', 'magnitude'];
  const rows = events.map((one) => [
    one.id,
    one.latitude,
    one.longitude,
    one.depthKm,
    one.magnitude ?? null,
  ]);
  if (!(frame instanceof SectionFrame)) return { columns, rows };
  return {
    columns: [...columns, 'along_km'],
    rows: rows.map((row, index) => [...row, frame.alongKm(events[index])]),
  };
}

function describe({ id, depthKm, magnitude }: MapEvent): string {
  const size = typeof magnitude === 'number' ? ` · M ${formatNumber(magnitude, 1)}` : '';
  return `${t(eventNamed(id))} · ${formatNumber(depthKm, 1)} km${size}`;
}

/** The events come largest first. */
function sizeScale(events: readonly MapEvent[]): {
  radiusOf(magnitude?: number | null): number;
  legend(): LegendEntry[];
} {
  const greatest = events.at(0)?.magnitude ?? null;
  let last = events.length - 1;
  while (last > 0 && typeof events[last].magnitude !== 'number') last--;
  const least = Math.floor(events.at(last)?.magnitude ?? 0);
  const most = Math.ceil(greatest ?? 0);
  // Events of one magnitude lie mid-scale, and are not all of the least size.
  const low = most === least ? least - 1 : least;
  const high = Math.max(most, low + 2);
  const radiusOf = (magnitude?: number | null): number =>
    typeof magnitude === 'number' ? 1.8 * 5 ** ((magnitude - low) / (high - low)) : UNSIZED_PX;
  const sizes = [low, Math.round((low + high) / 2), high].map((magnitude) => ({
    label: formatNumber(magnitude, 0),
    radiusPx: radiusOf(magnitude),
  }));
  return {
    radiusOf,
    legend: () => (greatest !== null ? [{ kind: 'sizes', label: t(words.magnitude), sizes }] : []),
  };
}

function depthScale(
  events: readonly MapEvent[],
  { colour, depthRangeKm }: EventOptions,
): { shadeAt(index: number): number; shades: string[]; legend(): LegendEntry[] } {
  if (colour || events.length === 0)
    return { shadeAt: () => 0, shades: [colour ?? ''], legend: () => [] };
  const depthsKm = new Float64Array(events.length);
  for (let at = 0; at < events.length; at++) depthsKm[at] = events[at].depthKm;
  const [topKm, bottomKm] = depthRangeKm ?? usualRange(depthsKm);
  const [leastKm, greatestKm] = extent(depthsKm);
  const ends: [string, string] = [
    `${leastKm < topKm ? '≤ ' : ''}${formatSignificant(topKm)}`,
    `${greatestKm > bottomKm ? '≥ ' : ''}${formatSignificant(bottomKm)}`,
  ];
  return {
    shadeAt: (index) =>
      Math.round((SHADES - 1) * clamp((depthsKm[index] - topKm) / (bottomKm - topKm), 0, 1)),
    shades: Array.from({ length: SHADES }, (_, shade) => sequential(shade / (SHADES - 1))),
    legend: () => [
      { kind: 'ramp', label: withUnit(words.depth, 'km'), colourAt: sequential, ends },
    ],
  };
}

/** A few strays must not leave all the other events one colour. */
export function usualRange(depthsKm: ArrayLike<number>): [number, number] {
  const [lowKm, highKm] = [quantile(depthsKm, 0.02), quantile(depthsKm, 0.98)];
  const stepKm = roundStep(Math.max(highKm - lowKm, 1) / 4);
  const topKm = Math.floor(lowKm / stepKm) * stepKm;
  return [topKm, Math.max(topKm + stepKm, Math.ceil(highKm / stepKm) * stepKm)];
}

/** What a first view should hold: the events, or an even sample of very many, without the strays. */
export function mainCluster<Event extends Position>(all: readonly Event[]): Event[] {
  const stride = Math.ceil(all.length / MOST_FRAMED);
  const events = all.filter((_, index) => index % stride === 0);
  const middle = new SurfacePoint(centroid(events));
  const awayKm = events.map((event) => lengthKm(middle.offsetTo(new SurfacePoint(event))));
  const depthsKm = events.map(({ depthKm }) => depthKm);
  const limitOf = (valuesKm: number[]): number => 2 * Math.max(quantile(valuesKm, 0.9), 2);
  const [farKm, deepKm] = [limitOf(awayKm), limitOf(depthsKm)];
  return events.filter((_, index) => awayKm[index] <= farKm && depthsKm[index] <= deepKm);
}
