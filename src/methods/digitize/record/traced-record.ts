import type { Paper } from '#core/paper';
import { attempt, InputError } from '#core/problem';
import { spansBetween, spansWithin, totalSeconds, widened, type TimeSpan } from '#core/spans';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import { sampleIndexAt, type Trace } from '#core/trace';
import type { Pixel } from '../../paper/pixel';
import type { Ink } from '../ink';
import { problems } from '../messages';
import { interpolate } from '../series';
import type { SheetMap } from '../sheet-map';
import { resample, traceStretch, type Tracing } from '../trace';
import { turnS, unseenTime } from './seen-time';

/** A pixel that a person gave. It belongs to the line that is this many after the nearest. */
export type Given = Pixel & Readonly<{ linesAway?: number }>;

/** All that is known of a tracing besides its samples. */
export type TracingNotes = TimeSpan &
  Readonly<{
    /** Its mask. */
    uncertain: TimeSpan[];
    /** The parts of the mask that the image does not show. */
    unseen?: TimeSpan[];
    waypoints: Given[];
    strokes: Given[][];
  }>;

/** The pen's deflection in mm. */
export type Deflections = Omit<Trace, 'id' | 'samples'> & Readonly<{ samples: Float32Array }>;

export type TracedRecord = Readonly<{ notes: TracingNotes; deflections: Deflections }>;

/** `kept` is the middle of `read`, so that the tracer has a run-up at both ends. */
type Piece = Readonly<{ kept: TimeSpan; read: TimeSpan }>;
type Followed = Piece & Readonly<{ tracing: Tracing | null }>;

/** With its run-up a piece is under one turn of the drum, and so passes no pixel twice. */
const [PIECE_TURNS, RUN_UP_TURNS] = [0.7, 0.05];
const [MOST_PIECE_PX, MOST_RUN_UP_PX] = [12_000, 250];
/** Two pieces that meet further apart than this many stroke widths do not follow the same line. */
const SEAM_STROKES = 3;

export function paperOf(
  { uncertain, unseen = [] }: Pick<TracingNotes, 'uncertain' | 'unseen'>,
  highestHz: number | null,
): Paper {
  return { unsure: uncertain, unseen, highestHz };
}

/** Follows a stretch of any length. What the image does not show, or holds no line, is zero and masked. */
export function traceRecord(
  ink: Ink,
  map: SheetMap,
  span: TimeSpan,
  onProgress?: (fraction: number) => void,
): TracedRecord {
  map.require(span);
  if (span.toUs === span.fromUs) throw new InputError(problems.emptyStretch);
  const unseen = unseenTime(map, ink.image, span);
  const pieces = spansBetween(unseen, span).flatMap((seen) => piecesOf(map, seen));
  const uncertain = [...unseen];
  let deflections: Deflections | undefined;
  let before: Followed | undefined;
  for (const [done, piece] of pieces.entries()) {
    onProgress?.(done / pieces.length);
    const followed = { ...piece, tracing: follow(ink, map, piece.read) };
    const { kept, tracing } = followed;
    uncertain.push(...(tracing ? spansWithin(tracing.uncertain, kept) : [kept]));
    if (before && !meet(map, before, followed))
      uncertain.push({ fromUs: piece.read.fromUs, toUs: before.read.toUs });
    if (tracing) deflections = withPiece(deflections, map, span, { ...tracing, ...kept });
    before = followed;
  }
  if (!deflections) throw new InputError(problems.noTrace);
  const { fromUs, toUs } = span;
  const mask = { uncertain: spansWithin(uncertain, span), unseen };
  return { notes: { fromUs, toUs, ...mask, waypoints: [], strokes: [] }, deflections };
}

function piecesOf(map: SheetMap, seen: TimeSpan): Piece[] {
  const longestS = Math.min(PIECE_TURNS * turnS(map), MOST_PIECE_PX / map.pixelsPerS);
  const runUpS = Math.min(RUN_UP_TURNS * turnS(map), MOST_RUN_UP_PX / map.pixelsPerS);
  const lengthS = totalSeconds([seen]);
  const count = Math.ceil(lengthS / longestS);
  return Array.from({ length: count }, (_, piece) => {
    const [fromUs, toUs] = [piece, piece + 1].map((at) =>
      addSeconds(seen.fromUs, (lengthS * at) / count),
    );
    const [read] = spansWithin([widened({ fromUs, toUs }, runUpS)], seen);
    return { kept: { fromUs, toUs }, read };
  });
}

/** Null where there is no line to follow, as after the pen was lifted. */
function follow(ink: Ink, map: SheetMap, span: TimeSpan): Tracing | null {
  const { value, problem } = attempt(() => traceStretch(ink, map, span));
  if (problem && problem.code !== problems.noTrace.code) throw new InputError(problem);
  return value ?? null;
}

/** Whether two pieces agree where one takes over from the other, if it does. */
function meet(map: SheetMap, before: Followed, after: Followed): boolean {
  const seamUs = after.kept.fromUs;
  if (before.kept.toUs !== seamUs || !before.tracing || !after.tracing) return true;
  const apartMm = deflectionAt(before.tracing, seamUs) - deflectionAt(after.tracing, seamUs);
  return Math.abs(apartMm) * map.pixelsPerMm <= SEAM_STROKES * map.layout.strokeWidthPx;
}

function deflectionAt({ points }: Tracing, timeUs: TimeUs): number {
  return interpolate(
    points.map((point) => point.timeUs),
    points.map((point) => point.deflectionMm),
    timeUs,
  );
}

/** Writes a piece among the samples of the whole, which the first piece makes. */
function withPiece(
  whole: Deflections | undefined,
  map: SheetMap,
  span: TimeSpan,
  piece: Tracing,
): Deflections {
  // Every rate is a whole number, so each whole second after the start has a sample.
  const leadS = Math.floor(secondsBetween(span.fromUs, piece.fromUs));
  const even = resample({ ...piece, fromUs: addSeconds(span.fromUs, leadS) }, map);
  const { samplingRateHz } = even;
  const length = Math.floor(totalSeconds([span]) * samplingRateHz + 1e-6) + 1;
  const filled = whole ?? {
    startUs: span.fromUs,
    samplingRateHz,
    samples: new Float32Array(length),
  };
  const early = Math.ceil(sampleIndexAt(even, piece.fromUs) - 1e-6);
  filled.samples.set(even.deflectionMm.slice(early), leadS * samplingRateHz + early);
  return filled;
}
