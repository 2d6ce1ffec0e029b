import type { Context } from '#campaign/command';
import type { StoredRecord } from '#campaign/event-records/load-record';
import { Measurement, type Standing } from '#campaign/event-records/measurement';
import { actions } from '#campaign/event-records/messages';
import { recordedEventsOf } from '#campaign/event-records/recorded';
import { recordingStamp } from '#campaign/records/request-stamps';
import type { ResultKind } from '#campaign/result-kind';
import { text } from '#core/text';
import type { Campaign } from '#store/campaign';
import { staleAttenuations } from './attenuation-inputs';
import {
  attenuations,
  jointFits,
  sourceResults,
  sourceReviews,
  type SourceResults,
  type SourceReview,
} from './collections';
import { reviewOf, sourceSettings } from './fits';
import { sharedFits, sharesSites } from './means';
import type { BruneModel } from './method/brune-fit';
import { leftOutChannels } from './method/exclusions';
import type { Attenuation, OwnWindow } from './method/settings';
import { sourceSpan } from './method/spectra';
import { sourceTasks } from './task-areas';

type Own = Readonly<{
  byHand: Record<string, BruneModel>;
  attenuation: Attenuation | null;
  leftOutIds?: string[];
  window?: OwnWindow;
  /** With a window of its own, the record is read over another span. */
  request?: StoredRecord['request'];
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
  const settings = sourceSettings(campaign);
  const isCombined = settings.components !== 'single';
  const window = review.spectra[plan.sensor]?.window;
  return {
    byHand: Object.fromEntries(byHand),
    attenuation: attenuationOf(campaign, plan.station),
    ...(isCombined && leftOutIds.length > 0 && { leftOutIds }),
    ...(window && {
      window,
      request: { ...request, ...sourceSpan(plan.arrivals, settings, window) },
    }),
  };
}

export const sourceMeasurement = new Measurement({
  collection: sourceResults,
  action: actions.fitSpectra,
  commonOf: (campaign) => ({ settings: sourceSettings(campaign) }),
  spanOf: sourceSpan,
  ownOf,
  notedOf: (): Pick<SourceResults, 'isTStarFree'> => ({ isTStarFree: true }),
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

/** Current events whose corners use a site term to which a stale event lends. */
export function onStaleSites(campaign: Campaign): Set<string> {
  const stale = new Set(campaign.count(jointFits) > 0 ? sourceMeasurement.staleIds(campaign) : []);
  const lent = new Set(
    [...stale]
      .map((id) => campaign.get(sourceResults, id))
      .filter(sharesSites)
      .flatMap((results) => sharedFits(campaign, results).map(({ spectrum }) => spectrum.id)),
  );
  const resting = (lent.size > 0 ? campaign.all(jointFits) : []).filter(({ spectra }) =>
    Object.entries(spectra).some(([id, { hasSiteTerm }]) => hasSiteTerm && lent.has(id)),
  );
  return new Set(resting.map(({ id }) => id).filter((id) => !stale.has(id)));
}

/** Their own spectra and Mw are current, and their corners follow by themselves once the others are. */
export const cornerResults: ResultKind = {
  id: 'corners',
  title: text('Corners that share site terms', 'Esquinas que comparten términos de sitio'),
  staleIds: (campaign) => [...campaign.derived(onStaleSites)],
  refresh: () => [],
};

/** A model that is set by hand holds for the samples and the response that were seen. */
export async function reviewSpectrum(
  context: Context,
  eventId: string,
  spectrumId: string,
  change: Partial<Omit<SourceReview['spectra'][string], 'seen'>>,
): Promise<void> {
  const { campaign } = context;
  let seen: string | undefined;
  const revised = (): SourceReview => {
    const { spectra } = reviewOf(campaign, eventId);
    const before = spectra[spectrumId] ?? { model: null, isExcluded: false };
    const now = { ...before, ...change, ...('model' in change && { seen }) };
    return { id: eventId, spectra: { ...spectra, [spectrumId]: now } };
  };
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
    Object.entries(reviewOf(campaign, eventId).spectra).map(([id, { isExcluded, window }]) => [
      id,
      { model: byHand[id] ?? null, isExcluded, window },
    ]),
  );
}
