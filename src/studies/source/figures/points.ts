import { codesOf } from '#core/trace';
import type { sourceSummary } from '../summary';
import type { ScalingPoint } from './scaling';
import { sourceWords as words } from './words';

type Summary = ReturnType<typeof sourceSummary>;

export const POINT_KINDS = { events: words.events, spectra: words.spectra, listed: words.listed };
export type PointKind = keyof typeof POINT_KINDS;

/** A point for each event, for each measured spectrum in use, or for each imported one. */
export function scalingPoints({ events, fits, listed }: Summary) {
  return {
    events: events.map((event) => ({
      ...event,
      eventId: event.id,
      label: event.id,
      isPaper: event.paperCount > 0,
    })),
    spectra: fits
      .filter(({ isExcluded }) => !isExcluded)
      .map((fit) => ({ ...fit, component: codesOf(fit.id).channel }))
      .map(labelled),
    listed: listed.map((one) => labelled({ ...one, isStale: false })),
  } satisfies Record<PointKind, ScalingPoint[]>;
}

function labelled<Row extends { eventId: string; station: string; component: string }>(
  row: Row,
): Row & { label: string } {
  return { ...row, label: `${row.eventId} ${row.station} ${row.component}` };
}
