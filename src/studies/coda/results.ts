import { Measurement, type Standing } from '#campaign/event-records/measurement';
import { actions } from '#campaign/event-records/messages';
import { text } from '#core/text';
import type { Campaign } from '#store/campaign';
import { refitStale } from '#studies/paper/envelopes/envelope-store';
import { codaResults, codaSetup, type CodaResults } from './collections';
import { codaSpan } from './method/channel-coda';
import {
  DEFAULT_AVERAGING,
  DEFAULT_CODA_SETTINGS,
  type Averaging,
  type CodaSettings,
} from './method/settings';
import type { StudyPath } from './method/study';
import { gatherPaths } from './paths';
import { codaTasks } from './task-areas';

export function codaSettings(campaign: Campaign): CodaSettings {
  return campaign.find(codaSetup, 'coda')?.settings ?? DEFAULT_CODA_SETTINGS;
}

export function codaAveraging(campaign: Campaign): Averaging {
  return campaign.find(codaSetup, 'coda')?.averaging ?? DEFAULT_AVERAGING;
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

/** Envelopes, tables and the results of records by the campaign's method: two methods are never mixed. */
export function studyPaths(campaign: Campaign, events = codaStandings(campaign)): StudyPath[] {
  return gatherPaths(campaign, events, codaSettings(campaign).method).paths;
}
