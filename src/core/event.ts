import type { FocalMechanism } from './double-couple';
import type { Holds, Origin } from './origin';
import type { Reading } from './reading';
import { secondsBetween, type TimeUs } from './time';

/** Duration, local and moment magnitudes, and one that a file gave without naming its scale. */
export type Magnitudes = Partial<Record<'Mc' | 'ML' | 'Mw' | 'M', number>>;

/** Automatic until a person confirms or rejects it. */
export const EVENT_STATUSES = ['automatic', 'confirmed', 'rejected'] as const;
export type EventStatus = (typeof EVENT_STATUSES)[number];

/** An event as files hold it: what every reader of catalogues gives and every writer takes. */
export type SeismicEvent = {
  id: string;
  readings: Reading[];
  origin?: Origin;
  holds?: Holds;
  magnitudes?: Magnitudes;
  extra?: Record<string, string>;
  /** Absent where the file does not say. */
  status?: EventStatus;
  /** Written to the formats that have a place for it, and not read. */
  mechanism?: FocalMechanism;
};

/** The one magnitude to list: the most physical that is known. */
export function bestMagnitude(magnitudes: Magnitudes = {}, origin?: Origin): number | null {
  const { Mw, ML, M, Mc } = magnitudes;
  return Mw ?? ML ?? M ?? origin?.durationMagnitude ?? Mc ?? null;
}

/** Two origins, or two first readings, of one earthquake lie closer than this. */
const SAME_MOMENT_S = 30;
const LONGEST_TRAVEL_S = 300;

type Times = [originUs?: TimeUs, firstReadingUs?: TimeUs];

/** Whether two events' times allow them to be one. With no time to compare, they do. */
export function isSameEarthquake(
  [originUs, firstUs]: Times,
  [otherOriginUs, otherFirstUs]: Times,
): boolean {
  const within = (
    fromUs: TimeUs | undefined,
    toUs: TimeUs | undefined,
    mostS: number,
  ): boolean | undefined => {
    if (fromUs === undefined || toUs === undefined) return undefined;
    const seconds = secondsBetween(fromUs, toUs);
    return seconds > -SAME_MOMENT_S && seconds < mostS;
  };
  return (
    within(firstUs, otherFirstUs, SAME_MOMENT_S) ??
    within(originUs, otherOriginUs, SAME_MOMENT_S) ??
    within(originUs, otherFirstUs, LONGEST_TRAVEL_S) ??
    within(otherOriginUs, firstUs, LONGEST_TRAVEL_S) ??
    true
  );
}
