import { events } from '#campaign/collections';
import { groupBy } from '#core/lists';
import { roundTo } from '#core/statistics';
import type { Campaign, Edit, Reaction } from '#store/campaign';
import { digest } from '#store/stamps';
import {
  eventSources,
  jointFits,
  sourceResults,
  sourceReviews,
  type SourceResults,
  type SourceReview,
} from './collections';
import { loneFits, stationFits } from './fits';
import { eventSource } from './method/event-mean';
import { fitJointly, type LoneFit } from './method/joint-fit';
import { fittingOf } from './method/settings';

/** An event's joint fit and means are always those of the stored spectra, its own and the others'. */
export const eventFitsFollow: Reaction = {
  of: [sourceResults, sourceReviews],
  follow(edit, changes) {
    const { campaign } = edit;
    const [results, reviews] = [changes(sourceResults), changes(sourceReviews)];
    // A second drag of one corner changes nothing that the others rest on.
    const moved = [
      ...results.filter(({ before, after }) => automatic(before) !== automatic(after)),
      ...reviews.filter(({ before, after }) => exclusions(before) !== exclusions(after)),
    ].map(({ id }) => id);
    const stored = (ids: Iterable<string>): SourceResults[] =>
      [...new Set(ids)].flatMap((id) => campaign.find(sourceResults, id) ?? []);
    const touched = [...stored(moved), ...results.map(({ before }) => before)];
    const due =
      moved.length > 0 && touched.some(sharesSites)
        ? campaign.all(sourceResults).filter((one) => sharesSites(one) || moved.includes(one.id))
        : stored(moved);
    for (const alike of groupBy(due, ({ settings }) => digest(settings)).values())
      putJointFits(edit, alike);
    const done = new Set(due.map(({ id }) => id));
    const others = [...results, ...reviews].map(({ id }) => id).filter((id) => !done.has(id));
    for (const one of [...due, ...stored(others)]) putMeans(edit, one);
  },
};

function automatic(results: SourceResults | undefined): string {
  const fits = results?.records.map((one) => one.fits.filter(({ estimate }) => !estimate.isByHand));
  return JSON.stringify([results?.settings, results?.isTStarFree, fits]);
}

function exclusions(review: SourceReview | undefined): string {
  return JSON.stringify(
    Object.entries(review?.spectra ?? {}).map(([id, one]) => [id, one.isExcluded]),
  );
}

/** For events that were measured with the same settings. */
function putJointFits(edit: Edit, alike: readonly SourceResults[]): void {
  const found = fitJointly(
    alike.map((one) => sharedFits(edit.campaign, one)),
    alike[0].settings,
  );
  for (const [at, { id }] of alike.entries()) {
    if (Object.keys(found[at].spectra).length > 0) edit.put(jointFits, { id, ...found[at] });
    else edit.remove(jointFits, id);
  }
}

export function sharesSites(results: SourceResults | undefined): boolean {
  return !!results?.isTStarFree && fittingOf(results.settings) === 'sites';
}

/** Those that bear on other records: not left out, and not overruled by hand. */
export function sharedFits(campaign: Campaign, results: SourceResults): LoneFit[] {
  if (!results.isTStarFree) return [];
  return loneFits(campaign, results).filter((fit) => !fit.isExcluded && !fit.estimate.isByHand);
}

function putMeans(edit: Edit, results: SourceResults): void {
  const { id, settings } = results;
  const used = stationFits(edit.campaign, results).filter(({ isExcluded }) => !isExcluded);
  const mean = eventSource(
    used.map(({ station, alone, estimate }) => ({ station, alone, ...estimate })),
    settings,
    edit.campaign.find(jointFits, id)?.logCornerError,
  );
  if (mean) edit.put(eventSources, { id, ...mean });
  else edit.remove(eventSources, id);
}

/** The Mw in the catalogue is that of the event's means. */
export const momentMagnitudesFollow: Reaction = {
  of: [eventSources, events],
  follow(edit, changes) {
    const { campaign } = edit;
    const hadMeans = new Set(changes(eventSources).map(({ id }) => id));
    if (campaign.count(sourceResults) + hadMeans.size === 0) return;
    for (const id of new Set([...hadMeans, ...changes(events).map((one) => one.id)])) {
      const mean = campaign.find(eventSources, id);
      // An Mw that a file gave stays until a spectrum replaces it.
      const event = (mean || hadMeans.has(id)) && campaign.find(events, id);
      if (event)
        edit.put(events, {
          ...event,
          magnitudes: { ...event.magnitudes, Mw: mean && roundTo(mean.mw, 2) },
        });
    }
  },
};
