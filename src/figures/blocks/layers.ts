import { centreKm, neighbourOf, type Triple } from '#core/block-cells';
import type { BlockModel } from '#core/block-model';
import { groupBy } from '#core/lists';
import { formatNumber } from '../figures';
import { colours, t, withUnit } from '../look';
import type { Pixel } from '../map/frame';
import type { Layer, LegendEntry } from '../map/layer';
import { traceLine, type Style } from '../pen';
import { diverging, sequential } from '../scales';
import type { Cut, CutFrame } from './cut';
import { words } from './messages';
import type { Quantity } from './quantities';

/** Cells keep their colours in both themes, so what is written on them does too. */
export const [INK, PAPER] = ['#1d1a17', '#ffffff'];

const FIXED_OPACITY = 0.4;

export type Shaded = Readonly<{
  quantity: Quantity;
  values: readonly (number | null)[];
  range: readonly [number, number];
}>;

/** Cells coloured by their region's value. Null is masked: blank, and crossed through. */
export function cellLayer(
  model: BlockModel,
  cut: Cut,
  { quantity, values, range: [low, high] }: Shaded,
): Layer<CutFrame> {
  // Slow is red and fast is blue, as tomography has it.
  const colourAt = (share: number): string =>
    quantity.kind === 'change' ? diverging(1 - 2 * share) : sequential(share);
  const byRegion = groupBy(cut.cells, (cell) => model.cells[cell]);
  const maskStyle = (): Style => ({ stroke: colours().line, widthPx: 0.7 });
  const figure = (value: number | null): string => formatNumber(value, quantity.decimals);
  return {
    draw(pen, frame) {
      for (const [region, cells] of byRegion) {
        const value = values[region];
        const outlines = cells.map((cell) => cut.outline(frame, cell));
        const fill = value === null ? colours().sunken : colourAt((value - low) / (high - low));
        const opacity = model.regions[region].fixed ? FIXED_OPACITY : 1;
        pen.shape({ fill, opacity }, (path) =>
          outlines.forEach((one) => traceLine(path, one, true)),
        );
        if (value === null)
          pen.shape(maskStyle(), (path) =>
            outlines.forEach((one) => traceLine(path, [one[1], one[3]])),
          );
      }
    },
    hit(pixel, frame) {
      const cell = cut.cellAt(frame, pixel);
      if (cell === null) return null;
      const { name, fixed } = model.regions[model.cells[cell]];
      const value = values[model.cells[cell]];
      const reading =
        value === null
          ? fixed
            ? ''
            : t(words.unresolved)
          : `${t(quantity.label)} ${figure(value)} ${quantity.unit ?? ''}`;
      return { label: [name, reading, fixed && t(words.fixed)].filter(Boolean).join(' · ') };
    },
    legend(): LegendEntry[] {
      const held = [...byRegion.keys()].find((region) => model.regions[region].fixed);
      const heldValue = held === undefined ? null : values[held];
      const isMasked = [...byRegion.keys()].some((region) => values[region] === null);
      return [
        {
          kind: 'ramp',
          label: withUnit(quantity.label, quantity.unit),
          colourAt,
          ends: [figure(low), figure(high)],
        },
        ...(heldValue === null
          ? []
          : [
              {
                kind: 'line',
                label: t(words.fixed),
                style: {
                  stroke: colourAt((heldValue - low) / (high - low)),
                  widthPx: 9,
                  opacity: FIXED_OPACITY,
                },
              } as const,
            ]),
        ...(isMasked
          ? [{ kind: 'line', label: t(words.unresolved), style: maskStyle() } as const]
          : []),
      ];
    },
    numbers: () => ({
      columns: ['x_km', 'y_km', 'z_km', 'region', withUnit(quantity.label, quantity.unit)],
      rows: cut.cells.map((cell) => [
        ...centreKm(model, cell),
        model.regions[model.cells[cell]].name,
        values[model.cells[cell]],
      ]),
    }),
  };
}

/** The lines between regions; with `only`, the outline of that one. */
export function boundaryLayer(
  model: BlockModel,
  cut: Cut,
  style: () => Style,
  only?: number,
): Layer<CutFrame> {
  return {
    draw: (pen, frame) =>
      pen.shape(style(), (path) => {
        for (const edge of edgesOf(model, cut, frame, only)) traceLine(path, edge);
      }),
  };
}

export function edgesOf(
  model: BlockModel,
  cut: Cut,
  frame: CutFrame,
  only?: number,
): [Pixel, Pixel][] {
  const step = (axis: number, by: number): Triple => [
    axis === 0 ? by : 0,
    axis === 1 ? by : 0,
    axis === 2 ? by : 0,
  ];
  const [across, down] = cut.shown;
  // In the order of the sides of `Cut.outline`.
  const beyond = [step(down, -1), step(across, 1), step(down, 1), step(across, -1)];
  return cut.cells.flatMap((cell) => {
    const region = model.cells[cell];
    if (only !== undefined && region !== only) return [];
    const sides = [0, 1, 2, 3].filter(
      (side) => model.cells[neighbourOf(model, cell, beyond[side]) ?? -1] !== region,
    );
    const outline = sides.length > 0 ? cut.outline(frame, cell) : [];
    return sides.map((side): [Pixel, Pixel] => [outline[side], outline[(side + 1) % 4]]);
  });
}

/** The legs of rays that pass through the slab. A ray is x, y and z of each corner in turn. */
export function pathLayer(cut: Cut, rays: readonly number[][]): Layer<CutFrame> {
  const legs = rays.flatMap((ray) => {
    const corner = (at: number): Triple => [ray[3 * at], ray[3 * at + 1], ray[3 * at + 2]];
    return Array.from(
      { length: ray.length / 3 - 1 },
      (_, at) => cut.within(corner(at), corner(at + 1)) ?? [],
    );
  });
  const style = (): Style => ({ stroke: colours().text, widthPx: 0.6, opacity: 0.35 });
  return {
    draw: (pen, frame) =>
      pen.shape(style(), (path) =>
        legs.forEach((leg) =>
          traceLine(
            path,
            leg.map((point) => cut.pixelOf(frame, point)),
          ),
        ),
      ),
    legend: () =>
      rays.length > 0
        ? [{ kind: 'line', label: t(words.someRays), style: { ...style(), opacity: 1 } }]
        : [],
  };
}
