import type { Epicentre } from '#core/geodesy';
import { extent } from '#core/statistics';
import { formatNumber, formatSignificant } from '#figures/figures';
import { colours, t, withUnit } from '#figures/look';
import type { Pixel } from '#figures/map/frame';
import type { Layer } from '#figures/map/layer';
import { shapeLayer } from '#figures/map/line-layers';
import { sequential } from '#figures/scales';
import { FONT_PX, textWidthPx } from '#figures/text-width';
import { pathValue, sampledOutline, type Choice, type StudyPath } from '../method/study';
import { quantityAxis } from './path-plots';
import { codaWords as words } from './words';

/** Fine enough for a line to break neatly round its label. */
export const NESTED_CORNERS = 240;
const GAP_PX = 2;

export type Ellipse = Readonly<{
  key: string;
  windowS: number;
  value: number;
  points: Epicentre[];
}>;

/** What a path sampled in one window, if it is located and has a value. */
export function ellipseOf(
  path: StudyPath,
  windowS: number,
  choice: Choice,
  corners?: number,
): Ellipse | null {
  const found = pathValue(path, windowS, choice);
  const points = path.path && found ? sampledOutline(path.path, found.toS, corners) : [];
  return found && points.length > 0 ? { key: path.key, windowS, value: found.value, points } : null;
}

/** Many paths in one window, coloured by their values. */
export function colouredEllipses(
  ellipses: readonly Ellipse[],
  choice: Choice,
  isChosen: (key: string) => boolean,
): Layer {
  const [least, greatest] = extent(ellipses.map(({ value }) => value));
  const { label, unit } = quantityAxis(choice);
  const ends: [string, string] = [formatSignificant(least), formatSignificant(greatest)];
  return {
    draw(pen, frame) {
      const shapes = ellipses.map(({ key, value, points }) => {
        const stroke = sequential((value - least) / (greatest - least) || 0);
        const style = isChosen(key)
          ? { stroke, widthPx: 3.5 }
          : { stroke, widthPx: 1.2, opacity: 0.8 };
        return { points, isClosed: true, style };
      });
      shapeLayer(shapes).draw(pen, frame);
    },
    legend: () =>
      ellipses.length > 0
        ? [{ kind: 'ramp', label: withUnit(label, unit), colourAt: sequential, ends }]
        : [],
  };
}

/** One path's windows, each labelled with its value: at the top and the bottom in turn, as they lie close. */
export function nestedEllipses(ellipses: readonly Ellipse[], choice: Choice): Layer {
  const quantity = choice.quantity === 'q' ? words.q : words.qOverF;
  return {
    draw(pen, frame) {
      const pixelOf = (point: Epicentre): Pixel => frame.pixelOf(point);
      const labels = ellipses.map(({ windowS, value, points }, index) => {
        const northward = points.map(({ latitude }) => (index % 2 === 0 ? latitude : -latitude));
        const at = points[northward.indexOf(Math.max(...northward))];
        const label = `${windowS} s: ${t(quantity)} = ${formatNumber(value, 1)}`;
        return {
          points: [at],
          label,
          middle: pixelOf(at),
          halfPx: textWidthPx(label, true) / 2 + GAP_PX,
        };
      });
      const isUnderWords = (point: Epicentre): boolean => {
        const { x, y } = pixelOf(point);
        return labels.some(
          ({ middle, halfPx }) =>
            Math.abs(x - middle.x) < halfPx && Math.abs(y - middle.y) < FONT_PX / 2 + GAP_PX,
        );
      };
      const style = { stroke: colours().accent, widthPx: 1.4 };
      const arcs = ellipses.flatMap(({ points }) =>
        runsWithout([...points, points[0]], isUnderWords),
      );
      shapeLayer([...arcs.map((points) => ({ points, style })), ...labels]).draw(pen, frame);
    },
  };
}

function runsWithout<Item>(items: readonly Item[], isGap: (item: Item) => boolean): Item[][] {
  const runs: Item[][] = [[]];
  for (const item of items) {
    if (isGap(item)) runs.push([]);
    else runs[runs.length - 1].push(item);
  }
  return runs;
}
