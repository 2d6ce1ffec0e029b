import { USUAL_WINDOWS_S } from '#campaign/coda-decay/method/fit';
import { attempt } from '#core/problem';
import { addSeconds, roundTime, secondsBetween, type TimeUs } from '#core/time';
import { findEnvelope } from '../envelope/envelope';
import { fitEnvelope } from '../hand-envelope/envelope-fits';
import type { HandEnvelope } from '../hand-envelope/hand-envelope';
import { handEnvelopeOf, longestEnvelopeS, outlineSpan } from '../hand-envelope/hand-points';
import type { Ink } from '../lines/ink';
import type { Recording } from '../sheet/sheet';
import type { SheetMap } from '../sheet/sheet-map';
import { OnsetPicker } from './onsets';
import { readSwings, type SwingSeries } from './swing-series';

const STEP_S = 1;
/** The quiet line before P that a coda's end is judged against. */
const LEAD_S = 12;
/** The end is sought this long after S, and then longer. */
const SOUGHT_S = [60, 200, 600];
/** In stroke widths: swings that add less to the usual column of ink are drawn too coarsely to be outlined. */
const LEGIBLE_STROKES = 0.6;
/** The stylus lay at a stop if, for this long, so many of the tallest swings end within this share of one height. */
const STOPS = { leastS: 1.5, share: 0.02, leastStrokes: 25 };

/** A coda that is still at the stops so long after S has too few sound rows for any fit. */
const CLIPPED_TOO_LONG_S = 10;

/** One earthquake at the sheet's station. `nextUs` is when the next one reaches it. */
export type Shock = Readonly<{ originUs: TimeUs; pUs: TimeUs; sUs: TimeUs; nextUs?: TimeUs }>;

export type ReadCoda = Readonly<{
  /** Null where it runs into the next earthquake, or off the sheet. */
  endUs: TimeUs | null;
  isClipped: boolean;
  /** Null unless a coda fit can be made to it. */
  envelope: HandEnvelope | null;
}>;

export function readCoda(
  ink: Ink,
  map: SheetMap,
  recording: Recording,
  shock: Shock,
  isOutlined: boolean,
): ReadCoda {
  const { pUs, sUs, nextUs = Infinity } = shock;
  const fromUs = Math.max(map.span.fromUs, addSeconds(pUs, -LEAD_S));
  const lastUs = Math.min(map.span.toUs, nextUs);
  if (lastUs <= sUs) return { endUs: null, isClipped: false, envelope: null };
  for (let round = 0; ; round++) {
    const toUs = Math.min(lastUs, addSeconds(sUs, SOUGHT_S[round]));
    const series = readSwings(ink, map, { fromUs, toUs });
    const picker = new OnsetPicker(series);
    const endUs = picker.codaEndUs(pUs, sUs);
    if (endUs === null && toUs < lastUs && round < SOUGHT_S.length - 1) continue;
    const legibleUs = picker.codaEndUs(pUs, sUs, LEGIBLE_STROKES * series.strokeMm);
    const untilUs = legibleUs ?? addSeconds(toUs, -3 * STEP_S);
    return {
      endUs: endUs && roundTime(endUs, 1),
      isClipped: hasStops(series, fromUs),
      envelope:
        isOutlined && !hasStops(series, addSeconds(sUs, CLIPPED_TOO_LONG_S))
          ? outline(ink, map, recording, shock, untilUs)
          : null,
    };
  }
}

/** As far as the latest of the usual windows needs, which begins at twice the travel time of S. */
function outline(
  ink: Ink,
  map: SheetMap,
  recording: Recording,
  { originUs, sUs }: Shock,
  untilUs: TimeUs,
): HandEnvelope | null {
  const neededS = secondsBetween(originUs, sUs) + Math.max(...USUAL_WINDOWS_S) + 5 * STEP_S;
  const lengthS = Math.min(secondsBetween(sUs, untilUs), neededS, longestEnvelopeS(map));
  if (lengthS < Math.min(...USUAL_WINDOWS_S)) return null;
  const coda = { fromUs: sUs, toUs: addSeconds(sUs, lengthS) };
  const { value } = attempt(() => {
    const { rows } = findEnvelope(ink, map, outlineSpan(map, coda, STEP_S), STEP_S);
    const envelope = { ...handEnvelopeOf(map, recording, coda, rows, STEP_S), originUs };
    return fitEnvelope(envelope, recording).some(({ fit }) => fit.value) ? envelope : null;
  });
  return value ?? null;
}

/** Free swings also end alike where they reach another line, but not at one distance on both sides for long. */
function hasStops(series: SwingSeries, fromUs: TimeUs): boolean {
  const { startUs, upMm, downMm, stepS, strokeMm } = series;
  const first = Math.round(secondsBetween(startUs, fromUs) / stepS);
  const count = Math.ceil(STOPS.leastS / stepS);
  return [upMm, downMm].every((side) => {
    const tallest = side
      .subarray(first)
      .filter((mm) => mm > STOPS.leastStrokes * strokeMm)
      .sort();
    // The few tallest may have been lengthened by dust or a mark.
    const [low, high] = [tallest.at(-2 * count), tallest.at(-count / 2)];
    return low !== undefined && high! - low < STOPS.share * high!;
  });
}
