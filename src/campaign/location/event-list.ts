import { bestMagnitude, type EventStatus } from '#core/event';
import type { Origin } from '#core/origin';
import { describeProblem } from '#core/problem';
import type { Text } from '#core/text';
import type { TimeUs } from '#core/time';
import type { Campaign } from '#store/campaign';
import { preferredOrigins, type OriginRecord } from '../collections';
import { everyEvent } from '../events';
import { statusOf } from '../status';
import { currentFailures, originStaleness } from './staleness';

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

/** Every event with its preferred origin, in order of time. Covariances double its weight. */
export function listEvents(campaign: Campaign, { withCovariances = false } = {}): EventRow[] {
  const preferred = campaign.derived(preferredByEvent);
  const failures = currentFailures(campaign);
  const staleReasons = originStaleness(campaign);
  const rows = campaign.derived(everyEvent).map((event): EventRow => {
    const origin = preferred.get(event.id);
    const failure = failures.get(event.id);
    return {
      id: event.id,
      timeUs: origin?.timeUs ?? event.firstReadingUs,
      origin: origin ? listed(origin, withCovariances) : null,
      magnitude: bestMagnitude(event.magnitudes, origin),
      readingCount: event.readingCount,
      status: statusOf(event),
      type: event.type,
      isStale: origin !== undefined && staleReasons(origin, event).length > 0,
      failure: failure && describeProblem(failure),
    };
  });
  const orderOf = ({ timeUs }: EventRow): number => timeUs ?? Number.MAX_SAFE_INTEGER;
  return rows.sort((one, other) => orderOf(one) - orderOf(other));
}

function preferredByEvent(campaign: Campaign): Map<string, OriginRecord> {
  return new Map(campaign.all(preferredOrigins).map((one) => [one.eventId, one]));
}

function listed(origin: Origin, withCovariance: boolean): ListedOrigin {
  const { latitude, longitude, depthKm, rmsS, erhKm, erzKm } = origin;
  const covarianceKm2 = withCovariance ? origin.covarianceKm2 : undefined;
  const { errorFreedom, gapDeg, nearestKm, phases, quality } = origin;
  const errors = { rmsS, erhKm, erzKm, covarianceKm2, errorFreedom };
  return { latitude, longitude, depthKm, ...errors, gapDeg, nearestKm, phases, quality };
}
