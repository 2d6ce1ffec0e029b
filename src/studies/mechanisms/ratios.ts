import { Measurement } from '#campaign/event-records/measurement';
import { groupBy } from '#core/lists';
import { mean } from '#core/statistics';
import { text } from '#core/text';
import type { Campaign } from '#store/campaign';
import { amplitudeRatios } from './collections';
import { actions } from './messages';
import { RATIO_BAND, ratioSpan } from './method/amplitude-ratio';
import { mechanismTasks } from './task-areas';

export const ratioMeasurement = new Measurement({
  collection: amplitudeRatios,
  action: actions.measureRatios,
  commonOf: () => ({ settings: RATIO_BAND }),
  spanOf: ratioSpan,
  ownOf: () => ({}),
  run: (pool, batches, options) => pool.map(mechanismTasks, 'measureRatios', batches, options),
});

export const ratioResults = ratioMeasurement.resultKind(
  'amplitudeRatios',
  text('Events with S/P ratios', 'Eventos con cocientes S/P'),
);

/** By event and station, in log10. A stale ratio is not used. */
export function currentRatios(campaign: Campaign): Map<string, Map<string, number>> {
  const standings = campaign.count(amplitudeRatios) > 0 ? ratioMeasurement.standings(campaign) : [];
  return new Map(
    standings.map(({ id, results, isStale }) => {
      const sites = [...groupBy(isStale ? [] : (results?.records ?? []), (one) => one.station)];
      return [
        id,
        new Map(sites.map(([code, own]) => [code, mean(own.map((one) => one.logRatio))])),
      ];
    }),
  );
}
