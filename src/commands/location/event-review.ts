import { isDeepStrictEqual } from 'node:util';
import type { Campaign } from '#campaign/campaign';
import { readingsOf } from '#campaign/catalogue';
import {
  events,
  originDetails,
  originId,
  origins,
  originSets,
  preferredOrigins,
  stations,
  type EventRecord,
  type OriginRecord,
} from '#campaign/collections';
import { locationFailures } from '#campaign/location';
import { attempt, type Problem } from '#core/problem';
import type { Reading } from '#core/reading';
import { Network } from '#core/station';
import type { Text } from '#core/text';
import { localMagnitude, type LocalMagnitude } from '#methods/location/local-magnitude';
import type { Arrival, DepthCurve } from '#methods/location/location';
import { Locator } from '#methods/location/locator';
import { setLabel } from './origins';
import { localScaleOf, setupOf } from './setup';
import { originStaleness, type StaleReason } from './staleness';

type Fit = Readonly<{
  /** They always refer to the event's present readings. */
  arrivals: Arrival[];
  /** True where the origin came with none, so that they were computed in the model in use. */
  areArrivalsRecomputed: boolean;
  depthCurve: DepthCurve | null;
  warnings: Problem[];
}>;

export type EventReview = EventRecord &
  Fit &
  Readonly<{
    readings: Reading[];
    /** The preferred one. */
    origin: OriginRecord | null;
    origins: (OriginRecord & { setLabel: Text })[];
    staleReasons: StaleReason[];
    failure: Problem | null;
    localMagnitude: LocalMagnitude | null;
  }>;

/** Null for an event that is gone, as the selected one may be after an undo. */
export function reviewEvent(campaign: Campaign, eventId: string): EventReview | null {
  const event = campaign.find(events, eventId);
  if (!event) return null;
  const readings = readingsOf(campaign, eventId);
  const origin = campaign.find(preferredOrigins, eventId) ?? null;
  const network = new Network(campaign.all(stations));
  return {
    ...event,
    ...fitOf(campaign, origin, readings),
    readings,
    origin,
    origins: campaign.all(originSets).flatMap((set) => {
      const found = campaign.find(origins, originId({ setId: set.id, eventId }));
      return found ? [{ ...found, setLabel: setLabel(set) }] : [];
    }),
    staleReasons: origin ? originStaleness(campaign, 'few')(origin, event.holds) : [],
    failure: campaign.find(locationFailures, eventId)?.problem ?? null,
    localMagnitude: origin && localMagnitude(readings, origin, network, localScaleOf(campaign)),
  };
}

function fitOf(campaign: Campaign, origin: OriginRecord | null, readings: Reading[]): Fit {
  if (!origin)
    return { arrivals: [], areArrivalsRecomputed: false, depthCurve: null, warnings: [] };
  const detail = campaign.find(originDetails, originId(origin));
  if (detail && isDeepStrictEqual(detail.readings, readings)) {
    const { arrivals, depthCurve, warnings } = detail;
    return { arrivals, areArrivalsRecomputed: false, depthCurve, warnings };
  }
  const { value, problem } = attempt(() =>
    new Locator(setupOf(campaign)).arrivalsAt(readings, origin),
  );
  const warnings = problem ? [problem] : [];
  return { arrivals: value ?? [], areArrivalsRecomputed: !problem, depthCurve: null, warnings };
}
