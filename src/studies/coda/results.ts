import { problems } from '#campaign/coda-decay/method/messages';
import { preferredOrigins, stations } from '#campaign/collections';
import { Measurement, type Standing } from '#campaign/event-records/measurement';
import { actions } from '#campaign/event-records/messages';
import { pathTo } from '#campaign/event-records/method/plan';
import { rejectedRows, type LeftOutRow } from '#campaign/event-records/results';
import { isStale } from '#campaign/result-kind';
import { Network } from '#core/station';
import { text } from '#core/text';
import type { Campaign } from '#store/campaign';
import { envelopes, sheets } from '#studies/paper/collections';
import { refitStale, stampedEnvelopes } from '#studies/paper/envelopes/envelope-store';
import { countedEnvelopes, displacedEnvelopes } from '#studies/paper/envelopes/twins';
import { problems as paperProblems } from '#studies/paper/messages';
import { codaResults, codaSetup, type CodaResults } from './collections';
import { codaSpan } from './method/channel-coda';
import { DEFAULT_CODA_SETTINGS, type CodaSettings } from './method/settings';
import type { StudyPath } from './method/study';
import { codaTasks } from './task-areas';

export function codaSettings(campaign: Campaign): CodaSettings {
  return campaign.find(codaSetup, 'coda')?.settings ?? DEFAULT_CODA_SETTINGS;
}

export const codaMeasurement = new Measurement({
  collection: codaResults,
  action: actions.measureCodas,
  commonOf: (campaign) => ({ settings: codaSettings(campaign) }),
  spanOf: codaSpan,
  ownOf: () => ({}),
  run: (pool, batches, options) =>
    pool.map(
      codaTasks,
      'measureStored',
      batches.map(({ items, settings }) => ({ records: items, settings })),
      options,
    ),
  alsoStore: (edit, eventIds) =>
    refitStale(edit, ({ eventId }) => eventIds?.includes(eventId ?? '') ?? true),
});

export function codaStandings(campaign: Campaign): Standing<CodaResults>[] {
  return codaMeasurement.standings(campaign);
}

export const codaRecordResults = codaMeasurement.resultKind(
  'codas',
  text('Events with coda Q', 'Eventos con Q de coda'),
);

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

  return countedEnvelopes(campaign).flatMap((envelope) => {
    const { id, sheetId, eventId, originUs, estimates } = envelope;
    if (originUs === null) return [];
    const station = campaign.find(sheets, sheetId)?.station ?? '';
    const origin = eventId === null ? undefined : campaign.find(preferredOrigins, eventId);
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
          .filter(({ code }) => code === 'spike' || code === 'repeated-reading')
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

export function envelopesLeftOut(campaign: Campaign): LeftOutRow[] {
  return [...campaign.derived(displacedEnvelopes).keys()].map((id) => {
    const { eventId, sheetId } = campaign.get(envelopes, id);
    const { station, name } = campaign.get(sheets, sheetId);
    const problem = paperProblems.displacedEnvelope;
    return { eventId: eventId ?? '', id: station ?? name, part: '', problem };
  });
}
