import type { ResultColumns } from '#campaign/result-columns';
import { roundTo } from '#core/statistics';
import { text } from '#core/text';
import { eventSources } from './collections';
import { onStaleSites, sourceMeasurement } from './results';

export const sourceColumns: ResultColumns = {
  columns: [
    {
      id: 'corner_poorly_bound',
      label: text('Corner poorly bound (1 or 0)', 'Esquina mal acotada (1 o 0)'),
      decimals: 0,
    },
  ],
  read: (campaign) => {
    const stale = new Set([
      ...sourceMeasurement.staleIds(campaign),
      ...campaign.derived(onStaleSites),
    ]);
    return campaign.all(eventSources).map((event) => ({
      eventId: event.id,
      isStale: stale.has(event.id),
      values: {
        mw: roundTo(event.mw, 2),
        moment_nm: event.momentNm,
        corner_hz: event.cornerHz,
        radius_m: event.radiusM,
        stress_drop_mpa: event.stressDropMpa,
        corner_poorly_bound:
          event.isCornerPoorlyBound === undefined ? null : Number(event.isCornerPoorlyBound),
      },
    }));
  },
};
