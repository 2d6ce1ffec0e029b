import type { Paper } from '#core/paper';
import type { Pixel } from '#core/pixel';
import { attempt, InputError } from '#core/problem';
import { spansBetween, spansWithin, totalSeconds, type TimeSpan } from '#core/spans';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import { sampleIndexAt, type Trace } from '#core/trace';
import { interpolate } from '../geometry/series';
import type { Ink } from '../lines/ink';
import { problems } from '../messages';
import type { SheetMap } from '../sheet/sheet-map';
import { piecesOf, type Piece } from './pieces';
import { turnS, unseenTime, type Size } from './seen-time';
import { resample, traceStretch } from './trace';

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

/** A stretch of any length, cut into pieces that can be followed apart. */
export type TracingPlan = Readonly<{ span: TimeSpan; unseen: TimeSpan[]; pieces: Piece[] }>;

/** The kept part of a piece. `first` is its place among the samples of the whole. */
export type TracedPiece = Omit<Deflections, 'startUs'> &
  Readonly<{ first: number; uncertain: TimeSpan[]; endsMm: number[] }>;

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

export function planRecord(map: SheetMap, image: Size, span: TimeSpan): TracingPlan {
  map.require(span);
  if (span.toUs === span.fromUs) throw new InputError(problems.emptyStretch);
  const unseen = unseenTime(map, image, span);
  const lengths = {
    longestS: Math.min(PIECE_TURNS * turnS(map), MOST_PIECE_PX / map.pixelsPerS),
    runUpS: Math.min(RUN_UP_TURNS * turnS(map), MOST_RUN_UP_PX / map.pixelsPerS),
  };
  const pieces = spansBetween(unseen, span).flatMap((seen) => piecesOf(seen, map.span, lengths));
  return { span, unseen, pieces };
}

/** `startUs` is the start of the whole. Null where there is no line, as after the pen was lifted. */
export function tracePiece(
  ink: Ink,
  map: SheetMap,
  { kept, read }: Piece,
  startUs: TimeUs,
): TracedPiece | null {
  const { value: tracing, problem } = attempt(() => traceStretch(ink, map, read, [], read));
  if (problem?.code === problems.noTrace.code) return null;
  if (problem) throw new InputError(problem);
  // Every rate is a whole number, so each whole second after the start has a sample.
  const leadS = Math.floor(secondsBetween(startUs, kept.fromUs));
  const even = resample({ ...tracing, fromUs: addSeconds(startUs, leadS), toUs: kept.toUs }, map);
  const { samplingRateHz, deflectionMm } = even;
  const early = Math.ceil(sampleIndexAt(even, kept.fromUs) - 1e-6);
  const timesUs = tracing.points.map((point) => point.timeUs);
  const valuesMm = tracing.points.map((point) => point.deflectionMm);
  return {
    samplingRateHz,
    samples: Float32Array.from(deflectionMm.slice(early)),
    first: leadS * samplingRateHz + early,
    uncertain: spansWithin(tracing.uncertain, kept),
    endsMm: [kept.fromUs, kept.toUs].map((timeUs) => interpolate(timesUs, valuesMm, timeUs)),
  };
}

/** What the image does not show, or holds no line, is zero and masked. */
export function joinPieces(
  map: SheetMap,
  { span, unseen, pieces }: TracingPlan,
  traced: readonly (TracedPiece | null)[],
): TracedRecord {
  const samplingRateHz = traced.find((piece) => piece !== null)?.samplingRateHz;
  if (samplingRateHz === undefined) throw new InputError(problems.noTrace);
  const samples = new Float32Array(Math.floor(totalSeconds([span]) * samplingRateHz + 1e-6) + 1);
  for (const piece of traced) if (piece) samples.set(piece.samples, piece.first);
  const seamMm = (SEAM_STROKES * map.layout.strokeWidthPx) / map.pixelsPerMm;
  const doubts = pieces.flatMap(({ kept, read }, at) => {
    const [own, next] = [traced[at], traced.at(at + 1)];
    if (!own) return [kept];
    const isTorn =
      next &&
      pieces[at + 1].kept.fromUs === kept.toUs &&
      Math.abs(own.endsMm[1] - next.endsMm[0]) > seamMm;
    const seam = isTorn ? [{ fromUs: pieces[at + 1].read.fromUs, toUs: read.toUs }] : [];
    return [...own.uncertain, ...seam];
  });
  const uncertain = spansWithin([...unseen, ...doubts], span);
  return {
    notes: { ...span, uncertain, unseen, waypoints: [], strokes: [] },
    deflections: { startUs: span.fromUs, samplingRateHz, samples },
  };
}
