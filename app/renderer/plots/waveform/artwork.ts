import { verbatim } from '#core/text';
import { usualHeightPx, type Artwork } from '#figures/artwork';
import { formatSignificant } from '#figures/figures';
import { words } from '../../messages/figures';
import { drawAsOnCanvas } from '../saving/canvas-recorder';
import { drawLaneAxis, drawLanes, USUAL_FILL } from './draw';
import { Geometry, TIME_AXIS_PX } from './geometry';
import type { Lane, LaneAxis, TimeSpan } from './lanes';
import { drawPrintedAxis, PRINTED_AXIS_PX } from './printed-axis';

const LANE_PX = { usual: 62, least: 28 };

type Shown = Readonly<{ lanes: readonly Lane[]; view: TimeSpan; gain: number; axis?: LaneAxis }>;

const idOf = ({ id }: Lane): string => `lane ${id}`;

/** No lane is active in it, and no pick is selected. */
export function waveformArtwork({ lanes, view, gain, axis }: Shown): Artwork {
  const chosen = (hidden: readonly string[]): Lane[] =>
    lanes
      .filter((lane) => !hidden.includes(idOf(lane)))
      .map(({ markers = [], shades, ...lane }) => ({
        ...lane,
        isActive: false,
        // On an axis the note says the same, and would cover the first arrivals.
        note: axis ? undefined : lane.note,
        shades: hidden.includes('shades') ? [] : shades,
        markers: markers
          .filter(({ kind }) => !hidden.includes(kind === 'predicted' ? kind : 'picks'))
          .map((marker) => ({ ...marker, isSelected: false })),
      }));
  return {
    draw(pen, { width, height }, { hidden, limits }) {
      const { xMin: fromUs = view.fromUs, xMax: toUs = view.toUs } = limits;
      const shown = chosen(hidden);
      if (shown.length === 0 || toUs <= fromUs) return;
      const bottom = height - PRINTED_AXIS_PX;
      const geometry = new Geometry(shown, { fromUs, toUs }, width, bottom + TIME_AXIS_PX, !!axis);
      drawAsOnCanvas(pen, (context) => {
        if (axis) drawLaneAxis(context, geometry, axis);
        drawLanes(context, geometry, shown, gain);
      });
      const area = { x: geometry.left, y: 0, width: width - geometry.left, height: bottom };
      drawPrintedAxis(pen, area, geometry.view);
    },
    layers() {
      const markers = lanes.flatMap((lane) => lane.markers ?? []);
      const has = {
        picks: markers.some(({ kind }) => kind !== 'predicted'),
        predicted: markers.some(({ kind }) => kind === 'predicted'),
        shades: lanes.some(({ shades }) => shades?.length),
      };
      const parts = (['picks', 'predicted', 'shades'] as const).filter((id) => has[id]);
      return [
        ...parts.map((id) => ({ id, label: words[id] })),
        ...lanes.map((lane) => ({ id: idOf(lane), label: verbatim(lane.label) })),
      ];
    },
    notes: () => (gain * USUAL_FILL > 1 ? [words.magnified(formatSignificant(gain, 2))] : []),
    axes: () => ({ x: { label: words.time, scale: 'time', min: view.fromUs, max: view.toUs } }),
    heightFor(widthPx, { hidden }) {
      const count = chosen(hidden).length;
      const usualPx = Math.min(LANE_PX.usual * Math.max(count, 1.5), 1.7 * usualHeightPx(widthPx));
      return Math.max(usualPx, LANE_PX.least * count) + PRINTED_AXIS_PX;
    },
  };
}
