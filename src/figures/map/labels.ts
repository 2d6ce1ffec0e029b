import { colours } from '../look';
import { FONT_PX, textWidthPx, traceLine, type Box, type Lettering, type Pen } from '../pen';
import type { Pixel } from './frame';
import { boxAround, HOLDS, Room } from './room';
import { WatchedPen } from './watched-pen';

/** In the order in which labels choose their places. */
export const RANKS = { name: 0, station: 1, ownPlace: 2, stratum: 3, town: 4 } as const;

export type Label = Readonly<{
  words: string;
  lettering: Omit<Lettering, 'align' | 'isTurned'>;
  /** What it names. */
  at: Pixel;
  /** The radius of the symbol there, round which it goes. Without one, it lies on `at` if it can. */
  radiusPx?: number;
  /** The only middles that it may have, the best first. */
  spots?: readonly Pixel[];
  /** A name, unless this says otherwise. Only a name is still written where there is no room. */
  rank?: number;
  /** Draws its symbol, which is shown only with it. */
  mark?(pen: Pen): void;
}>;

type Place = Readonly<{ middle: Pixel; leader?: [Pixel, Pixel] }>;

const HEIGHT_PX = FONT_PX + 1;
/** Clear of the symbol's own cells in the room. */
const GAP_PX = 3;
const SIDE_PX = 1;
/** How much further out a label may go, at the end of a thin line. */
const LEADERS_PX = [10, 20, 34];
const DIRECTIONS = [
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
  [1, -1],
  [1, 1],
  [-1, -1],
  [-1, 1],
] as const;
/** Of covering one cell of a line, where taking the next best place costs 1. */
const LINE_COST = 1.5;

/** A lesser label is left out sooner than cover more cells of lines than this. */
const MOST_COVERED: Record<number, number> = { [RANKS.stratum]: 0, [RANKS.town]: 16 };

const queues = new WeakMap<Pen, Label[]>();

/** What is given to `placeLabel` with any of these pens during `draw`. */
export function gatherLabels(pens: readonly Pen[], draw: () => void): Label[] {
  const queue: Label[] = [];
  for (const pen of pens) queues.set(pen, queue);
  draw();
  for (const pen of pens) queues.delete(pen);
  return queue;
}

/** For a picture that is no map. The labels that `draw` places stay in the box, and clear of what it draws. */
export function drawLabelled(pen: Pen, box: Box, draw: (watched: Pen) => void): void {
  const room = new Room(box);
  const watched = new WatchedPen(pen, room);
  writeLabels(
    pen,
    room,
    gatherLabels([watched], () => draw(watched)),
  );
}

/** Once every layer is drawn, the label takes a place where it covers no symbol and no words. */
export function placeLabel(pen: Pen, label: Label): void {
  const queue = queues.get(pen);
  if (queue) queue.push(label);
  else writeLabel(pen, label, placesOf(label, widthOf(label))[0]);
}

export function writeLabels(pen: Pen, room: Room, labels: readonly Label[]): void {
  const ranked = [...labels].sort((one, other) => (one.rank ?? 0) - (other.rank ?? 0));
  for (const label of ranked) {
    const symbol = boxAround(label.at, 2 * (label.radiusPx ?? 0));
    if (!label.spots && !room.contains(boxAround(label.at, 0))) continue;
    if (label.mark && room.covered(symbol).worst >= markBar(label)) continue;
    const widthPx = widthOf(label);
    const place = bestPlace(room, label, widthPx);
    if (!place) continue;
    writeLabel(pen, label, place);
    if (label.mark) room.take(symbol, HOLDS.symbol);
    if (place.leader) room.takeLine(...place.leader, HOLDS.symbol);
    room.take(boxAround(place.middle, widthPx + 2 * SIDE_PX, HEIGHT_PX), HOLDS.words);
  }
}

/** A town gives way to an event. A place that the user asked for does not. */
function markBar({ rank }: Label): number {
  return rank === RANKS.town ? HOLDS.symbol : HOLDS.words;
}

function widthOf({ words, lettering }: Label): number {
  return textWidthPx(words, lettering.isBold);
}

function bestPlace(room: Room, label: Label, widthPx: number): Place | undefined {
  const isNeeded = (label.rank ?? RANKS.name) === RANKS.name;
  const mostCovered = MOST_COVERED[label.rank ?? RANKS.name] ?? Infinity;
  let best: Place | undefined;
  let leastCost = Infinity;
  for (const [order, place] of placesOf(label, widthPx).entries()) {
    if (order >= leastCost) break;
    const box: Box = boxAround(place.middle, widthPx, HEIGHT_PX);
    if (!room.contains(box)) continue;
    const { worst, sum } = room.covered(box);
    const isBarred = worst >= HOLDS.symbol || (place.leader && room.crossesWords(...place.leader));
    if ((isBarred && !isNeeded) || sum > mostCovered) continue;
    const cost = order + LINE_COST * sum + (isBarred ? 1e6 * Math.max(worst, 1) : 0);
    if (cost < leastCost) [best, leastCost] = [place, cost];
  }
  return best;
}

function placesOf({ at, radiusPx, spots }: Label, widthPx: number): Place[] {
  if (spots) return spots.map((middle) => ({ middle }));
  const nearPx = (radiusPx ?? 0) + GAP_PX;
  const ring = (leaderPx: number): Place[] =>
    DIRECTIONS.map(([right, down]) => {
      const out = (px: number): Pixel => ({ x: at.x + right * px, y: at.y + down * px });
      const corner = out((nearPx + leaderPx) / (leaderPx ? Math.hypot(right, down) : 1));
      const middle = { x: corner.x + (right * widthPx) / 2, y: corner.y + (down * HEIGHT_PX) / 2 };
      const start = out((radiusPx ?? 0) / Math.hypot(right, down));
      return leaderPx ? { middle, leader: [start, corner] } : { middle };
    });
  return [...(radiusPx === undefined ? [{ middle: at }] : []), ...[0, ...LEADERS_PX].flatMap(ring)];
}

function writeLabel(pen: Pen, { words, lettering, mark }: Label, { middle, leader }: Place): void {
  if (leader)
    pen.shape({ stroke: colours().text, widthPx: 0.6 }, (path) => traceLine(path, leader));
  mark?.(pen);
  pen.write(words, middle, { halo: colours().surface, ...lettering, align: 'center' });
}
