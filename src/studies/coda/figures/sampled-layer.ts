import type { Epicentre } from '#core/geodesy';
import { extent } from '#core/statistics';
import { formatNumber, formatSignificant } from '#figures/figures';
import { colours, t, withUnit } from '#figures/look';
import type { Layer } from '#figures/map/layer';
import { shapeLayer } from '#figures/map/line-layers';
import { sequential } from '#figures/scales';
import { pathValue, sampledOutline, type Choice, type StudyPath } from '../method/study';
import { quantityAxis } from './path-plots';
import { codaWords as words } from './words';

export type Ellipse = Readonly<{
  key: string;
  windowS: number;
  value: number;
  points: Epicentre[];
}>;

/** What a path sampled in one window, if it is located and has a value. */
export function ellipseOf(path: StudyPath, windowS: number, choice: Choice): Ellipse | null {
  const found = pathValue(path, windowS, choice);
  const points = path.path && found ? sampledOutline(path.path, found.toS) : [];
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
      const shapes = ellipses.map(({ windowS, value, points }, index) => {
        const northward = points.map(({ latitude }) => (index % 2 === 0 ? latitude : -latitude));
        const first = northward.indexOf(Math.max(...northward));
        return {
          points: [...points.slice(first), ...points.slice(0, first)],
          isClosed: true,
          style: { stroke: colours().accent, widthPx: 1.4 },
          label: `${windowS} s: ${t(quantity)} = ${formatNumber(value, 1)}`,
        };
      });
      shapeLayer(shapes).draw(pen, frame);
    },
  };
}
