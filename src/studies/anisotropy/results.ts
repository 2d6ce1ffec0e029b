import type { Context } from '#campaign/command';
import type { EventResults } from '#campaign/event-records/event-results';
import type { StoredRecord } from '#campaign/event-records/load-record';
import { Measurement, type Standing } from '#campaign/event-records/measurement';
import { actions } from '#campaign/event-records/messages';
import { currentModel } from '#campaign/events';
import { numbersOf } from '#campaign/location/setup';
import type { Origin } from '#core/origin';
import { roundTo } from '#core/statistics';
import { text } from '#core/text';
import { secondsBetween } from '#core/time';
import type { VelocityModel } from '#core/velocity-model';
import type { Campaign } from '#store/campaign';
import { digest } from '#store/stamps';
import {
  sensorTurns,
  splitResults,
  splitReviews,
  splitSetup,
  type SplitResults,
  type SplitSetup,
  type StoredReview,
} from './collections';
import { splitSpan, type RecordSplitting } from './method/measure';
import { straightIncidenceDeg } from './method/record-checks';
import {
  answerOf,
  DEFAULT_CRITERIA,
  isByEye,
  NO_REVIEW,
  objections,
  reviewedSettings,
  type Review,
} from './method/selection';
import { DEFAULT_SPLIT_SETTINGS, type SplitSettings } from './method/settings';
import { anisotropyTasks } from './task-areas';

export type SplitRow = ReturnType<typeof splitRows>[number];

export function splitSetupOf(campaign: Campaign): SplitSetup {
  const { settings = DEFAULT_SPLIT_SETTINGS, criteria } =
    campaign.find(splitSetup, 'splitting') ?? {};
  return { id: 'splitting', settings, criteria: { ...DEFAULT_CRITERIA, ...criteria } };
}

function storedReviewOf(campaign: Campaign, eventId: string, sensor: string): StoredReview {
  return campaign.shared(splitReviews, eventId)?.sensors[sensor] ?? NO_REVIEW;
}

/** The measurement as the analyst sees it: to a degree and a millisecond, with its grade. */
export function seenStamp(results: SplitResults | undefined, sensor: string): string {
  const {
    fastDeg = null,
    delayS = null,
    grade = null,
  } = results?.records.find((one) => one.sensor === sensor)?.splitting ?? {};
  return digest([fastDeg && Math.round(fastDeg), delayS && roundTo(delayS, 3), grade]);
}

/** A verdict belongs to the measurement that was seen, and lapses with another. */
export function reviewOf(campaign: Campaign, eventId: string, sensor: string): Review {
  const { seen, ...review } = storedReviewOf(campaign, eventId, sensor);
  const isInForce =
    !review.verdict || seen === seenStamp(campaign.shared(splitResults, eventId), sensor);
  return isInForce ? review : { ...review, verdict: null };
}

export function northDegOf(campaign: Campaign, sensor: string): number | null {
  return campaign.find(sensorTurns, sensor)?.northDeg ?? null;
}

/** The larger of ERH and ERZ; null where neither is known. */
export function locationErrorKm({ erhKm, erzKm }: Origin): number | null {
  return erhKm === null && erzKm === null ? null : Math.max(erhKm ?? 0, erzKm ?? 0);
}

type Own = Readonly<{ settings: SplitSettings; northDeg: number | null }>;

function ownOf(
  campaign: Campaign,
  { plan }: StoredRecord,
  review: Review = storedReviewOf(campaign, plan.event, plan.sensor),
): Own {
  return {
    settings: reviewedSettings(splitSetupOf(campaign).settings, review),
    northDeg: northDegOf(campaign, plan.sensor),
  };
}

export const splitMeasurement = new Measurement<
  SplitSettings,
  RecordSplitting,
  { model: VelocityModel | null },
  Own,
  Pick<SplitResults, 'modelId'>
>({
  collection: splitResults,
  action: actions.measureSplitting,
  notedOf: (campaign) => ({ modelId: currentModel(campaign)?.id ?? null }),
  commonOf(campaign) {
    const model = currentModel(campaign);
    return { settings: splitSetupOf(campaign).settings, model: model ? numbersOf(model) : null };
  },
  spanOf: splitSpan,
  ownOf,
  run: (pool, batches, options) => pool.map(anisotropyTasks, 'measureStored', batches, options),
});

export function splitStandings(
  campaign: Campaign,
): Standing<EventResults<SplitSettings, RecordSplitting>>[] {
  return splitMeasurement.standings(campaign);
}

/** Measures an event as it would be with that review of one sensor, and stores nothing. */
export function measureReviewed(
  context: Context,
  eventId: string,
  sensor: string,
  review: Review,
): Promise<SplitResults[]> {
  return splitMeasurement.measure(context, [eventId], (campaign, item) =>
    ownOf(campaign, item, sensor === item.plan.sensor ? review : undefined),
  );
}

export const splittingResults = splitMeasurement.resultKind(
  'splitting',
  text('Events with splitting', 'Eventos con birrefringencia'),
);

/** Every stored measurement, with its answer and what keeps it out of the summaries. */
export function splitRows(campaign: Campaign, events = splitStandings(campaign)) {
  const { criteria } = splitSetupOf(campaign);
  return events.flatMap(({ id: eventId, origin, magnitude, results, isStale }) =>
    (results?.records ?? []).map(({ arrivals, ray, ...record }) => {
      const candidate = {
        ...record,
        incidenceDeg: ray?.incidenceDeg ?? null,
        straightIncidenceDeg: record.path && straightIncidenceDeg(record.path),
        errorKm: locationErrorKm(origin),
        review: reviewOf(campaign, eventId, record.sensor),
      };
      return {
        ...candidate,
        eventId,
        timeUs: origin.timeUs,
        depthKm: origin.depthKm,
        magnitude,
        lengthKm: ray?.lengthKm ?? null,
        sTravelS: secondsBetween(arrivals.originUs, arrivals.sUs),
        answer: answerOf(candidate, criteria),
        isByEye: isByEye(candidate.review, criteria),
        objections: objections(candidate, criteria),
        isStale,
      };
    }),
  );
}
