import {
  sensorTurns,
  splitResults,
  splitReviews,
  splitSetup,
  type SplitResults,
  type SplitSetup,
} from '#campaign/anisotropy';
import type { Campaign } from '#campaign/campaign';
import { currentModel } from '#campaign/catalogue';
import { models } from '#campaign/collections';
import type { Origin } from '#core/origin';
import { secondsBetween } from '#core/time';
import { splitSpan } from '#methods/anisotropy/measure';
import {
  answerOf,
  DEFAULT_CRITERIA,
  NO_REVIEW,
  objections,
  reviewedSettings,
  type Review,
} from '#methods/anisotropy/selection';
import { DEFAULT_SPLIT_SETTINGS } from '#methods/anisotropy/settings';
import type { Context } from '../command';
import { RecordedEvents } from '../event-records/recorded';
import { dueEvents, measurePlanned, standings, type Standing } from '../event-records/results';

export type SplitRow = ReturnType<typeof splitRows>[number];

export function splitSetupOf(campaign: Campaign): SplitSetup {
  const usual = {
    id: 'splitting',
    settings: DEFAULT_SPLIT_SETTINGS,
    criteria: DEFAULT_CRITERIA,
  } as const;
  return campaign.find(splitSetup, 'splitting') ?? usual;
}

export function reviewOf(campaign: Campaign, eventId: string, sensor: string): Review {
  return campaign.find(splitReviews, eventId)?.sensors[sensor] ?? NO_REVIEW;
}

export function northDegOf(campaign: Campaign, sensor: string): number | null {
  return campaign.find(sensorTurns, sensor)?.northDeg ?? null;
}

/** The larger of ERH and ERZ; null where neither is known. */
export function locationErrorKm({ erhKm, erzKm }: Origin): number | null {
  return erhKm === null && erzKm === null ? null : Math.max(erhKm ?? 0, erzKm ?? 0);
}

export function splitStandings(
  campaign: Campaign,
  recorded?: RecordedEvents,
): Standing<SplitResults>[] {
  const modelId = currentModel(campaign)?.id ?? null;
  return standings(campaign, splitResults, splitSetupOf(campaign).settings, recorded).map(
    (event) =>
      event.results && event.results.modelId !== modelId ? { ...event, isStale: true } : event,
  );
}

/** Measures the events' records. `revised` stands in for one sensor's stored review. */
export async function measureSplits(
  { campaign, pool, signal, report }: Context,
  eventIds?: readonly string[],
  revised?: Readonly<{ sensor: string; review: Review }>,
): Promise<SplitResults[]> {
  const [{ settings }, recorded] = [splitSetupOf(campaign), new RecordedEvents(campaign)];
  const model = currentModel(campaign) ?? null;
  const planned = dueEvents(splitStandings(campaign, recorded), eventIds).map((event) => {
    const each = recorded.plan(event, splitSpan);
    const turns = each.items.map(({ plan }) => campaign.stamp(sensorTurns, plan.sensor));
    return {
      ...each,
      inputs: Object.assign({}, each.inputs, model && campaign.stamp(models, model.id), ...turns),
    };
  });
  const found = await measurePlanned(planned, settings, (batches) => {
    const tasks = batches.map((batch) => ({
      model,
      items: batch.map((item) => {
        const { event, sensor } = item.plan;
        const review =
          revised?.sensor === sensor ? revised.review : reviewOf(campaign, event, sensor);
        return {
          ...item,
          settings: reviewedSettings(settings, review),
          northDeg: northDegOf(campaign, sensor),
        };
      }),
    }));
    return pool.map('anisotropy', 'measureStored', tasks, {
      signal,
      onProgress: (fraction) => report({ fraction }),
    });
  });
  return found.map((results) => ({ ...results, modelId: model?.id ?? null }));
}

/** Every stored measurement, with its answer and what keeps it out of the summaries. */
export function splitRows(campaign: Campaign, events = splitStandings(campaign)) {
  const { criteria } = splitSetupOf(campaign);
  return events.flatMap(({ id: eventId, origin, magnitude, results, isStale }) =>
    (results?.records ?? []).map(({ arrivals, ray, ...record }) => {
      const candidate = {
        ...record,
        incidenceDeg: ray?.incidenceDeg ?? null,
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
        answer: answerOf(candidate),
        objections: objections(candidate, criteria),
        isStale,
      };
    }),
  );
}
