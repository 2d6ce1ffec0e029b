import { damagedSpans, type EnvelopeRow } from '#campaign/coda-decay/method/envelope';
import { scaled, type Pixel } from '#core/pixel';
import type { TimeSpan } from '#core/spans';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import { bestOf } from '../geometry/series';
import type { TimeMark } from '../sheet/layout';
import type { Recording } from '../sheet/sheet';
import type { SheetMap } from '../sheet/sheet-map';
import { BLANK_ENVELOPE, frameOf, type HandEnvelope } from './hand-envelope';

/** The largest swing of S is looked for in its first seconds. */
const S_WAVE_S = 3.5;
/** An outline goes on past the end of its coda, so that the last window is whole. */
export const RUN_OUT_S = 2;

/** The times at which the outline of a coda, from S to its end, is measured. */
export function outlineSpan(map: SheetMap, { fromUs, toUs }: TimeSpan, stepS: number): TimeSpan {
  return {
    fromUs: addSeconds(fromUs, stepS),
    toUs: Math.min(map.span.toUs, addSeconds(toUs, RUN_OUT_S)),
  };
}

/** The hand tool takes a pixel to be on the turn of the drum that is nearest to S. */
export function longestEnvelopeS({ layout, pixelsPerS }: SheetMap): number {
  return layout.turnPx / pixelsPerS / 2 - 2 * RUN_OUT_S;
}

/** The two neighbouring marks that reach least far from a time. On a piece, that keeps them to its line. */
function marksNear({ marks }: SheetMap, timeUs: TimeUs): TimeMark[] {
  const pairs = marks.slice(1).map((later, at) => [marks[at], later]);
  return bestOf(pairs, ([first, later]) => -Math.max(timeUs - first.timeUs, later.timeUs - timeUs));
}

/** Points for the hand tool that give these rows back. The coda runs from S to its end. */
export function handEnvelopeOf(
  map: SheetMap,
  recording: Recording,
  coda: TimeSpan,
  rows: readonly EnvelopeRow[],
  stepS: number,
): HandEnvelope {
  const marks = marksNear(map, coda.fromUs);
  const markUs = marks[0].timeUs;
  const [start, end] = [coda.fromUs, coda.toUs].map((timeUs) => map.pixelAt(timeUs));
  const restUs = [addSeconds(coda.fromUs, -RUN_OUT_S), addSeconds(coda.toUs, 2 * RUN_OUT_S)];
  const lines = new Set(
    [...restUs, ...marks.map(({ timeUs }) => timeUs)].map((timeUs) => map.lineAt(timeUs)),
  );
  const { along, cutPx, turnPx } = map.layout;
  const landmarks: HandEnvelope = {
    ...BLANK_ENVELOPE,
    points: {
      ...BLANK_ENVELOPE.points,
      baseline: restUs.map((timeUs) => map.pixelAt(timeUs)),
      marks: marks.map(({ x, y }) => ({ x, y })),
      start: [start],
      end: [end],
      upper: [map.pixelAt(coda.fromUs, 5)],
    },
    markUs,
    minutesApart: Math.round(secondsBetween(markUs, marks[1].timeUs) / 60),
    stepS,
    wrap: lines.size > 1 ? { edge: scaled(along, cutPx), turn: scaled(along, turnPx) } : undefined,
  };
  const frame = frameOf(landmarks, recording);
  const pixelOf = (timeUs: number, mm: number): Pixel =>
    frame.pixelOf({
      timeS: secondsBetween(markUs, timeUs),
      deflectionMm: (mm * map.pixelsPerMm) / frame.pixelsPerMm,
    });
  const sWave = rows.filter(
    ({ timeUs }, at) => at === 0 || secondsBetween(coda.fromUs, timeUs) <= S_WAVE_S,
  );
  const [top, bottom] = [
    bestOf(sWave, ({ upperMm }) => upperMm),
    bestOf(sWave, ({ lowerMm }) => -lowerMm),
  ];
  const points = {
    ...landmarks.points,
    start: [pixelOf(coda.fromUs, 0)],
    end: [pixelOf(coda.toUs, 0)],
    extremes: [pixelOf(top.timeUs, top.upperMm), pixelOf(bottom.timeUs, bottom.lowerMm)],
    upper: rows.map(({ timeUs, upperMm }) => pixelOf(timeUs, upperMm)),
    lower: rows.map(({ timeUs, lowerMm }) => pixelOf(timeUs, lowerMm)),
  };
  const damage = damagedSpans(rows, stepS).map(({ fromUs, toUs, kind }) => ({
    fromS: secondsBetween(markUs, fromUs),
    toS: secondsBetween(markUs, toUs),
    kind,
  }));
  return { ...landmarks, points, damage };
}
