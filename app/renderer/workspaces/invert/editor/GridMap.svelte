<script lang="ts">
  import { fromGridKm, toGridKm, type Grid, type GridFrame } from '#core/block-model';
  import { RAD_PER_DEG, type Epicentre } from '#core/geodesy';
  import type { Station } from '#core/station';
  import { roundTo } from '#core/statistics';
  import {
    eventLayer,
    mainCluster,
    MapFigure,
    shapeLayer,
    stationLayer,
    type Layer,
    type MapEvent,
    type MapFrame,
    type Pixel,
    type PointerTool,
  } from '#page/plots/map/index';
  import { colours } from '#page/state/index';
  import { editorWords as words } from '../messages/blocks';

  type Props = {
    grid: Grid;
    stations: Station[];
    events: MapEvent[];
    /** Without it, the grid is only shown. */
    onchange?(change: GridFrame): unknown;
  };
  const { grid, stations, events, onchange }: Props = $props();

  const KNOB_PX = 7;
  let dragged = $state.raw<GridFrame | null>(null);
  let grip: { isTurning: boolean; fromKm: [number, number] } | null = null;

  const ends = (edges: number[]): number[] => [edges[0], edges[edges.length - 1]];
  const [xEnds, yEnds] = $derived([ends(grid.xKm), ends(grid.yKm)]);
  const [xMiddle, yMiddle] = $derived([xEnds, yEnds].map(([low, high]) => (low + high) / 2));
  const at = (xKm: number, yKm: number, frame: GridFrame = dragged ?? grid): Epicentre =>
    fromGridKm(frame, xKm, yKm);
  const knob = (frame: MapFrame): Pixel => frame.pixelOf(at(xMiddle, yEnds[1]));

  const lines: Layer = {
    draw(pen, frame) {
      const { accent, surface, text } = colours();
      const style = { stroke: accent, widthPx: 1.2 };
      shapeLayer([
        ...grid.xKm.map((x) => ({ style, points: yEnds.map((y) => at(x, y)) })),
        ...grid.yKm.map((y) => ({ style, points: xEnds.map((x) => at(x, y)) })),
        { style, points: [at(xEnds[1], yMiddle)], label: 'x' },
      ]).draw(pen, frame);
      const { x, y } = knob(frame);
      pen.shape({ fill: accent, stroke: surface, widthPx: 2 }, (path) =>
        path.circle(x, y, KNOB_PX),
      );
      pen.write(
        'y',
        { x: x + KNOB_PX + 4, y: y - KNOB_PX },
        { colour: text, halo: surface, isBold: true },
      );
    },
  };

  /** It turns about its middle, so its origin moves too. */
  function turnedTo([xKm, yKm]: [number, number]): GridFrame {
    const turnDeg = Math.atan2(xKm - xMiddle, yKm - yMiddle) / RAD_PER_DEG;
    const azimuthDeg = (Math.round(grid.azimuthDeg + turnDeg) + 720) % 360;
    return {
      azimuthDeg,
      origin: at(-xMiddle, -yMiddle, { origin: at(xMiddle, yMiddle, grid), azimuthDeg }),
    };
  }

  const tool: PointerTool = {
    down(pixel, frame) {
      const [xKm, yKm] = toGridKm(grid, frame.placeOf(pixel));
      const isTurning = Math.hypot(pixel.x - knob(frame).x, pixel.y - knob(frame).y) < 2 * KNOB_PX;
      const isInside = xKm > xEnds[0] && xKm < xEnds[1] && yKm > yEnds[0] && yKm < yEnds[1];
      grip = isTurning || isInside ? { isTurning, fromKm: [xKm, yKm] } : null;
      return grip !== null;
    },
    move(pixel, frame) {
      if (!grip) return;
      const [xKm, yKm] = toGridKm(grid, frame.placeOf(pixel));
      const moved = {
        azimuthDeg: grid.azimuthDeg,
        origin: at(xKm - grip.fromKm[0], yKm - grip.fromKm[1], grid),
      };
      dragged = grip.isTurning ? turnedTo([xKm, yKm]) : moved;
    },
    up() {
      if (dragged) {
        const { azimuthDeg, origin } = dragged;
        onchange?.({
          azimuthDeg,
          origin: {
            latitude: roundTo(origin.latitude, 4),
            longitude: roundTo(origin.longitude, 4),
          },
        });
      }
      [grip, dragged] = [null, null];
    },
  };

  const dots = $derived(eventLayer(events, { colour: colours().line }));
  const fitTo = $derived([
    ...mainCluster(events),
    ...stations,
    ...xEnds.flatMap((x) => yEnds.map((y) => at(x, y, grid))),
  ]);
</script>

<MapFigure
  id="grid"
  title={onchange ? words.gridMap : words.grid}
  layers={[dots, lines, stationLayer(stations)]}
  {fitTo}
  tool={onchange && tool}
/>
