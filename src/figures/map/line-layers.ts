import { epicentreEllipse, sectionEllipse } from '#core/ellipse';
import { RAD_PER_DEG, type Epicentre, type Position } from '#core/geodesy';
import { formatSignificant } from '../figures';
import { colours, t, withUnit } from '../look';
import { traceLine, type Path, type Style } from '../pen';
import { diverging } from '../scales';
import type { MapEvent } from './event-layer';
import { isWithin, type MapFrame, type Pixel } from './frame';
import { placeLabel } from './labels';
import type { Frame, Layer } from './layer';
import { words } from './messages';
import { inset, partWithin } from './room';
import { SectionFrame } from './section-frame';

const ELLIPSE_CORNERS = 48;
const MOST_ELLIPSES = 2000;
const ARROW_HEAD_PX = 5;

/** Confidence ellipses of the epicentres on a map, or in the plane of a section. */
export function ellipseLayer(
  events: readonly MapEvent[],
  { confidence = 0.95, isFaint = false } = {},
): Layer<MapFrame | SectionFrame> {
  const known = events.filter(({ covarianceKm2 }) => covarianceKm2);
  const style = (): Style =>
    isFaint ? { stroke: colours().muted, opacity: 0.3 } : { stroke: colours().text, widthPx: 1.3 };
  const inView = (frame: Frame): MapEvent[] =>
    isFaint ? known.filter((event) => isWithin(frame.pixelOf(event), frame)) : known;
  return {
    name: known.length > 0 ? words.ellipses : undefined,
    draw(pen, frame) {
      for (const event of inView(frame).slice(0, MOST_ELLIPSES)) {
        pen.shape(style(), (path) => traceEllipse(path, event, frame, confidence));
      }
    },
    legend(frame) {
      if (known.length === 0) return [];
      const percent = Math.round(100 * confidence);
      const isCut = inView(frame).length > MOST_ELLIPSES;
      const label = isCut ? words.someEllipses(percent, MOST_ELLIPSES) : words.ellipse(percent);
      return [{ kind: 'line', label: t(label), style: style() }];
    },
  };
}

function traceEllipse(
  path: Path,
  event: MapEvent,
  frame: MapFrame | SectionFrame,
  confidence: number,
): void {
  const errors = { covarianceKm2: event.covarianceKm2 ?? null, errorFreedom: event.errorFreedom };
  const isSection = frame instanceof SectionFrame;
  const ellipse = isSection
    ? sectionEllipse(errors, frame.line.azimuthDeg, confidence)
    : epicentreEllipse(errors, confidence);
  if (!ellipse) return;
  const { x, y } = frame.pixelOf(event);
  const pxPerKm = isSection ? frame.view.pxPerKm : frame.pxPerKm(event.latitude);
  // The angle starts from north, which is up the page, or in a section from straight down.
  const downward = isSection ? (frame.line.stretch ?? 1) : -1;
  const [sin, cos] = [Math.sin, Math.cos].map((of) => of(ellipse.angleDeg * RAD_PER_DEG));
  const corners = Array.from({ length: ELLIPSE_CORNERS }, (_, corner) => {
    const turn = (2 * Math.PI * corner) / ELLIPSE_CORNERS;
    const major = pxPerKm * ellipse.majorKm * Math.cos(turn);
    const minor = pxPerKm * ellipse.minorKm * Math.sin(turn);
    return { x: x + major * sin + minor * cos, y: y + downward * (major * cos - minor * sin) };
  });
  traceLine(path, corners, true);
}

export type MapRay = Readonly<{ to: Epicentre; residualS: number; isUsed: boolean }>;

/** Lines to the stations: red for a late reading, blue for an early one, dashed for one not used. */
export function rayLayer(from: Epicentre, rays: readonly MapRay[]): Layer {
  const largestS = Math.max(0.1, ...rays.map((ray) => (ray.isUsed ? Math.abs(ray.residualS) : 0)));
  const limitS = Math.ceil(10 * largestS) / 10;
  return {
    name: rays.length > 0 ? words.rays : undefined,
    draw(pen, frame) {
      const { muted } = colours();
      for (const { to, residualS, isUsed } of rays) {
        const trace = (path: Path): void => traceLine(path, unbroken([from, to], frame));
        pen.shape(
          isUsed
            ? { stroke: muted, widthPx: 2.8, opacity: 0.45 }
            : { stroke: muted, dashPx: [3, 4] },
          trace,
        );
        if (isUsed) pen.shape({ stroke: diverging(residualS / limitS), widthPx: 1.8 }, trace);
      }
    },
    legend() {
      if (rays.length === 0) return [];
      const colourAt = (fraction: number): string => diverging(2 * fraction - 1);
      const ends: [string, string] = [formatSignificant(-limitS), `+${formatSignificant(limitS)}`];
      return [{ kind: 'ramp', label: withUnit(words.residual, 's'), colourAt, ends }];
    },
  };
}

export type MapArrow = Readonly<{ from: Position; to: Position }>;

/** `magnification` lengthens each arrow from its tail, and is stated in the legend. */
export function arrowLayer(
  arrows: readonly MapArrow[],
  { magnification = 1, colour }: { magnification?: number; colour?: string } = {},
): Layer<Frame> {
  const style = (): Style => ({ stroke: colour ?? colours().accent, widthPx: 1.2 });
  return {
    name: arrows.length > 0 ? words.arrows : undefined,
    draw(pen, frame) {
      for (const { from, to } of arrows) {
        const [tail, end] = [frame.pixelOf(from), frame.pixelOf(to)];
        const x = tail.x + magnification * (end.x - tail.x);
        const head = { x, y: tail.y + magnification * (end.y - tail.y) };
        if (!isWithin(tail, frame) && !isWithin(head, frame)) continue;
        pen.shape(style(), (path) => traceArrow(path, tail, head));
      }
    },
    legend: () =>
      magnification === 1
        ? []
        : [{ kind: 'line', label: t(words.magnified(magnification)), style: style() }],
  };
}

function traceArrow(path: Path, tail: Pixel, head: Pixel): void {
  const angle = Math.atan2(head.y - tail.y, head.x - tail.x);
  const barbPx = Math.min(ARROW_HEAD_PX, Math.hypot(head.x - tail.x, head.y - tail.y) / 2);
  const barb = (turn: number): Pixel => ({
    x: head.x - barbPx * Math.cos(angle + turn),
    y: head.y - barbPx * Math.sin(angle + turn),
  });
  traceLine(path, [tail, head]);
  traceLine(path, [barb(-0.45), head, barb(0.45)]);
}

export type MapShape = Readonly<{
  points: readonly Epicentre[];
  isClosed?: boolean;
  style?: Style;
  /** Written at or near the first point, and `endLabel` at the last. */
  label?: string;
  endLabel?: string;
}>;

/** Lines and polygons, such as faults, zones and the traces of sections. */
export function shapeLayer(shapes: readonly MapShape[]): Layer {
  return {
    draw(pen, frame) {
      const { text } = colours();
      const lettering = { colour: text, isBold: true };
      for (const { points, isClosed, style = { stroke: text }, label, endLabel } of shapes) {
        if (points.length === 0) continue;
        const pixels = unbroken(points, frame);
        pen.shape(style, (path) => traceLine(path, pixels, isClosed));
        if (label) placeLabel(pen, { words: label, at: firstInView(pixels, frame), lettering });
        if (endLabel)
          placeLabel(pen, {
            words: endLabel,
            at: firstInView([...pixels].reverse(), frame),
            lettering,
          });
      }
    },
  };
}

/** Where a line starts, or else where it enters the map. */
function firstInView(pixels: readonly Pixel[], { inner }: MapFrame): Pixel {
  const parts = pixels.slice(1).map((to, at) => partWithin(pixels[at], to, inset(inner, 1)));
  return parts.find(Boolean)?.[0] ?? pixels[0];
}

/** Each step goes the short way round, so a line over the map's seam does not jump across it. */
function unbroken(points: readonly Epicentre[], frame: MapFrame): Pixel[] {
  const worldPx = 360 * frame.view.pxPerDeg;
  let lastX = frame.width / 2;
  return points.map((point) => {
    const { x, y } = frame.pixelOf(point);
    lastX = x - worldPx * Math.round((x - lastX) / worldPx);
    return { x: lastX, y };
  });
}
