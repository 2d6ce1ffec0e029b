import type { Text } from '#core/text';
import { formatNumber } from '../figures';
import { colours, t } from '../look';
import { traceLine, type Style } from '../pen';
import type { Pixel } from './frame';
import type { Layer } from './layer';
import type { SectionFrame } from './section-frame';

type End = Readonly<{ alongKm: number; depthKm: number }>;

/** A dipping zone in a section: its middle line, and its thickness at right angles. */
export type Band = Readonly<{
  name: Text;
  from: End;
  to: End;
  thicknessKm: number;
  dipDeg: number | null;
  /** By hand, and not fitted. */
  isDrawn?: boolean;
}>;

/** A line, and two faint ones for its thickness. */
export function bandLayer({
  name,
  from,
  to,
  thicknessKm,
  dipDeg,
  isDrawn,
}: Band): Layer<SectionFrame> {
  const style = (): Style =>
    isDrawn
      ? { stroke: colours().accent, widthPx: 1.4, dashPx: [6, 3] }
      : { stroke: colours().text, widthPx: 1.4 };
  const turnRad = Math.atan2(to.depthKm - from.depthKm, to.alongKm - from.alongKm);
  return {
    name,
    draw(pen, frame) {
      const shifted = (km: number): Pixel[] =>
        [from, to].map(({ alongKm, depthKm }) => ({
          x: frame.xOf(alongKm - km * Math.sin(turnRad)),
          y: frame.yOf(depthKm + km * Math.cos(turnRad)),
        }));
      pen.shape(style(), (path) => traceLine(path, shifted(0)));
      pen.shape({ ...style(), widthPx: 0.7, opacity: 0.55 }, (path) => {
        for (const side of [-0.5, 0.5]) traceLine(path, shifted(side * thicknessKm));
      });
    },
    legend: () => [
      { kind: 'line', label: `${t(name)} ${formatNumber(dipDeg, 1)}°`, style: style() },
    ],
  };
}
