import {
  added,
  coupleOf,
  cross,
  dot,
  rayToward,
  scaled,
  unit,
  type DoubleCouple,
  type NodalPlane,
  type Vector,
} from '#core/double-couple';
import type { Position } from '#core/geodesy';
import { clamp } from '#core/statistics';
import { eventNamed } from '#core/terms';
import { formatNumber } from '../figures';
import { colours, isForPrint, t } from '../look';
import { traceLine, type Path, type Pen } from '../pen';
import { isWithin, type Pixel } from './frame';
import type { Frame, Layer } from './layer';
import { words } from './messages';
import { SectionFrame } from './section-frame';

export type Ball = Pixel & Readonly<{ radiusPx: number }>;
export type MapMechanism = Position &
  NodalPlane &
  Readonly<{ id: string; magnitude?: number | null; isComposite?: boolean; isStale?: boolean }>;

/** More would hide each other, and slow a drag. */
const MOST_BALLS = 400;

/** A direction below the horizon, in equal area, with north up. */
export function onBall({ x, y, radiusPx }: Ball, [north, east, down]: Vector): Pixel {
  const scale = radiusPx / Math.sqrt(1 + down);
  return { x: x + scale * east, y: y - scale * north };
}

/** The shorter way from one direction to another, without its end. */
function arc(ball: Ball, from: Vector, to: Vector): Pixel[] {
  const steps = clamp(Math.round(ball.radiusPx / 2), 6, 48);
  return Array.from({ length: steps }, (_, step) =>
    onBall(ball, unit(added(scaled(from, steps - step), to, step))),
  );
}

/** The part of a spherical polygon that lies below the horizon. */
function belowHorizon(corners: readonly Vector[]): Vector[] {
  return corners.flatMap((corner, at) => {
    const next = corners[(at + 1) % corners.length];
    const kept = corner[2] >= 0 ? [corner] : [];
    if (corner[2] >= 0 === next[2] >= 0) return kept;
    return [...kept, unit(added(scaled(corner, Math.abs(next[2])), next, Math.abs(corner[2])))];
  });
}

export function traceNodalPlanes(path: Path, ball: Ball, { normal, slip }: DoubleCouple): void {
  for (const pole of [normal, slip]) {
    const level = cross(pole, [0, 0, 1]);
    // A level plane is the ball's own edge.
    if (dot(level, level) < 1e-12) continue;
    const [along, steepest] = [unit(level), unit(cross(level, pole))];
    const back = scaled(along, -1);
    traceLine(path, [
      ...arc(ball, along, steepest),
      ...arc(ball, steepest, back),
      onBall(ball, back),
    ]);
  }
}

/** Where the first motion is up: two quadrants, each of two octants that the null axis parts. */
export function traceCompression(path: Path, ball: Ball, { normal, slip }: DoubleCouple): void {
  const nullAxis = cross(normal, slip);
  for (const side of [1, -1]) {
    for (const end of [1, -1]) {
      const corners = belowHorizon([
        scaled(normal, side),
        scaled(slip, side),
        scaled(nullAxis, end),
      ]);
      const outline = corners.flatMap((one, at) =>
        arc(ball, one, corners[(at + 1) % corners.length]),
      );
      if (corners.length > 2) traceLine(path, outline, true);
    }
  }
}

/** As it looks from the side, to one who has that azimuth on the right: the far half is drawn. */
export function seenInSection({ normal, slip }: DoubleCouple, azimuthDeg: number): DoubleCouple {
  const [right, away] = [rayToward(azimuthDeg, 90), rayToward(azimuthDeg - 90, 90)];
  const turned = (one: Vector): Vector => [-one[2], dot(one, right), dot(one, away)];
  return { normal: turned(normal), slip: turned(slip) };
}

export function drawBall(pen: Pen, ball: Ball, couple: DoubleCouple, ink: string): void {
  const disc = (path: Path): void => path.circle(ball.x, ball.y, ball.radiusPx);
  pen.shape({ fill: colours().surface }, disc);
  pen.shape({ fill: ink }, (path) => traceCompression(path, ball, couple));
  pen.shape({ stroke: ink }, disc);
}

type BallOptions = Readonly<{ selectedId?: string | null; onpick?(one: MapMechanism): unknown }>;

/** Beach balls on a map or in a section, sized by magnitude. Of very many, the largest in view. */
export function ballLayer(
  given: readonly MapMechanism[],
  { selectedId, onpick }: BallOptions = {},
): Layer<Frame> {
  const radiusOf = ({ magnitude, isComposite }: MapMechanism): number =>
    isComposite ? 20 : clamp(5 + 2 * (magnitude ?? 2), 7, 16);
  const sorted = [...given].sort((one, other) => radiusOf(other) - radiusOf(one));
  const placedIn = (frame: Frame) =>
    sorted
      .map((one) => ({ one, ...frame.pixelOf(one), radiusPx: radiusOf(one) }))
      .filter((ball) => isWithin(ball, frame, ball.radiusPx))
      .slice(0, MOST_BALLS);
  const nameOf = ({ id, isComposite }: MapMechanism): string =>
    isComposite ? id : t(eventNamed(id));
  return {
    name: given.length > 0 ? words.mechanisms : undefined,
    draw(pen, frame) {
      const { text, muted, accent, p } = colours();
      for (const ball of placedIn(frame)) {
        const { id, isComposite, isStale } = ball.one;
        const couple = coupleOf(ball.one);
        const seen =
          frame instanceof SectionFrame ? seenInSection(couple, frame.line.azimuthDeg) : couple;
        const isSelected = id === selectedId && !isForPrint();
        const ink = isComposite ? p : isSelected ? accent : isStale ? muted : text;
        drawBall(pen, ball, seen, ink);
      }
    },
    hit(pixel, frame) {
      const isUnder = ({ x, y, radiusPx }: Ball): boolean =>
        Math.hypot(x - pixel.x, y - pixel.y) <= radiusPx;
      const one = placedIn(frame).filter(isUnder).at(-1)?.one;
      if (!one) return null;
      const angles = [one.strikeDeg, one.dipDeg, one.rakeDeg].map((deg) => formatNumber(deg, 0));
      return { label: `${nameOf(one)} · ${angles.join('/')}`, pick: onpick?.bind(null, one) };
    },
    numbers: () => ({
      columns: ['event', 'latitude', 'longitude', 'depth_km', 'strike_deg', 'dip_deg', 'rake_deg'],
      rows: given.map((one) => [
        ...[one.id, one.latitude, one.longitude, one.depthKm],
        ...[one.strikeDeg, one.dipDeg, one.rakeDeg],
      ]),
    }),
  };
}
