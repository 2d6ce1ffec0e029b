import type { Pixel } from '#core/pixel';
import { InputError } from '#core/problem';
import { cutTrace } from '#core/signal/cut';
import {
  holds,
  spansBetween,
  spansOutside,
  spansWithin,
  widened,
  type TimeSpan,
} from '#core/spans';
import { roundTo } from '#core/statistics';
import type { TimeUs } from '#core/time';
import { sampleIndexAt, sampleTimeUs, traceEndUs, type Trace } from '#core/trace';
import { clippedSpans } from '../damage/stops';
import { bestOf, wholeNumbers } from '../geometry/series';
import type { Ink } from '../lines/ink';
import { problems } from '../messages';
import type { SheetMap, SheetPoint } from '../sheet/sheet-map';
import { turnS } from './seen-time';
import { addWaypoint, drawByHand, resample, type Tracing } from './trace';
import type { Given, TracedRecord, TracingNotes } from './traced-record';

/** A pixel that the tracing must pass through, or a run that is drawn by hand. */
export type Correction = Readonly<{ waypoint: Given } | { stroke: Given[] }>;

/** The samples that a correction changed, and the tracing's notes after it. */
export type Corrected = Readonly<{ notes: TracingNotes; timeUs: TimeUs; values: number[] }>;

/** A correction reads under half a turn on each side, and so passes no pixel twice. */
const REACH_TURNS = 0.45;

/** Each time that a stretch passes a pixel, once in a turn of the drum. */
function passesOf(map: SheetMap, span: TimeSpan, pixel: Pixel): SheetPoint[] {
  return wholeNumbers(map.lineAt(span.fromUs), map.lineAt(span.toUs))
    .flatMap((line) => map.penAt(pixel, line) ?? [])
    .filter(({ timeUs }) => holds(span, timeUs));
}

/** The pass that a pixel is meant for: the one nearest in time to `nearUs`, or else in deflection. */
export function passOf(
  map: SheetMap,
  span: TimeSpan,
  pixel: Given,
  nearUs?: TimeUs,
): SheetPoint | null {
  const passes = passesOf(map, span, pixel);
  if (passes.length === 0) return null;
  if (nearUs !== undefined) return bestOf(passes, ({ timeUs }) => -Math.abs(timeUs - nearUs));
  const line = map.nearestLine(pixel) + (pixel.linesAway ?? 0);
  return bestOf(passes, (pass) => -Math.abs(pass.line - line));
}

/** Pixels with the line that each is meant for. Those of one run follow each other in time. */
export function placed(
  map: SheetMap,
  span: TimeSpan,
  pixels: readonly Pixel[],
  nearUs?: TimeUs,
): Given[] {
  return pixels.map((pixel) => {
    const pass = passOf(map, span, pixel, nearUs);
    if (!pass) throw new InputError(problems.waypointOffStretch(pixel));
    nearUs = pass.timeUs;
    const linesAway = pass.line - map.nearestLine(pixel);
    return linesAway === 0 ? pixel : { ...pixel, linesAway };
  });
}

/** The stretch that a correction reads and may change. It never takes in what the image does not show. */
export function reachOf(map: SheetMap, notes: TracingNotes, correction: Correction): TimeSpan {
  const pixels = 'waypoint' in correction ? [correction.waypoint] : correction.stroke;
  const [first, last] = [pixels[0], pixels.at(-1)!].map((pixel) => passOf(map, notes, pixel));
  const middleUs = first && last && Math.round((first.timeUs + last.timeUs) / 2);
  const seen = spansBetween(notes.unseen ?? [], notes).find(
    (span) => middleUs !== null && holds(span, middleUs),
  );
  if (middleUs === null || !seen) throw new InputError(problems.waypointOffStretch(pixels[0]));
  return spansWithin(
    [widened({ fromUs: middleUs, toUs: middleUs }, REACH_TURNS * turnS(map))],
    seen,
  )[0];
}

/** `part` holds the tracing's samples over the correction's reach. */
export function correct(
  ink: Ink,
  map: SheetMap,
  notes: TracingNotes,
  part: Trace,
  correction: Correction,
): Corrected {
  const span = { fromUs: part.startUs, toUs: traceEndUs(part) };
  const isWithin = (pixel: Given): boolean => {
    const pass = passOf(map, notes, pixel);
    return pass !== null && holds(span, pass.timeUs);
  };
  const before: Tracing = {
    ...span,
    points: pointsOf(part),
    uncertain: spansWithin(notes.uncertain, span),
    waypoints: notes.waypoints.filter(isWithin),
    strokes: notes.strokes.filter((stroke) => stroke.every(isWithin)),
  };
  const [after, added] =
    'waypoint' in correction
      ? [
          addWaypoint(ink, map, before, correction.waypoint),
          { waypoints: [...notes.waypoints, correction.waypoint] },
        ]
      : [
          drawByHand(map, before, correction.stroke),
          { strokes: [...notes.strokes, correction.stroke] },
        ];
  const values = resample(after, map).deflectionMm;
  const differs = values.map((value, at) => Math.fround(value) !== part.samples[at]);
  const first = Math.max(0, differs.indexOf(true));
  // Following a swing again does not give back the top that a stop cut off.
  const clipped = clippedSpans(after.points, map).flatMap((stop) =>
    spansWithin(before.uncertain, stop),
  );
  const uncertain = spansWithin(
    [
      ...spansOutside(notes.uncertain, span),
      ...after.uncertain,
      ...('waypoint' in correction ? clipped : []),
    ],
    notes,
  );
  return {
    notes: { ...notes, ...added, uncertain },
    timeUs: sampleTimeUs(part, first),
    values: values.slice(first, differs.lastIndexOf(true) + 1),
  };
}

/** Makes a person's corrections again, on a record that was just followed. Its samples change in place. */
export function correctAgain(
  ink: Ink,
  map: SheetMap,
  { notes, deflections }: TracedRecord,
  { waypoints, strokes }: Pick<TracingNotes, 'waypoints' | 'strokes'>,
): TracedRecord {
  const corrections = [
    ...waypoints.map((waypoint) => ({ waypoint })),
    ...strokes.map((stroke) => ({ stroke })),
  ];
  for (const correction of corrections) {
    const { fromUs, toUs } = reachOf(map, notes, correction);
    const part = cutTrace({ id: '', ...deflections }, fromUs, toUs)!;
    const corrected = correct(ink, map, notes, part, correction);
    deflections.samples.set(
      corrected.values,
      Math.round(sampleIndexAt(deflections, corrected.timeUs)),
    );
    notes = corrected.notes;
  }
  return { notes, deflections };
}

export function pointsOf(trace: Omit<Trace, 'id'>): Tracing['points'] {
  return Array.from(trace.samples, (value, at) => ({
    timeUs: sampleTimeUs(trace, at),
    deflectionMm: roundTo(value, 4),
  }));
}
