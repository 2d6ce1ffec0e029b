import { onLowerHemisphere } from '#campaign/location/method/focal-sphere';
import { axesOf, coupleOf, rayToward, type NodalPlane } from '#core/double-couple';
import { colours } from '#figures/look';
import { onBall, traceCompression, traceNodalPlanes, type Ball } from '#figures/map/beach-ball';
import type { Pixel, Size } from '#figures/map/frame';
import { drawLabelled, placeLabel, RANKS } from '#figures/map/labels';
import { boxAround } from '#figures/map/room';
import { traceLine, type Path, type Pen } from '#figures/pen';
import { drawSymbol } from '#figures/plot/series';
import { dialIn, drawDial } from '#studies/anisotropy/figures/compass';
import type { Sphere, SphereRay } from '../method/sphere';

const [REACH_PX, RING_PX] = [9, 8];
/** Labels may pass the rim by this much, which keeps them off the letters of the compass. */
const RIM_PX = 3;
const [MOST_LABELS, MOST_LARGE] = [24, 150];

function pixelOf({ x, y, radiusPx }: Ball, { azimuthDeg, takeoffDeg }: SphereRay): Pixel {
  const { east, north } = onLowerHemisphere(azimuthDeg, takeoffDeg);
  return { x: x + radiusPx * east, y: y - radiusPx * north };
}

/** The ray nearest to a pixel, if any is within reach. */
export function rayAt(rays: readonly SphereRay[], pixel: Pixel, size: Size): SphereRay | undefined {
  const ball = dialIn(size);
  const awayPx = (ray: SphereRay): number => {
    const { x, y } = pixelOf(ball, ray);
    return Math.hypot(x - pixel.x, y - pixel.y);
  };
  return rays.filter((ray) => awayPx(ray) <= REACH_PX).sort((a, b) => awayPx(a) - awayPx(b))[0];
}

/** The lower hemisphere: the solution, a sample of the acceptable planes, and the first motions. */
export function drawSphere(pen: Pen, size: Size, sphere: Sphere, chosen?: SphereRay): void {
  const { text, muted, p } = colours();
  const { solution, acceptable, rays } = sphere;
  const ball = dialIn(size);
  const planes = (list: readonly NodalPlane[]) => (path: Path) =>
    list.forEach((plane) => traceNodalPlanes(path, ball, coupleOf(plane)));
  drawDial(pen, ball, [{ share: 1 }]);
  if (solution) {
    pen.shape({ fill: p, opacity: 0.2 }, (path) =>
      traceCompression(path, ball, coupleOf(solution)),
    );
    pen.shape({ stroke: muted, widthPx: 0.6, opacity: 0.3 }, planes(acceptable));
    if (solution.second) pen.shape({ stroke: text, dashPx: [5, 4] }, planes([solution.second]));
    pen.shape({ stroke: text, widthPx: 1.8 }, planes([solution]));
  }
  drawLabelled(pen, boxAround(ball, 2 * (ball.radiusPx + RIM_PX)), (watched) => {
    drawRays(watched, ball, rays, chosen);
    if (solution) drawAxes(watched, ball, solution);
  });
}

function drawRays(pen: Pen, ball: Ball, rays: readonly SphereRay[], chosen?: SphereRay): void {
  const { text, accent } = colours();
  const radiusPx = rays.length > MOST_LARGE ? 2.5 : 4.5;
  for (const ray of rays) {
    const at = pixelOf(ball, ray);
    const label = { words: ray.station, lettering: { colour: text }, at };
    drawRay(pen, at, ray, radiusPx);
    if (ray === chosen) {
      pen.shape({ stroke: accent, widthPx: 2 }, (path) => path.circle(at.x, at.y, RING_PX));
      placeLabel(pen, { ...label, radiusPx: RING_PX });
    } else if (rays.length <= MOST_LABELS)
      placeLabel(pen, { ...label, radiusPx, rank: RANKS.station });
  }
}

function drawAxes(pen: Pen, ball: Ball, plane: NodalPlane): void {
  const colour = colours().p;
  for (const name of ['p', 't'] as const) {
    const { trendDeg, plungeDeg } = axesOf(plane)[name];
    const at = onBall(ball, rayToward(trendDeg, 90 - plungeDeg));
    drawSymbol(pen, at, { shape: 'rectRot', colour, size: 3 });
    placeLabel(pen, {
      words: name.toUpperCase(),
      lettering: { colour, isBold: true },
      at,
      radiusPx: 4,
    });
  }
}

/** One that disagrees is square as well as red, for those who cannot tell red. */
function drawRay(pen: Pen, { x, y }: Pixel, { polarity, agrees }: SphereRay, halfPx: number): void {
  const { text, muted, surface, danger } = colours();
  const ink = !polarity ? muted : agrees === false ? danger : text;
  const fill = polarity ? { up: ink, down: surface }[polarity] : undefined;
  pen.shape({ fill, stroke: ink, widthPx: 1.3 }, (path) => {
    if (agrees === false) return path.rect(x - halfPx, y - halfPx, 2 * halfPx, 2 * halfPx);
    if (polarity) return path.circle(x, y, halfPx);
    for (const slope of [-1, 1])
      traceLine(
        path,
        [-0.7 * halfPx, 0.7 * halfPx].map((step) => ({ x: x + step, y: y + slope * step })),
      );
  });
}
