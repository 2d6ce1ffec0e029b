import type { Magnitudes, SeismicEvent } from '#core/event';
import { InputError } from '#core/problem';
import { UNUSED_WEIGHT_CODE, type Reading } from '#core/reading';
import { extent } from '#core/statistics';
import type { TimeUs } from '#core/time';
import { fitted, type CardWriter } from '../hypo71/card-writer';
import { withoutGaps } from '../table/kinds/common';
import { losses, problems } from './messages';
import type { Span } from './fields';

const READING_DETAILS = {
  switchedOff: ({ isExcluded, weightCode }) => isExcluded && weightCode < UNUSED_WEIGHT_CODE,
  untrusted: ({ isClockUntrusted }) => isClockUntrusted,
  polarities: ({ polarity }) => polarity,
  onsets: ({ onset }) => onset,
  amplitudes: ({ amplitude }) => amplitude,
  uncertainties: ({ uncertaintyS }) => uncertaintyS,
  channels: ({ channel }) => channel,
  sources: ({ source }) => source,
} satisfies Partial<Record<keyof typeof losses, (reading: Reading) => unknown>>;

/** Counts the readings that have any of these details, which the format cannot hold. */
export function loseDetails(
  cards: CardWriter,
  readings: readonly Reading[],
  details: readonly (keyof typeof READING_DETAILS)[],
): void {
  for (const detail of details) {
    cards.lose(losses[detail], readings.filter(READING_DETAILS[detail]).length);
  }
}

/** Counts what no format of fixed columns holds. `keptColumns` are those that this one does. */
export function loseAppraisal(
  cards: CardWriter,
  { origin, extra = {} }: SeismicEvent,
  keptColumns: readonly string[] = [],
): void {
  if (origin?.quality || origin?.covarianceKm2 || origin?.caveats.length)
    cards.lose(losses.appraisal);
  if (Object.keys(extra).some((name) => !keptColumns.includes(name))) cards.lose(losses.ownColumns);
}

/** Cutting a name could make two stations one, so one that does not fit is refused. */
export function stationName(code: string, width: number): string {
  if (code.length > width || /\s/.test(code)) throw new InputError(problems.badName(code, width));
  return code;
}

/** The most physical first, with the locator's own duration magnitude in place of a given one. */
export function magnitudesOf({
  magnitudes = {},
  origin,
}: SeismicEvent): [keyof Magnitudes, number][] {
  const { Mw, ML, M } = magnitudes;
  const known = withoutGaps({ Mw, ML, M, Mc: origin?.durationMagnitude ?? magnitudes.Mc });
  return Object.entries(known) as [keyof Magnitudes, number][];
}

/** The origin time, or for an event that is not located its first reading. */
export function eventTimeUs({ origin, readings }: SeismicEvent): TimeUs | undefined {
  if (origin || readings.length === 0) return origin?.timeUs;
  return extent(readings.map(({ timeUs }) => timeUs))[0];
}

/** For formats that number their events. Ids that are such numbers already are kept. */
export function numberedIds(cards: CardWriter, events: readonly SeismicEvent[]): string[] {
  const isNumber = (id: string): boolean => /^[1-9]\d{0,8}$/.test(id);
  const taken = new Set(events.map(({ id }) => id));
  let next = 0;
  return events.map(({ id }) => {
    if (isNumber(id)) return id;
    cards.lose(losses.ids);
    do next++;
    while (taken.has(String(next)));
    return String(next);
  });
}

/** A line with each text set from the first column of its span. Null leaves the span blank. */
export function lineOf(...fields: readonly (readonly [Span, string | null | undefined])[]): string {
  let line = '';
  for (const [[from, to], written] of [...fields].sort(([one], [other]) => one[0] - other[0])) {
    if (written)
      line = line.padEnd(from - 1) + written.replace(/\p{Cc}/gu, ' ').slice(0, to - from + 1);
  }
  return line;
}

/** A number to the right of its span. It gives up decimals as it must, and is blank if it cannot fit. */
export function figure(
  span: Span,
  value: number | null | undefined,
  decimals: number,
): [Span, string | null] {
  return [
    span,
    value === null || value === undefined ? null : fitted(value, span[1] - span[0] + 1, decimals),
  ];
}
