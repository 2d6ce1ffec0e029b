import type { Relief } from '#core/elevation';
import { centroid, wrapLongitude, type Epicentre, type Position } from '#core/geodesy';
import { clamp, extent } from '#core/statistics';
import { terms } from '#core/terms';
import {
  innerOf,
  latitudeOf,
  MAP_MARGINS,
  MapFrame,
  MOST_PX_PER_DEG,
  northingOf,
  type Extent,
  type Margins,
} from './frame';
import { profileOf } from './profile-layer';
import type { Framing } from './scene';
import { alongLine, SECTION_MARGINS, SectionFrame, type SectionLine } from './section-frame';

/** Left clear on each side of the data, as a share of their span. */
const MAP_PADDING = 0.08;
const SECTION_PADDING = 0.07;
const LEAST_SPAN = { usual: { deg: 0.03, km: 1 }, close: { deg: 0.001, km: 0.1 } };
/** Symbols need room beside data that lie along a line: this share of the longer side. */
const LEAST_SIDE = 0.35;
const WHOLE_WORLD: Extent = { xMin: -180, xMax: 180, yMin: -55, yMax: 70 };
const PROFILE_STEPS = 100;

/** A `close` view is of a cluster's own shape, and takes in no surroundings and no surface. */
export type Fit = keyof typeof LEAST_SPAN;

type Range = readonly [low: number, high: number];

const spanOf = ([low, high]: Range): number => high - low;
const middleOf = ([low, high]: Range): number => (low + high) / 2;

function padded(range: Range, share: number, leastSpan: number): Range {
  const half = Math.max(spanOf(range), leastSpan) * (0.5 + share);
  return [middleOf(range) - half, middleOf(range) + half];
}

function once<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= make());
}

function heightOf(margins: Margins, width: number, tallness: number): number {
  const inner = innerOf({ width, height: 0 }, margins);
  return inner.width * (tallness || 0) + margins.top + margins.bottom;
}

/** The picture's middle less that of the box within its margins. */
function offCentre({ left, right, top, bottom }: Margins): [rightPx: number, downPx: number] {
  return [(left - right) / 2, (top - bottom) / 2];
}

/** Longitudes that run backward go on round the Earth, so a map may cross the date line. */
function mercatorRanges({ xMin, xMax, yMin, yMax }: Extent): [Range, Range] {
  return [[xMin, xMax < xMin ? xMax + 360 : xMax], extent([yMin, yMax].map(northingOf))];
}

export function mapFraming(places: readonly Epicentre[], fit: Fit = 'usual'): Framing<MapFrame> {
  return {
    axes: { x: { label: terms.longitude, unit: '°E' }, y: { label: terms.latitude, unit: '°N' } },
    extent: once(() => {
      if (places.length === 0) return WHOLE_WORLD;
      const meridian = centroid(places).longitude;
      const across = extent(
        places.map(({ longitude }) => meridian + wrapLongitude(longitude - meridian)),
      );
      const [south, north] = extent(places.map(({ latitude }) => latitude));
      const up: Range = [northingOf(south), northingOf(north)];
      const leastDeg = Math.max(
        LEAST_SPAN[fit].deg,
        LEAST_SIDE * Math.max(spanOf(across), spanOf(up)),
      );
      const [xMin, xMax] = padded(across, MAP_PADDING, leastDeg);
      const [yMin, yMax] = padded(up, MAP_PADDING, leastDeg).map(latitudeOf);
      return { xMin, xMax, yMin, yMax };
    }),
    frameOf(shown, size) {
      const [across, up] = mercatorRanges(shown);
      const { width, height } = innerOf(size, MAP_MARGINS);
      const tightest = Math.min(width / spanOf(across), height / spanOf(up));
      const pxPerDeg = clamp(tightest, width / 360, MOST_PX_PER_DEG);
      const centre = { latitude: latitudeOf(middleOf(up)), longitude: middleOf(across) };
      const centred = new MapFrame({ centre, pxPerDeg }, size);
      return new MapFrame(centred.panned(...offCentre(MAP_MARGINS)), size);
    },
    heightFor(shown, width) {
      const [across, up] = mercatorRanges(shown);
      return heightOf(MAP_MARGINS, width, spanOf(up) / spanOf(across));
    },
  };
}

export function sectionFraming(
  line: SectionLine,
  positions: readonly Position[],
  relief?: Relief,
  fit: Fit = 'usual',
): Framing<SectionFrame> {
  const stretch = line.stretch ?? 1;
  const rangesOf = ({ xMin, xMax, yMin, yMax }: Extent): [Range, Range] => [
    extent([xMin, xMax]),
    extent([yMin, yMax]),
  ];
  return {
    axes: { x: { label: terms.distance, unit: 'km' }, y: { label: terms.depth, unit: 'km' } },
    extent: once(() => sectionExtent(line, positions, fit, relief)),
    frameOf(shown, size) {
      const [along, down] = rangesOf(shown);
      const { width, height } = innerOf(size, SECTION_MARGINS);
      const pxPerKm = Math.min(width / spanOf(along), height / (stretch * spanOf(down)), 1e5);
      // Height to spare goes under the data, where there is earth and not air.
      const depthKm = down[0] > 0 ? middleOf(down) : down[0] + height / (2 * stretch * pxPerKm);
      const centred = new SectionFrame(line, { alongKm: middleOf(along), depthKm, pxPerKm }, size);
      return new SectionFrame(line, centred.panned(...offCentre(SECTION_MARGINS)), size);
    },
    heightFor(shown, width) {
      const [along, down] = rangesOf(shown);
      return heightOf(SECTION_MARGINS, width, (stretch * spanOf(down)) / spanOf(along));
    },
  };
}

/** The data, and the ground above them unless they lie deep for their size. */
function sectionExtent(
  line: SectionLine,
  positions: readonly Position[],
  fit: Fit,
  relief?: Relief,
): Extent {
  if (positions.length === 0) return { xMin: -10, xMax: 10, yMin: -1, yMax: 10 };
  const along = extent(positions.map(alongLine(line)));
  const [topKm, bottomKm] = extent(positions.map(({ depthKm }) => depthKm));
  const stretch = line.stretch ?? 1;
  const sizeKm = Math.max(1.5 * (bottomKm - topKm), spanOf(along) / stretch);
  // One event alone has no size, and is best seen under the surface.
  const hasSurface = fit === 'usual' && (topKm <= sizeKm || positions.length < 3);
  const leastSpanKm = LEAST_SPAN[fit].km;
  const deepKm = Math.max(bottomKm - (hasSurface ? Math.min(topKm, 0) : topKm), leastSpanKm);
  const [xMin, xMax] = padded(
    along,
    SECTION_PADDING,
    Math.max(leastSpanKm, LEAST_SIDE * deepKm * stretch),
  );
  const heightsM = relief && hasSurface ? profileOf(relief, line, [xMin, xMax], PROFILE_STEPS) : [];
  const groundKm = Math.min(0, ...heightsM.map(({ heightM }) => -heightM / 1000 || 0));
  const down: Range = [hasSurface ? Math.min(topKm, groundKm) : topKm, bottomKm];
  const leastKm = Math.max(leastSpanKm, spanOf(down));
  const marginKm = Math.max(SECTION_PADDING * leastKm, (0.03 * (xMax - xMin)) / stretch);
  const [yMin, yMax] = padded(down, marginKm / leastKm, leastKm);
  // Stations stand on the ground.
  return { xMin, xMax, yMin: hasSurface ? yMin - marginKm : yMin, yMax };
}
