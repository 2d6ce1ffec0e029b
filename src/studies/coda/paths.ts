import { isSpoilt } from '#campaign/coda-decay/method/fit';
import type { CodaMethod } from '#campaign/coda-decay/method/models';
import { preferredOrigins, stations } from '#campaign/collections';
import type { Standing } from '#campaign/event-records/measurement';
import { pathTo } from '#campaign/event-records/method/plan';
import { isStale } from '#campaign/result-kind';
import { foldCode, Network } from '#core/station';
import type { Campaign } from '#store/campaign';
import { sheets } from '#studies/paper/collections';
import { stampedEnvelopes } from '#studies/paper/envelopes/envelope-store';
import { countedEnvelopes } from '#studies/paper/envelopes/twins';
import {
  addressKey,
  excludedStations,
  pathChoices,
  type CodaResults,
  type PathAddress,
} from './collections';
import type { RecordCoda } from './method/measure';
import type { StudyPath } from './method/study';
import { pathsOfTables } from './table-paths';

/** The paths by one method in order of time, and apart from them a table's copies of measured ones. */
export function gatherPaths(
  campaign: Campaign,
  events: readonly Standing<CodaResults>[],
  method: CodaMethod,
): { paths: StudyPath[]; copies: StudyPath[] } {
  const measured = [
    ...paperPaths(campaign, method),
    ...events.flatMap((event) => recordedPaths(event, method)),
  ].filter(({ fits, flats = [] }) => fits.length + flats.length > 0);
  const codaOf = ({ eventId, station }: StudyPath): string => `${eventId} ${foldCode(station)}`;
  const held = new Set(measured.filter(({ eventId }) => eventId).map(codaOf));
  const tabled = pathsOfTables(campaign, method);
  const paths = [...measured, ...tabled.filter((path) => !held.has(codaOf(path)))];
  return {
    paths: withChoices(campaign, paths).sort((one, other) => one.timeUs - other.timeUs),
    copies: tabled.filter((path) => held.has(codaOf(path))),
  };
}

export function addressOf({ eventId, source }: StudyPath): PathAddress {
  if (source.kind === 'record') return { eventId, sensor: source.sensor };
  return source.kind === 'table'
    ? { tablePathId: source.tablePathId }
    : { envelopeId: source.envelopeId };
}

export function withChoices(campaign: Campaign, paths: readonly StudyPath[]): StudyPath[] {
  const choices = new Map(campaign.all(pathChoices).map((one) => [addressKey(one), one]));
  const excluded = new Set(campaign.ids(excludedStations));
  return paths.map((path) => {
    const { group, isExcluded } = choices.get(addressKey(addressOf(path))) ?? {};
    const isStationExcluded = excluded.has(foldCode(path.station));
    return {
      ...path,
      ...(group && { group }),
      ...((isExcluded || isStationExcluded) && { isExcluded: true }),
      ...(isStationExcluded && { isStationExcluded }),
    };
  });
}

export function recordedPaths(event: Standing<CodaResults>, method: CodaMethod): StudyPath[] {
  const { id: eventId, origin, results } = event;
  if (results?.settings.method !== method) return [];
  return results.records.map(({ station, sensor, path, isPaper, measurements, refusals }) => ({
    key: `${eventId} ${sensor}`,
    eventId,
    station,
    timeUs: origin.timeUs,
    path,
    isStale: event.isStale,
    source: { kind: 'record', sensor, isPaper },
    fits: measurements.map(({ frequencyHz, windowS, q, qError, quality, toS, cuts }) => ({
      frequencyHz,
      windowS,
      qOverF: q / frequencyHz,
      qOverFError: qError / frequencyHz,
      quality,
      toS,
      isCut: cuts.length > 0,
    })),
    flats: refusals.flatMap(({ frequencyHz, windowS, flat }) =>
      flat && windowS ? { frequencyHz, windowS, ...flat } : [],
    ),
    lacksSlopes: lacksSlopes({ refusals }),
  }));
}

export function lacksSlopes({ refusals }: Pick<RecordCoda, 'refusals'>): boolean {
  return refusals.some(({ problem, flat }) => problem.code === 'coda-grows' && flat === undefined);
}

function paperPaths(campaign: Campaign, method: CodaMethod): StudyPath[] {
  const network = new Network(campaign.all(stations));

  return countedEnvelopes(campaign).flatMap((envelope) => {
    const { id, sheetId, eventId, originUs, estimates, flatSlopes = [] } = envelope;
    if (originUs === null) return [];
    const station = campaign.find(sheets, sheetId)?.station ?? '';
    const origin = eventId === null ? undefined : campaign.find(preferredOrigins, eventId);
    const whole = { frequencyHz: null, isCut: false };
    return {
      key: `envelope ${id}`,
      eventId: eventId ?? '',
      station,
      timeUs: originUs,
      path: origin ? pathTo(origin, network, station) : null,
      isStale: isStale(campaign, stampedEnvelopes, envelope),
      source: { kind: 'envelope', sheetId, envelopeId: id } as const,
      fits: estimates
        .filter((estimate) => estimate.method === method)
        .map((estimate) => {
          const { windowS, qOverF, qOverFError, quality, toS } = estimate;
          return {
            ...whole,
            windowS,
            qOverF,
            qOverFError,
            quality,
            toS,
            isSpoilt: isSpoilt(estimate),
          };
        }),
      flats: flatSlopes.flatMap(({ method: own, ...slope }) =>
        own === method ? { ...whole, ...slope } : [],
      ),
    };
  });
}
