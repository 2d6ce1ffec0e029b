import type { Relief } from '#core/elevation';
import { pointToward } from '#core/geodesy';
import { colours, t } from '../look';
import { traceLine, type Style } from '../pen';
import type { Pixel } from './frame';
import type { Layer } from './layer';
import { words } from './messages';
import type { SectionFrame, SectionLine } from './section-frame';

const PX_PER_SAMPLE = 1.5;
/** A section may be zoomed out further than a plane means anything. */
const FARTHEST_KM = 5000;

export type ProfilePoint = Readonly<{ alongKm: number; heightM: number }>;

/** The ground along the section's own line, at even steps. NaN is where no tile has a height. */
export function profileOf(
  relief: Relief,
  { centre, azimuthDeg }: SectionLine,
  [fromKm, toKm]: readonly [number, number],
  steps: number,
): ProfilePoint[] {
  return Array.from({ length: steps + 1 }, (_, step) => {
    const alongKm = fromKm + ((toKm - fromKm) * step) / steps;
    if (Math.abs(alongKm) > FARTHEST_KM) return { alongKm, heightM: NaN };
    return { alongKm, heightM: relief.heightAt(pointToward(centre, azimuthDeg, alongKm)) };
  });
}

/** The ground's profile, at the section's own scale of depth. */
export function profileLayer(relief: Relief): Layer<SectionFrame> {
  const style = (): Style => ({ stroke: colours().text, widthPx: 0.9 });
  const runsIn = (frame: SectionFrame): Pixel[][] => {
    const { xMin, xMax } = frame.extent();
    const steps = Math.ceil(frame.inner.width / PX_PER_SAMPLE);
    const runs: Pixel[][] = [[]];
    for (const { alongKm, heightM } of profileOf(relief, frame.line, [xMin, xMax], steps)) {
      if (Number.isNaN(heightM)) runs.push([]);
      else runs[runs.length - 1].push({ x: frame.xOf(alongKm), y: frame.yOf(-heightM / 1000) });
    }
    return runs.filter((run) => run.length > 1);
  };
  return {
    name: words.topography,
    draw(pen, frame) {
      const runs = runsIn(frame);
      const y = frame.yOf(0);
      pen.shape({ fill: colours().muted, opacity: 0.3 }, (path) => {
        for (const run of runs) {
          const land = run.map((point) => ({ x: point.x, y: Math.min(point.y, y) }));
          traceLine(path, [{ x: run[0].x, y }, ...land, { x: run[run.length - 1].x, y }], true);
        }
      });
      pen.shape(style(), (path) => runs.forEach((run) => traceLine(path, run)));
    },
    hit(pixel, frame) {
      const { alongKm } = frame.placeOf(pixel);
      const [{ heightM }] = profileOf(relief, frame.line, [alongKm, alongKm], 1);
      const isNear = Math.abs(frame.yOf(-heightM / 1000) - pixel.y) <= 3;
      return isNear ? { label: `${t(words.topography)} · ${Math.round(heightM)} m` } : null;
    },
  };
}
