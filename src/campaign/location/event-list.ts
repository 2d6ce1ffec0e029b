import { bestMagnitude, type EventStatus } from '#core/event';
import { partitionPoint } from '#core/lists';
import type { Origin } from '#core/origin';
import { describeProblem } from '#core/problem';
import type { Text } from '#core/text';
import type { TimeUs } from '#core/time';
import type { Campaign, KeptUp } from '#store/campaign';
import type { Touched } from '#store/journal';
import {
  events,
  locationSetup,
  models,
  origins,
  originSets,
  preferredOrigins,
  stations,
  type EventRecord,
  type OriginRecord,
} from '../collections';
import { everyEvent } from '../events';
import { isStale } from '../result-kind';
import { statusOf } from '../status';
import { locationFailures, type LocationFailure } from './collections';
import { originStaleness, stampedFailures } from './staleness';

export type ListedOrigin = Omit<
  Origin,
  'timeUs' | 'timeErrorS' | 'durationMagnitude' | 'caveats' | 'covarianceKm2'
> &
  Partial<Pick<Origin, 'covarianceKm2'>>;

export type EventRow = Readonly<{
  id: string;
  /** Of the preferred origin, or else of the first reading. */
  timeUs: TimeUs | null;
  origin: ListedOrigin | null;
  magnitude: number | null;
  readingCount: number;
  status: EventStatus;
  type?: string;
  isStale: boolean;
  /** Why the last attempt to locate it failed. */
  failure?: Text;
}>;

/**
 * Every event with its preferred origin, in order of time. Covariances double its weight. A row
 * stays the same object until its event changes, so that a page is sent only those that are new.
 */
export function listEvents(campaign: Campaign, { withCovariances = false } = {}): EventRow[] {
  return campaign.keptUp(withCovariances ? FULL_LISTING : BRIEF_LISTING).rows.slice();
}

/** `setId` is that of the preferred origin. */
type Entry = Readonly<{ row: EventRow; setId?: string }>;
type Listing = Readonly<{ rows: EventRow[]; byId: Map<string, Entry> }>;

const [BRIEF_LISTING, FULL_LISTING] = [false, true].map((withCovariances): KeptUp<Listing> => ({
  restsOn: [stations, models, locationSetup],
  build(campaign) {
    const preferred = new Map(campaign.all(preferredOrigins).map((one) => [one.eventId, one]));
    const failures = new Map(campaign.all(locationFailures).map((one) => [one.id, one]));
    const entryOf = entryMaker(campaign, withCovariances);
    const byId = new Map<string, Entry>();
    for (const event of campaign.derived(everyEvent))
      byId.set(event.id, entryOf(event, preferred.get(event.id), failures.get(event.id)));
    return { byId, rows: Array.from(byId.values(), ({ row }) => row).sort(byTime) };
  },
  update(campaign, listing, touched) {
    const { rows, byId } = listing;
    const ids = eventsTouched(listing, touched);
    if (ids.size === 0) return;
    for (const id of ids) {
      if (byId.has(id)) rows.splice(rows.indexOf(byId.get(id)!.row), 1);
      byId.delete(id);
    }
    const entryOf = entryMaker(campaign, withCovariances);
    for (const id of ids) {
      const event = campaign.find(events, id);
      if (!event) continue;
      const origin = campaign.find(preferredOrigins, id);
      const entry = entryOf(event, origin, campaign.find(locationFailures, id));
      byId.set(id, entry);
      rows.splice(placeOf(campaign, entry.row, rows), 0, entry.row);
    }
  },
}));

function eventsTouched({ byId }: Listing, touched: Touched): Set<string> {
  const ids = new Set(
    [events, preferredOrigins, locationFailures].flatMap((one) => [...touched(one)]),
  );
  for (const id of touched(origins)) ids.add(id.slice(id.indexOf('/') + 1));
  const setIds = touched(originSets);
  if (setIds.size > 0)
    for (const [id, { setId }] of byId) if (setId !== undefined && setIds.has(setId)) ids.add(id);
  return ids;
}

function entryMaker(
  campaign: Campaign,
  withCovariances: boolean,
): (event: EventRecord, origin?: OriginRecord, failure?: LocationFailure) => Entry {
  const staleReasons = originStaleness(campaign);
  return (event, origin, failure) => ({
    setId: origin?.setId,
    row: {
      id: event.id,
      timeUs: origin?.timeUs ?? event.firstReadingUs,
      origin: origin ? listed(origin, withCovariances) : null,
      magnitude: bestMagnitude(event.magnitudes, origin),
      readingCount: event.readingCount,
      status: statusOf(event),
      type: event.type,
      isStale: origin !== undefined && staleReasons(origin, event).length > 0,
      // A reason that was found with other inputs no longer counts.
      failure:
        failure && !isStale(campaign, stampedFailures, failure)
          ? describeProblem(failure.problem)
          : undefined,
    },
  });
}

function byTime(one: EventRow, other: EventRow): number {
  return (one.timeUs ?? Number.MAX_SAFE_INTEGER) - (other.timeUs ?? Number.MAX_SAFE_INTEGER);
}

/** Events of one time are in the order in which they were stored. */
function placeOf(campaign: Campaign, row: EventRow, rows: readonly EventRow[]): number {
  const positionOf = ({ id }: EventRow): number => campaign.positionOf(events, id)!;
  return partitionPoint(rows, (one) => (byTime(one, row) || positionOf(one) - positionOf(row)) < 0);
}

function listed(origin: Origin, withCovariance: boolean): ListedOrigin {
  const { latitude, longitude, depthKm, rmsS, erhKm, erzKm } = origin;
  const covarianceKm2 = withCovariance ? origin.covarianceKm2 : undefined;
  const { errorFreedom, gapDeg, nearestKm, phases, quality } = origin;
  const errors = { rmsS, erhKm, erzKm, covarianceKm2, errorFreedom };
  return { latitude, longitude, depthKm, ...errors, gapDeg, nearestKm, phases, quality };
}
