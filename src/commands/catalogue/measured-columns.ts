import { codaResults, codaSetup } from '#campaign/coda';
import { readings, stations } from '#campaign/collections';
import { attenuations, eventSources, sourceSetup } from '#campaign/source';
import { records, responses } from '#campaign/waveforms';
import { text } from '#core/text';
import { bandMeans, frequencyLaw } from '#methods/coda/frequency-law';
import { codaStandings } from '../coda/study';
import { sourceSummary } from '../source/results';
import type { ResultColumns } from './result-columns';

const RECORD_INPUTS = [readings, stations, records, responses];

export const sourceColumns: ResultColumns = {
  collections: [eventSources, sourceSetup, attenuations, ...RECORD_INPUTS].map(({ name }) => name),
  columns: [],
  read: (campaign) =>
    (campaign.count(eventSources) > 0 ? sourceSummary(campaign).events : []).map((event) => ({
      eventId: event.id,
      isStale: event.isStale,
      values: {
        moment_nm: event.momentNm,
        corner_hz: event.cornerHz,
        radius_m: event.radiusM,
        stress_drop_mpa: event.stressDropMpa,
      },
    })),
};

/** Q = Q0 fⁿ of all the event's digital records, over the longest window. */
export const codaColumns: ResultColumns = {
  collections: [codaResults, codaSetup, ...RECORD_INPUTS].map(({ name }) => name),
  columns: [
    { id: 'coda_q0', label: text('Coda Q0', 'Q0 de coda'), decimals: 0 },
    { id: 'coda_exponent', label: text('Coda Q exponent', 'Exponente de Q de coda'), decimals: 2 },
  ],
  read: (campaign) =>
    (campaign.count(codaResults) > 0 ? codaStandings(campaign) : []).flatMap(
      ({ id, results, isStale }) => {
        const longestS = Math.max(...(results?.settings.windowsS ?? []));
        const measured = (results?.records ?? []).flatMap(({ measurements }) => measurements);
        const law = frequencyLaw(bandMeans(measured.filter(({ windowS }) => windowS === longestS)));
        return law
          ? [{ eventId: id, isStale, values: { coda_q0: law.q0, coda_exponent: law.exponent } }]
          : [];
      },
    ),
};
