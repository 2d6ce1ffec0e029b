import { codaQuality } from '#campaign/coda-decay/method/fit';
import type { CodaMethod } from '#campaign/coda-decay/method/models';
import { startLapseS } from '#campaign/coda-decay/method/window';
import { preferredOrigins, stations, type OriginRecord } from '#campaign/collections';
import { pathTo } from '#campaign/event-records/method/plan';
import { isRejected } from '#campaign/status';
import { groupBy } from '#core/lists';
import { Network } from '#core/station';
import { secondsBetween, US_PER_S, type TimeUs } from '#core/time';
import type { Campaign } from '#store/campaign';
import { SAME_ORIGIN_S } from '#studies/paper/envelopes/twins';
import { tablePaths, type TablePath } from './collections';
import { SCATTERING_VS_KM_S, type StudyPath } from './method/study';

const DAY_US = 86_400 * US_PER_S;
const dayOf = (timeUs: TimeUs): number => Math.floor(timeUs / DAY_US);

/** A table does not say where its windows start, so they are taken to start where the method's usually do. */
export function pathsOfTables(campaign: Campaign, method: CodaMethod): StudyPath[] {
  const own = campaign.all(tablePaths).filter((one) => one.method === method);
  if (own.length === 0) return [];
  const network = new Network(campaign.all(stations));
  const byDay = groupBy(campaign.all(preferredOrigins), ({ timeUs }) => dayOf(timeUs));
  return own.flatMap((tabled) => {
    const { id, event, station, timeUs, fits } = tabled;
    const origin = originOf(tabled, byDay.get(dayOf(timeUs)) ?? []);
    if (isRejected(campaign, origin?.eventId)) return [];
    const path = origin ? pathTo(origin, network, station) : null;
    const startS = startLapseS((path?.hypocentralKm ?? 0) / SCATTERING_VS_KM_S, method, {});
    return {
      key: `table ${id}`,
      eventId: origin?.eventId ?? '',
      station: network.epochs(station).at(0)?.code ?? station,
      timeUs: origin?.timeUs ?? timeUs,
      path,
      isStale: false,
      source: { kind: 'table', tablePathId: id, event } as const,
      fits: fits.map(({ windowS, qOverF, qOverFError = 0, quality, correlation }) => ({
        frequencyHz: null,
        windowS,
        qOverF,
        qOverFError,
        quality: quality ?? (correlation === undefined ? 'B' : codaQuality(correlation)),
        toS: startS + windowS,
        isCut: false,
      })),
    };
  });
}

/** Tables number their events in their own way, so a name counts only if the date agrees. */
function originOf(
  { event, timeUs }: TablePath,
  ofDay: readonly OriginRecord[],
): OriginRecord | undefined {
  if (timeUs % DAY_US === 0) return ofDay.find(({ eventId }) => eventId === event);
  const near = ofDay.filter(
    (origin) => Math.abs(secondsBetween(origin.timeUs, timeUs)) <= SAME_ORIGIN_S,
  );
  return near.find(({ eventId }) => eventId === event) ?? near.at(0);
}
