import { chained, cornersOf, inverse, moved, UNMOVED, type Affine } from '#core/affine';
import { distancePx } from '#core/pixel';
import { InputError } from '#core/problem';
import { rootMeanSquare, roundTo } from '#core/statistics';
import { bestOf } from '../geometry/series';
import { findJoin, missOf, type Join, type NoJoin } from './join';
import { problems } from './messages';
import { boxOf, levelPieces, type Piece } from './piece';
import type { Tie } from './ties';
import { SAME_TONE, toneBetween, type Tone } from './tone';

/** Every pair is tried, so the time grows with the square of their number. */
export const MOST_PIECES = 12;
/** A move that differs from whole pixels by no more than this is taken to be whole pixels. */
const SNAP_PX = 0.5;

/** How a piece's pixels and greys become those of the first. */
export type Placed = Readonly<{ piece: Piece; move: Affine; tone: Tone }>;

/** Between two pieces, by their places in the list. */
type Link = Readonly<{ fixed: number; moving: number; join: Join | NoJoin }>;
type Joined = Link & Readonly<{ join: Join }>;

/** Places each piece by its widest overlap. `misfitPx` is the RMS miss over all its overlaps. */
export function arrange(
  pieces: readonly Piece[],
  report: (fraction: number) => void,
): (Placed & { misfitPx: number })[] {
  const links = linksAmong(pieces, report);
  const joined = links.filter((link): link is Joined => typeof link.join !== 'string');
  const placed = new Map<number, Placed>([
    [0, { piece: pieces[0], move: UNMOVED, tone: SAME_TONE }],
  ]);
  const leadsOn = ({ fixed, moving }: Link): boolean => placed.has(fixed) && !placed.has(moving);
  while (placed.size < pieces.length) {
    if (!joined.some(leadsOn)) throw refusal(pieces, links.filter(leadsOn));
    const { fixed, moving, join } = bestOf(joined.filter(leadsOn), (link) => link.join.ties.length);
    const [beside, piece] = [placed.get(fixed)!, pieces[moving]];
    placed.set(moving, {
      piece,
      move: snapped(chained(join.move, beside.move), piece, join.ties),
      tone: toneBetween(beside.piece, piece, join, beside.tone),
    });
  }
  return pieces.map((_, at) => {
    const own = placed.get(at)!;
    const missesPx = joined
      .filter(({ moving }) => moving === at)
      .flatMap(({ fixed, join }) => {
        const move = chained(own.move, inverse(placed.get(fixed)!.move));
        return join.ties.map((tie) => missOf(move, tie));
      });
    return { ...own, misfitPx: roundTo(rootMeanSquare(missesPx), 2) };
  });
}

/** Every pair, both ways round. */
function linksAmong(pieces: readonly Piece[], report: (fraction: number) => void): Link[] {
  const level = levelPieces(pieces);
  const pairs = pieces.flatMap((_, moving) =>
    Array.from({ length: moving }, (_, fixed) => ({ fixed, moving })),
  );
  return pairs.flatMap(({ fixed, moving }, done) => {
    report((done + 1) / (pairs.length + 1));
    const join = findJoin({ fixed: level[fixed], moving: level[moving] });
    const back = typeof join === 'string' ? join : reversed(join);
    return [
      { fixed, moving, join },
      { fixed: moving, moving: fixed, join: back },
    ];
  });
}

function reversed({ move, ties }: Join): Join {
  const swapped = ties.map((tie) => ({ ...tie, fixed: tie.moving, moving: tie.fixed }));
  return { move: inverse(move), ties: swapped };
}

/** `failed` leads from each piece that has a place to each that has none. */
function refusal(pieces: readonly Piece[], failed: Link[]): InputError {
  const own = failed.filter(({ moving }) => moving === failed[0].moving);
  const others = own.map(({ fixed }) => `"${pieces[fixed].name}"`).join(', ');
  const cause = own.some(({ join }) => join === 'ambiguous') ? 'ambiguous' : 'apart';
  return new InputError(problems[cause](others), { file: pieces[failed[0].moving].name });
}

/** Resampling blurs a little, so a piece that lies square to the first is copied as it is. */
function snapped(move: Affine, piece: Piece, ties: readonly Tie[]): Affine {
  const [a, b, c, d] = move.map(Math.round);
  const { moving } = ties[ties.length >> 1];
  const [to, turned] = [moved(move, moving), moved([a, b, c, d, 0, 0], moving)];
  const whole: Affine = [a, b, c, d, Math.round(to.x - turned.x), Math.round(to.y - turned.y)];
  const isNear = cornersOf(boxOf(piece)).every(
    (corner) => distancePx(moved(move, corner), moved(whole, corner)) <= SNAP_PX,
  );
  return isNear ? whole : move;
}
