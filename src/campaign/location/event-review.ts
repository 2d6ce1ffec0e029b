import { distanceKm, type Position } from '#core/geodesy';
import { DEFAULT_LOCATION_SETTINGS } from '#core/location-settings';
import { attempt, type Problem } from '#core/problem';
import type { Reading } from '#core/reading';
import { Network } from '#core/station';
import type { Text } from '#core/text';
import type { Campaign } from '#store/campaign';
import { digest } from '#store/stamps';
import {
  events,
  originDetails,
  originId,
  origins,
  originSets,
  preferredOrigins,
  stations,
  type EventRecord,
  type OriginDetail,
  type OriginRecord,
} from '../collections';
import { currentSetup, everyPeriod, locatingReadings, readingsOf } from '../events';
import { onGround } from '../magnitudes/paper-amplitudes';
import { problems as periodProblems } from '../network/method/messages';
import { inPeriods, periodsOver, type StationPeriod } from '../network/method/periods';
import { isStale } from '../result-kind';
import { locationFailures } from './collections';
import { stationDurations, type StationDuration } from './method/duration-magnitude';
import { localMagnitude, type LocalMagnitude } from './method/local-magnitude';
import type { Arrival, DepthCurve, Location } from './method/location';
import { Locator, type EventToLocate } from './method/locator';
import { setLabel } from './origins';
import { localScaleOf, setupOf } from './setup';
import { originStaleness, stampedFailures, stampedOrigins, type StaleReason } from './staleness';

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
    /** As they were read. Residuals are those of the readings with these periods applied. */
    readings: Reading[];
    periods: StationPeriod[];
    /** The preferred one. */
    origin: OriginRecord | null;
    origins: (OriginRecord & { setLabel: Text })[];
    staleReasons: StaleReason[];
    failure: Problem | null;
    localMagnitude: LocalMagnitude | null;
    /** Why amplitudes on paper gave no ML. */
    unusedAmplitudes: Problem[];
    /** In the scale now in use. */
    durations: StationDuration[];
  }>;

/** Null for an event that is gone, as the selected one may be after an undo. */
export function reviewEvent(campaign: Campaign, eventId: string): EventReview | null {
  const event = campaign.find(events, eventId);
  if (!event) return null;
  const readings = readingsOf(campaign, eventId);
  const origin = campaign.find(preferredOrigins, eventId) ?? null;
  const network = new Network(campaign.all(stations));
  const failure = campaign.find(locationFailures, eventId);
  const periods = periodsOver(readings, everyPeriod(campaign));
  const fit = fitOf(campaign, origin, {
    readings: inPeriods(readings, periods),
    holds: event.holds,
  });
  const ground = onGround(campaign, readings);
  const { durationScale } = currentSetup(campaign).settings;
  const local = origin && localMagnitude(ground.readings, origin, network, localScaleOf(campaign));
  return {
    ...event,
    ...fit,
    warnings: [...fit.warnings, ...(local?.warnings ?? []), ...periods.map(periodProblems.applied)],
    readings,
    periods,
    origin,
    origins: campaign.all(originSets).flatMap((set) => {
      const found = campaign.find(origins, originId({ setId: set.id, eventId }));
      return found ? [{ ...found, setLabel: setLabel(set) }] : [];
    }),
    staleReasons: origin ? originStaleness(campaign)(origin, event) : [],
    failure: failure && !isStale(campaign, stampedFailures, failure) ? failure.problem : null,
    localMagnitude: local,
    unusedAmplitudes: ground.unused,
    durations: stationDurations(readings, network, durationScale, origin ?? undefined),
  };
}

function fitOf(campaign: Campaign, origin: OriginRecord | null, event: EventToLocate): Fit {
  if (!origin)
    return { arrivals: [], areArrivalsRecomputed: false, depthCurve: null, warnings: [] };
  const own = storedFit(campaign, origin, event) ?? repeatedFit(campaign, origin, event);
  if (own) {
    const { arrivals, depthCurve, warnings } = own;
    return { arrivals, areArrivalsRecomputed: false, depthCurve, warnings };
  }
  const { value, problem } = attempt(() => {
    const locator = new Locator(setupOf(campaign));
    const { warnings } = locator.observer.observe(event.readings);
    return { arrivals: locator.arrivalsAt(event.readings, origin), warnings };
  });
  const found = problem ? { arrivals: [], warnings: [problem] } : value;
  return { ...found, areArrivalsRecomputed: !problem, depthCurve: null };
}

function storedFit(
  campaign: Campaign,
  origin: OriginRecord,
  { readings }: EventToLocate,
): OriginDetail | null {
  const detail = campaign.find(originDetails, originId(origin));
  // Arrivals name readings by their places in the list.
  const placesOf = (list: readonly Reading[]): string =>
    digest(list.map((one) => locatingReadings([one])));
  const isOwn = detail && placesOf(detail.readings) === placesOf(readings);
  return isOwn ? detail : null;
}

/** An origin of an earlier version may lie this far along the same flat valley of the misfit. */
const SAME_MINIMUM_KM = 0.05;

/** Residuals are many times the size of an origin, and take a moment to find again. */
function repeatedFit(
  campaign: Campaign,
  origin: OriginRecord,
  event: EventToLocate,
): Location | null {
  const { method } = campaign.find(originSets, origin.setId) ?? {};
  if (!method || isStale(campaign, stampedOrigins, origin)) return null;
  const settings = { ...DEFAULT_LOCATION_SETTINGS, ...method.settings };
  const { value } = attempt(() =>
    new Locator({ ...setupOf(campaign, method.model), settings }).locate(event),
  );
  return value && separationKm(value.origin, origin) < SAME_MINIMUM_KM ? value : null;
}

function separationKm(one: Position, other: Position): number {
  return Math.hypot(distanceKm(one, other), one.depthKm - other.depthKm);
}
