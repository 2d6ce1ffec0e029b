import { chained, inverse, moved, shift, type Affine } from '#core/affine';
import { RAD_PER_DEG } from '#core/geodesy';
import { difference, distancePx, dot, type Pixel } from '#core/pixel';
import { mean, quantile, sum } from '#core/statistics';
import { guessMoves } from './guesses';
import { tilted } from './piece';
import { findTies, type Pair, type Tie } from './ties';

/** Lines on a sheet that was mounted askew wave, so two halves differ in their mean direction. */
const TILTS_DEG = [0, 0.8, -0.8];
const LEAST_TIES = 6;
const [SEARCH_TIES, CHECK_TIES] = [32, 200];
/** In cells: how far a tie may lie from the fit, and still be counted. */
const SLACK_CELLS = 1.5;
/** Scanners agree in scale, and lines in direction, far better than this. */
const MOST_STRAIN = 0.02;
/** Minute marks match at a wrong minute too, but fill fewer patches than this leaves above it. */
const MOST_PATCHES = 0.35;
/** Pieces that are this alike, and yet lose the vote, match in their marks and ticks alone. */
const LOOKS_ALIKE = 0.6;
/** 3 mm: beyond the next tick, and as a rule the next line. */
const VOTE_REACH_CELLS = 24;
const LEAST_VOTE = 0.6;
const RIVALS = 3;
/** Over each rival: in votes, or in Fisher's z of the likeness. */
const LEAST_LEAD = 1.7;

/** How one piece lies on another. Its ties are in each piece's own pixels. */
export type Join = Readonly<{ move: Affine; ties: Tie[] }>;
export type NoJoin = 'apart' | 'ambiguous';

type Fit = Join & Readonly<{ likeness: number }>;

/**
 * Lines and marks recur, so many shifts fit them. A join is taken only where the wiggles, specks and
 * scratches agree over most of the overlap, and far better than at any other shift.
 */
export function findJoin({ fixed, moving }: Pair): Join | NoJoin {
  for (const tiltDeg of TILTS_DEG) {
    const join = joinOf({ fixed, moving: tilted(moving, tiltDeg * RAD_PER_DEG) });
    if (join !== 'apart') return join;
  }
  return 'apart';
}

function joinOf(pair: Pair): Join | NoJoin {
  const { stepCells, moves } = guessMoves(pair.fixed, pair.moving);
  const [best, ...others] = moves
    .flatMap((guess) => refined(pair, guess, Math.ceil(stepCells) + 3) ?? [])
    .sort((one, other) => other.likeness - one.likeness);
  if (!best) return 'apart';
  const vote = voteFor(pair, best);
  const rivals = others.filter((other) => !isSame(best, other)).slice(0, RIVALS);
  if (vote < LEAST_VOTE) return best.likeness < LOOKS_ALIKE ? 'apart' : 'ambiguous';
  const isBeaten = (rival: Fit): boolean =>
    Math.atanh(best.likeness) >= LEAST_LEAD * Math.atanh(rival.likeness) ||
    vote >= LEAST_LEAD * voteFor(pair, rival);
  if (!rivals.every(isBeaten)) return 'ambiguous';
  const { fixed, moving } = pair;
  return {
    move: chained(inverse(moving.toPiece), best.move, fixed.toPiece),
    ties: best.ties.map((tie) => ({
      ...tie,
      fixed: moved(fixed.toPiece, tie.fixed),
      moving: moved(moving.toPiece, tie.moving),
    })),
  };
}

export function missOf(move: Affine, { fixed, moving }: Tie): number {
  return distancePx(moved(move, moving), fixed);
}

function refined(pair: Pair, guess: Affine, reachCells: number): Fit | null {
  const rough = consensus(findTies(pair, guess, reachCells, SEARCH_TIES), guess);
  if (!rough) return null;
  const found = findTies(pair, rough, 2, CHECK_TIES);
  const ties = found.filter((tie) => missOf(rough, tie) <= SLACK_CELLS);
  if (found.length < LEAST_TIES || ties.length < LEAST_VOTE * found.length) return null;
  const likeness = quantile(
    found.map((tie) => tie.likeness),
    MOST_PATCHES,
  );
  return { move: fitMove(ties), ties, likeness };
}

/**
 * The share of patches that choose this place when they are free to go to another second or
 * another line. Two always can, since the fit was made to suit them.
 */
function voteFor(pair: Pair, { move }: Fit): number {
  const ties = findTies(pair, move, VOTE_REACH_CELLS, SEARCH_TIES);
  const staying = ties.filter((tie) => missOf(move, tie) <= SLACK_CELLS);
  return (staying.length - 2) / ties.length;
}

function isSame(one: Fit, other: Fit): boolean {
  return one.ties.every((tie) => missOf(other.move, tie) < 4 * SLACK_CELLS);
}

/** The fit to the ties that agree best with some two of them. */
function consensus(ties: Tie[], guess: Affine): Affine | null {
  let [best, mostSupport] = [[] as Tie[], 0];
  ties.forEach((one, at) => {
    for (const other of ties.slice(0, at)) {
      const move = fitMove([one, other]);
      if (Math.hypot(move[0] - guess[0], move[1] - guess[1]) > MOST_STRAIN) continue;
      const agreeing = ties.filter((tie) => missOf(move, tie) <= SLACK_CELLS);
      const support = sum(agreeing.map(({ likeness }) => likeness));
      if (support > mostSupport) [best, mostSupport] = [agreeing, support];
    }
  });
  return best.length >= 2 ? fitMove(best) : null;
}

/** The shift, turn and scale of least squares. */
function fitMove(ties: readonly Tie[]): Affine {
  const centreOf = (side: 'fixed' | 'moving'): Pixel => ({
    x: mean(ties.map((tie) => tie[side].x)),
    y: mean(ties.map((tie) => tie[side].y)),
  });
  const [to, from] = [centreOf('fixed'), centreOf('moving')];
  let [cosine, sine, spread] = [0, 0, 0];
  for (const { fixed, moving } of ties) {
    const [p, q] = [difference(moving, from), difference(fixed, to)];
    cosine += dot(p, q);
    sine += p.x * q.y - p.y * q.x;
    spread += dot(p, p);
  }
  const [a, b] = [cosine / spread, sine / spread];
  return chained(shift(-from.x, -from.y), [a, b, -b, a, to.x, to.y]);
}
