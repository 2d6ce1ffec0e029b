import type { Context } from '#campaign/command';
import type { StoredRecord } from '#campaign/event-records/load-record';
import { Measurement, type Standing } from '#campaign/event-records/measurement';
import { actions } from '#campaign/event-records/messages';
import { recordedEventsOf } from '#campaign/event-records/recorded';
import { recordingStamp } from '#campaign/records/request-stamps';
import { text } from '#core/text';
import type { Campaign } from '#store/campaign';
import { staleAttenuations } from './attenuation-inputs';
import {
  attenuations,
  eventSources,
  sourceResults,
  sourceReviews,
  type SourceResults,
  type SourceReview,
} from './collections';
import { reviewOf, sourceSettings, stationFits } from './fits';
import type { BruneModel } from './method/brune-fit';
import { leftOutChannels } from './method/exclusions';
import type { Attenuation } from './method/settings';
import { sourceSpan } from './method/spectra';
import { sourceTasks } from './task-areas';

type Own = Readonly<{
  byHand: Record<string, BruneModel>;
  attenuation: Attenuation | null;
  leftOutIds?: string[];
}>;

function ownOf(
  campaign: Campaign,
  { plan, request }: StoredRecord,
  review = reviewOf(campaign, plan.event),
): Own {
  const byHand = Object.entries(review.spectra).flatMap(([id, { model, seen }]) =>
    model &&
    id.startsWith(plan.sensor) &&
    (seen ?? recordingStamp(request)) === recordingStamp(request)
      ? [[id, model] as const]
      : [],
  );
  const leftOutIds = leftOutChannels(review.spectra, plan.channelIds);
  const isCombined = sourceSettings(campaign).components !== 'single';
  return {
    byHand: Object.fromEntries(byHand),
    attenuation: attenuationOf(campaign, plan.station),
    ...(isCombined && leftOutIds.length > 0 && { leftOutIds }),
  };
}

export const sourceMeasurement = new Measurement({
  collection: sourceResults,
  action: actions.fitSpectra,
  commonOf: (campaign) => ({ settings: sourceSettings(campaign) }),
  spanOf: sourceSpan,
  ownOf,
  run: (pool, batches, options) => pool.map(sourceTasks, 'measureStored', batches, options),
  restsOnStale: (campaign, { records }) =>
    records.some(({ station }) => campaign.derived(staleAttenuations).has(station)),
});

export function sourceStandings(campaign: Campaign): Standing<SourceResults>[] {
  return sourceMeasurement.standings(campaign);
}

export function attenuationOf(campaign: Campaign, station: string): Attenuation | null {
  const found = campaign.find(attenuations, station);
  return found ? { q0: found.q0, exponent: found.exponent } : null;
}

export const spectrumResults = sourceMeasurement.resultKind(
  'spectra',
  text('Events with spectra and Mw', 'Eventos con espectros y Mw'),
);

/** A model that is set by hand holds for the samples and the response that were seen. */
export async function reviewSpectrum(
  context: Context,
  eventId: string,
  spectrumId: string,
  change: Omit<SourceReview['spectra'][string], 'seen'>,
): Promise<void> {
  const { campaign } = context;
  let seen: string | undefined;
  const revised = (): SourceReview => ({
    id: eventId,
    spectra: { ...reviewOf(campaign, eventId).spectra, [spectrumId]: { ...change, seen } },
  });
  const found = await sourceMeasurement.measure(context, [eventId], (_, item) => {
    if (spectrumId.startsWith(item.plan.sensor)) seen = recordingStamp(item.request);
    return ownOf(campaign, item, revised());
  });
  campaign.change(actions.reviewSpectrum, (edit) => {
    edit.put(sourceReviews, revised());
    for (const results of found) edit.put(sourceResults, results);
  });
}

/** The review as it counts now: without the models that were set to other samples or another response. */
export function reviewInForce(campaign: Campaign, eventId: string): SourceReview['spectra'] {
  const recorded = recordedEventsOf(campaign);
  const event = recorded.find(eventId);
  const { items = [] } = event
    ? recorded.plan(event, (arrivals) => sourceSpan(arrivals, sourceSettings(campaign)))
    : {};
  const byHand = Object.assign({}, ...items.map((item) => ownOf(campaign, item).byHand));
  return Object.fromEntries(
    Object.entries(reviewOf(campaign, eventId).spectra).map(([id, { isExcluded }]) => [
      id,
      { model: byHand[id] ?? null, isExcluded },
    ]),
  );
}

/** Every stored result without its spectra: one row an event, and one for each of its fits. */
export function sourceSummary(campaign: Campaign, standing = sourceStandings(campaign)) {
  return {
    events: standing.flatMap(({ id, origin: { timeUs, depthKm }, results, isStale }) => {
      const mean = campaign.find(eventSources, id);
      if (!mean) return [];
      const onPaper = (results ? stationFits(campaign, results) : []).filter(
        (fit) => fit.isPaper && !fit.isExcluded,
      );
      const paperCount = new Set(onPaper.map(({ station }) => station)).size;
      return [{ ...mean, timeUs, depthKm, paperCount, isStale }];
    }),
    fits: standing.flatMap(({ id: eventId, results, isStale }) =>
      (results ? stationFits(campaign, results) : []).map(
        ({ spectrum, correction, estimate, ...rest }) => ({
          eventId,
          id: spectrum.id,
          distanceKm: correction.distanceKm,
          ...estimate,
          ...rest,
          isStale,
        }),
      ),
    ),
  };
}
