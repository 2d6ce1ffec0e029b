import type { LoosePick } from '#campaign/records/method/picking/loose-pick';
import { utcOfClock, type SheetCheck } from '#core/clock';
import type { Problem } from '#core/problem';
import { holds, type TimeSpan } from '#core/spans';
import { roundTo } from '#core/statistics';
import { addSeconds, roundTime, secondsBetween, type TimeUs } from '#core/time';
import type { Ink } from '../lines/ink';
import { readablePieces } from '../record/pieces';
import type { SheetLayout } from '../sheet/layout';
import type { Recording } from '../sheet/sheet';
import { SheetMap } from '../sheet/sheet-map';
import { activeSpans } from './activity';
import { LEAST_RISE, OnsetPicker, type Onset } from './onsets';
import { readSwings } from './swing-series';

/** No S of a local earthquake comes later after its P. */
const LONGEST_S_MINUS_P_S = 20;
/** The P of an S has this share of its rise. Unless it broke a quiet line, it came this shortly before. */
const P_OF_S = { withinS: 5, share: 0.7 };
/** An onset that begins a burst, and that any station near by would also show. */
export const LOUD_RISE = 0.9;
/** The rise at which a pick scores 0.63. */
const TELLING_RISE = 1.2;

/** What a sheet's ink shows, in seconds of its own clock after its first mark, so that no redating changes it. */
export type Inked = Readonly<{
  fromS: number;
  toS: number;
  onsets: (Omit<Onset, 'timeUs'> & { afterS: number })[];
}>;

/** A sheet without its picture and its lines. Five hundred of these are held at once. */
export type ReadSheet = Inked &
  Readonly<{
    id: string;
    name: string;
    station: string | null;
    component: string;
    clockChecks?: SheetCheck[];
    /** By the recorder's clock. */
    firstMarkUs: TimeUs;
    /** A person, the hour marks, only the log, or nothing at all. */
    datedBy: 'person' | 'hours' | 'log' | 'nothing';
    /** What speaks against its dating, unless earthquakes bear that out. */
    misgivings: Problem[];
  }>;

export type SheetPick = LoosePick & Pick<Onset, 'rise' | 'isFromRest'>;

export function firstMarkOf({ lines }: SheetLayout): TimeUs {
  return lines.find(({ marks }) => marks.length > 0)!.marks[0].timeUs;
}

export function readInk(ink: Ink, layout: SheetLayout, recording: Recording): Inked {
  const map = new SheetMap(layout, { ...recording, clockChecks: undefined });
  const afterS = (timeUs: TimeUs): number =>
    roundTo(secondsBetween(map.marks[0].timeUs, timeUs), 3);
  const onsets = activeSpans(ink, map)
    .flatMap((span) => hoursOf(span).flatMap((hour) => readablePieces(map, hour, span)))
    .flatMap(({ kept, read }) =>
      new OnsetPicker(readSwings(ink, map, read)).onsets.filter((one) => holds(kept, one.timeUs)),
    );
  return {
    fromS: afterS(map.span.fromUs),
    toS: afterS(map.span.toUs),
    onsets: onsets.map(({ timeUs, ...onset }) => ({ afterS: afterS(timeUs), ...onset })),
  };
}

/** A storm may keep the pen busy for longer than can be read at once. */
function hoursOf({ fromUs, toUs }: TimeSpan): TimeSpan[] {
  return Array.from({ length: Math.ceil(secondsBetween(fromUs, toUs) / 3600) }, (_, hour) => ({
    fromUs: addSeconds(fromUs, 3600 * hour),
    toUs: Math.min(toUs, addSeconds(fromUs, 3600 * (hour + 1))),
  }));
}

export function utcOn({ firstMarkUs, clockChecks }: ReadSheet, afterS: number): TimeUs {
  return utcOfClock(addSeconds(firstMarkUs, afterS), clockChecks);
}

export function spanOf(sheet: ReadSheet): TimeSpan {
  return { fromUs: utcOn(sheet, sheet.fromS), toUs: utcOn(sheet, sheet.toS) };
}

/** In order of time. */
export function picksOf(sheet: ReadSheet, leastRise = LEAST_RISE.alone): SheetPick[] {
  const onsets = sheet.onsets.filter(({ rise }) => rise >= leastRise);
  return onsets.map(({ afterS, rise, uncertaintyS, isFromRest, polarity }, at) => ({
    station: sheet.station ?? '',
    ...phaseOf(onsets, at),
    timeUs: roundTime(utcOn(sheet, afterS), 2),
    score: 1 - Math.exp(-rise / TELLING_RISE),
    uncertaintyS,
    ...(polarity && sheet.component.toUpperCase().endsWith('Z') && { polarity }),
    isPaper: true,
    rise,
    isFromRest,
  }));
}

/** One pen shows no direction of motion, so S is told only by what went before it. */
function phaseOf(onsets: Inked['onsets'], at: number): Pick<LoosePick, 'phase' | 'isPhaseUnsure'> {
  const { afterS, rise, isFromRest } = onsets[at];
  const isClose = (other?: { afterS: number }, withinS = LONGEST_S_MINUS_P_S): boolean =>
    !!other && Math.abs(afterS - other.afterS) < withinS;
  // A lone burst may be an S whose P was too weak to show.
  if (isFromRest)
    return { phase: 'P', isPhaseUnsure: rise < 2 * LOUD_RISE && !isClose(onsets[at + 1]) };
  const before = onsets.slice(Math.max(0, at - 8), at).filter((other) => isClose(other));
  const follows = before.some(
    (other) =>
      other.rise > P_OF_S.share * rise &&
      (isClose(other, P_OF_S.withinS) || (other.isFromRest && other === before.at(-1))),
  );
  if (follows) return { phase: 'S' };
  return { phase: 'P', isPhaseUnsure: before.some((other) => other.isFromRest) };
}
