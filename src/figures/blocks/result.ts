import type { Triple } from '#core/block-cells';
import { toGridKm, type BlockModel } from '#core/block-model';
import type { Position } from '#core/geodesy';
import { clamp } from '#core/statistics';
import type { Text } from '#core/text';
import { formatNumber } from '../figures';
import { colours, t } from '../look';
import type { Layer } from '../map/layer';
import type { Style } from '../pen';
import type { Cut, CutFrame } from './cut';
import { labelLayer } from './labels';
import { boundaryLayer, cellLayer, INK, pathLayer, type Shaded } from './layers';
import { words } from './messages';

/** The scale of velocities runs from yellow to purple, and has nothing like it. */
const EARLIER = '#10c8ee';

type Data = Readonly<{
  events: readonly Position[];
  /** The same events, as another model placed them. */
  before?: readonly Position[];
  rays?: readonly number[][];
}>;

/** A result's cells, the rays and events over them, and each region's value. */
export function resultLayers(
  model: BlockModel,
  cut: Cut,
  shaded: Shaded,
  { events, before = [], rays = [] }: Data,
): Layer<CutFrame>[] {
  const { values, quantity } = shaded;
  const [earlier, found] = [before, events].map((some) => pointsIn(cut, some));
  const valueOf = (region: number): string | null =>
    values[region] === null || model.regions[region].fixed
      ? null
      : formatNumber(values[region], quantity.decimals);
  const labels = labelLayer(model, cut, valueOf, (frame) =>
    [...earlier, ...found].map((point) => cut.pixelOf(frame, point)),
  );
  return [
    cellLayer(model, cut, shaded),
    boundaryLayer(model, cut, () => ({ stroke: colours().surface, widthPx: 0.8 })),
    pathLayer(cut, rays),
    ...(before.length > 0
      ? [dotLayer(cut, earlier, words.before, EARLIER), dotLayer(cut, found, words.after)]
      : [dotLayer(cut, found, words.events)]),
    { ...labels, name: words.values },
  ];
}

/** The events within the slab, small enough to leave the cells in view. */
export function seismicityLayer(cut: Cut, events: readonly Position[]): Layer<CutFrame> {
  return dotLayer(cut, pointsIn(cut, events), words.events);
}

function pointsIn(cut: Cut, events: readonly Position[]): Triple[] {
  return events
    .map((event): Triple => [...toGridKm(cut.grid, event), event.depthKm])
    .filter((point) => cut.holds(point));
}

function dotLayer(cut: Cut, points: readonly Triple[], name: Text, fill = INK): Layer<CutFrame> {
  // The rim shows dark dots off the cells in the dark theme.
  const styleAt = (radiusPx: number): Style =>
    fill === INK ? { fill, stroke: colours().muted, widthPx: radiusPx / 4 } : { fill };
  return {
    name,
    draw(pen, frame) {
      const spacingPx = Math.sqrt((frame.width * frame.height) / points.length);
      const radiusPx = clamp(spacingPx / 11, 0.3, 1.4);
      pen.shape({ ...styleAt(radiusPx), opacity: 0.8 }, (path) => {
        for (const point of points) {
          const { x, y } = cut.pixelOf(frame, point);
          path.circle(x, y, radiusPx);
        }
      });
    },
    legend: () => (points.length > 0 ? [{ kind: 'dot', label: t(name), style: styleAt(3) }] : []),
  };
}
