import type { Campaign } from '#campaign/campaign';
import { codaResults, codaSetup, type CodaResults } from '#campaign/coda';
import { preferredOrigins, stations } from '#campaign/collections';
import { envelopes, sheets } from '#campaign/paper';
import { Network } from '#core/station';
import { problems } from '#methods/coda/messages';
import { DEFAULT_CODA_SETTINGS, type CodaSettings } from '#methods/coda/settings';
import type { StudyPath } from '#methods/coda/study';
import { pathTo } from '#methods/event-record/plan';
import type { RecordedEvents } from '../event-records/recorded';
import { rejectedRows, standings, type LeftOutRow, type Standing } from '../event-records/results';

export function codaSettings(campaign: Campaign): CodaSettings {
  return campaign.find(codaSetup, 'coda')?.settings ?? DEFAULT_CODA_SETTINGS;
}

export function codaStandings(
  campaign: Campaign,
  recorded?: RecordedEvents,
): Standing<CodaResults>[] {
  return standings(campaign, codaResults, codaSettings(campaign), recorded);
}

/** Paper envelopes and the results of records by the campaign's method: two methods are never mixed. */
export function studyPaths(campaign: Campaign, events = codaStandings(campaign)): StudyPath[] {
  const { method } = codaSettings(campaign);
  const recorded = events.flatMap(({ id: eventId, origin, results, isStale }) =>
    (results?.settings.method === method ? results.records : []).map(
      ({ station, sensor, path, isPaper, measurements }) => ({
        key: `${eventId} ${sensor}`,
        eventId,
        station,
        timeUs: origin.timeUs,
        path,
        isStale,
        source: { kind: 'record', sensor, isPaper } as const,
        fits: measurements.map(({ frequencyHz, windowS, q, qError, quality, toS, cuts }) => ({
          frequencyHz,
          windowS,
          qOverF: q / frequencyHz,
          qOverFError: qError / frequencyHz,
          quality,
          toS,
          isCut: cuts.length > 0,
        })),
      }),
    ),
  );
  return [...paperPaths(campaign), ...recorded]
    .filter(({ fits }) => fits.length > 0)
    .sort((one, other) => one.timeUs - other.timeUs);
}

function paperPaths(campaign: Campaign): StudyPath[] {
  const { method } = codaSettings(campaign);
  const network = new Network(campaign.all(stations));
  const hasChanged = campaign.staleness();
  return campaign
    .all(envelopes)
    .flatMap(({ id, sheetId, eventId, originUs, estimates, inputs }) => {
      if (originUs === null) return [];
      const station = campaign.find(sheets, sheetId)?.station ?? '';
      const origin = eventId === null ? undefined : campaign.find(preferredOrigins, eventId);
      return {
        key: `envelope ${id}`,
        eventId: eventId ?? '',
        station,
        timeUs: originUs,
        path: origin ? pathTo(origin, network, station) : null,
        isStale: hasChanged(inputs),
        source: { kind: 'envelope', sheetId, envelopeId: id } as const,
        fits: estimates
          .filter((estimate) => estimate.method === method)
          .map(({ windowS, qOverF, qOverFError, quality, toS }) => ({
            frequencyHz: null,
            windowS,
            qOverF,
            qOverFError,
            quality,
            toS,
            isCut: false,
          })),
      };
    });
}

/** Every refusal and every cut window, with its reason. */
export function codaLeftOut(events: readonly Standing<CodaResults>[]): LeftOutRow[] {
  return events.flatMap((event) => [
    ...rejectedRows(event),
    ...(event.results?.records ?? [])
      .flatMap(({ sensor, refusals, measurements, notes }) => [
        ...refusals,
        ...notes
          .filter(({ code }) => code === 'spike')
          .map((problem) => ({ id: sensor, frequencyHz: null, windowS: null, problem })),
        ...measurements.flatMap((each) =>
          each.cuts.map((cut) => ({ ...each, problem: problems.cutShort(cut) })),
        ),
      ])
      .map(({ id, frequencyHz, windowS, problem }) => ({
        eventId: event.id,
        id,
        part: frequencyHz === null ? '' : `${Number(frequencyHz.toPrecision(3))} Hz, ${windowS} s`,
        problem,
      })),
  ]);
}
