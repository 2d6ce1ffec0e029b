import { contours } from 'd3-contour';
import type { CatalogueColumn } from '#core/catalogue-column';
import type { Epicentre } from '#core/geodesy';
import { extent } from '#core/statistics';
import { formatSignificant } from '#figures/figures';
import { colours, withUnit } from '#figures/look';
import { multiples, roundStep, type Layer } from '#figures/map/layer';
import { traceLine } from '#figures/pen';
import { sequential } from '#figures/scales';
import { columnReader } from '../method/columns';
import { insideTest } from '../method/filter';
import { smoothedMap, type Sample, type SmoothedMap } from '../method/smoothed-map';
import type { Group } from './group';

const LEAST_BANDS = 6;
const RELAXING_PASSES = 6;
/** A smaller ring would shrink visibly. */
const LEAST_RELAXED_POINTS = 24;

/** Samples carry the logarithm of a logarithmic column. */
export function samplesOf(
  { events }: Pick<Group, 'events'>,
  { id, isLog }: CatalogueColumn,
): Sample[] {
  const read = columnReader(id);
  const samples: Sample[] = [];
  for (const event of events) {
    const value = read(event);
    if (value === null || (isLog && value <= 0)) continue;
    samples.push({
      latitude: event.latitude,
      longitude: event.longitude,
      value: isLog ? Math.log10(value) : value,
    });
  }
  return samples;
}

/** Each group is smoothed alone and cut at its outline, so nothing leaks from zone to zone. */
export function contourLayer(
  groups: readonly Group[],
  column: CatalogueColumn,
  smoothingKm: number,
): Layer {
  const maps = groups.flatMap((group) => {
    const samples = samplesOf(group, column);
    return samples.length > 0 ? within(smoothedMap(samples, smoothingKm), group.polygon) : [];
  });
  const [least, greatest] = extent(
    maps.flatMap(({ values }) => extent(values)).filter(Number.isFinite),
  );
  if (!(greatest >= least)) return { draw() {} };
  const step = roundStep(
    (greatest - least > 1e-9 * Math.abs(greatest) ? greatest - least : 1) / LEAST_BANDS,
  );
  const levels = multiples(step, Math.floor(least / step) * step - step / 2, greatest);
  const rings = levels.map((level, index) =>
    maps.flatMap((map) => ringsAbove(map, index > 0 ? level : least - step)),
  );
  const colourOf = (band: number): string => sequential((band + 0.5) / levels.length);
  const plain = (value: number): number => (column.isLog ? 10 ** value : value);
  const title = (): string => withUnit(column.label, column.unit);
  return {
    draw(pen, frame) {
      const pixels = rings.map((level) =>
        level.map((ring) => ring.map((place) => frame.pixelOf(place))),
      );
      pixels.forEach((level, band) => {
        // Going round the next level backwards cuts it out, so the ground shows through evenly.
        const holes = (pixels[band + 1] ?? []).map((ring) => [...ring].reverse());
        pen.shape({ fill: colourOf(band), opacity: 0.85 }, (path) => {
          for (const ring of [...level, ...holes]) traceLine(path, ring, true);
        });
      });
      pen.shape({ stroke: colours().surface, widthPx: 0.5, opacity: 0.6 }, (path) => {
        for (const ring of pixels.slice(1).flat()) traceLine(path, ring, true);
      });
    },
    hit(pixel, frame) {
      const value = maps.map((map) => valueAt(map, frame.placeOf(pixel))).find(Number.isFinite);
      return value === undefined
        ? null
        : { label: `${title()}: ${formatSignificant(plain(value))}` };
    },
    legend: () => [
      {
        kind: 'ramp',
        label: title(),
        colourAt: (fraction) =>
          colourOf(Math.min(levels.length - 1, Math.floor(fraction * levels.length))),
        ends: [
          formatSignificant(plain(levels[0])),
          formatSignificant(plain(levels[levels.length - 1] + step)),
        ],
      },
    ],
    numbers: () => ({
      columns: ['latitude', 'longitude', `smoothed_${column.id}`],
      rows: maps.flatMap(({ values, columns, placeOf }) =>
        [...values].flatMap((value, node) => {
          if (Number.isNaN(value)) return [];
          const { latitude, longitude } = placeOf(node % columns, Math.floor(node / columns));
          return [[latitude, longitude, plain(value)]];
        }),
      ),
    }),
  };
}

function within(map: SmoothedMap, polygon: Group['polygon']): SmoothedMap {
  if (!polygon) return map;
  const isInside = insideTest(polygon);
  const values = map.values.map((value, node) =>
    isInside(map.placeOf(node % map.columns, Math.floor(node / map.columns))) ? value : NaN,
  );
  return { ...map, values };
}

function ringsAbove({ columns, rows, values, placeOf }: SmoothedMap, level: number): Epicentre[][] {
  const { coordinates } = contours()
    .size([columns, rows])
    .contour(values as unknown as number[], level);
  // d3 puts a node at the middle of its cell.
  return coordinates.flat().map((ring) => relaxed(ring).map(([x, y]) => placeOf(x - 0.5, y - 0.5)));
}

/** Along the blank, a ring follows the grid in steps. A running mean takes them out. */
function relaxed(closed: number[][]): number[][] {
  let ring = closed.slice(1);
  if (ring.length < LEAST_RELAXED_POINTS) return ring;
  for (let pass = 0; pass < RELAXING_PASSES; pass++) {
    ring = ring.map((point, index, all) =>
      point.map(
        (own, axis) =>
          (all.at(index - 1)![axis] + 2 * own + all[(index + 1) % all.length][axis]) / 4,
      ),
    );
  }
  return ring;
}

function valueAt({ columns, rows, values, nodeOf }: SmoothedMap, place: Epicentre): number {
  const [column, row] = nodeOf(place);
  return column >= 0 && column < columns && row >= 0 && row < rows
    ? values[column + columns * row]
    : NaN;
}
