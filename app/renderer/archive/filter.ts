import { isInPeriod, type Holding, type HoldingState, type Period } from '#core/holding';
import { foldCode } from '#core/station';
import { matching } from '#page/shell/matching';
import { formatTime, kept, type Kept } from '#page/state/index';

/** Null lets everything through. An empty station asks for what has none. */
export type Filter = Period &
  Readonly<{ typed: string; station: string | null; state: HoldingState | null }>;

export const NO_FILTER: Filter = {
  typed: '',
  station: null,
  state: null,
  fromUs: null,
  toUs: null,
};

/** The archive and the list of sheets share it, so that what was found in one is at hand in the other. */
export function keptFilter(): Kept<Filter> {
  return kept('archive.filter', NO_FILTER);
}

export function dayOf({ span }: Holding): string {
  return span ? formatTime(span.fromUs, 0).slice(0, 10) : '';
}

/** In their own order. What is typed is sought in the name, the station and the first day. */
export function filtered(holdings: readonly Holding[], filter: Filter): Holding[] {
  const { typed, station, state } = filter;
  const passed = holdings.filter(
    (one) =>
      isInPeriod(one.span, filter) &&
      one.state === (state ?? one.state) &&
      (station === null || foldCode(one.station ?? '') === station),
  );
  if (typed.trim() === '') return passed;
  const found = new Set(
    matching(passed, typed, (one) => `${one.name} ${one.station ?? ''} ${dayOf(one)}`),
  );
  return passed.filter((one) => found.has(one));
}
