import { codesOf } from '#core/trace';
import type { SourceSize } from '../method/parameters';
import type { ScalingPoint } from './scaling';
import { sourceWords as words } from './words';

type AtStation = SourceSize & Readonly<{ eventId: string; station: string }>;

export const POINT_KINDS = { events: words.events, spectra: words.spectra, listed: words.listed };
export type PointKind = keyof typeof POINT_KINDS;

/** A point for each event, for each measured spectrum in use, or for each imported one. */
export function scalingPoints<
  Event extends SourceSize & { id: string; paperCount: number },
  Fit extends AtStation & { id: string; isExcluded: boolean },
  Listed extends AtStation & { component: string },
>({ events, fits, listed }: Readonly<{ events: Event[]; fits: Fit[]; listed: Listed[] }>) {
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
