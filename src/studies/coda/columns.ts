import { USUAL_WINDOWS_S } from '#campaign/coda-decay/method/fit';
import type { ResultColumns } from '#campaign/result-columns';
import { isStale } from '#campaign/result-kind';
import { groupBy } from '#core/lists';
import { mean } from '#core/statistics';
import { text } from '#core/text';
import { stampedEnvelopes } from '#studies/paper/envelopes/envelope-store';
import { countedEnvelopes } from '#studies/paper/envelopes/twins';
import { codaResults } from './collections';
import { bandMeans, frequencyLaw } from './method/frequency-law';
import { codaSettings, codaStandings } from './results';

/** Q = Q0 fⁿ of all the event's digital records, over the longest window. */
export const codaColumns: ResultColumns = {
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

/** From the mean f/Q of the event's envelopes of quality A and B, over the shortest usual window. */
export const envelopeColumns: ResultColumns = {
  columns: [
    { id: 'paper_q_over_f_s', label: text('Q/f on paper', 'Q/f en papel'), unit: 's', decimals: 0 },
  ],
  read(campaign) {
    const { method } = codaSettings(campaign);

    const fits = countedEnvelopes(campaign).flatMap((envelope) => {
      const { eventId, estimates } = envelope;
      const fit = estimates.find(
        (one) => one.method === method && one.windowS === USUAL_WINDOWS_S[0] && one.quality !== 'C',
      );
      return eventId !== null && fit ? { eventId, envelope, qOverF: fit.qOverF } : [];
    });
    return [...groupBy(fits, ({ eventId }) => eventId)].map(([eventId, own]) => ({
      eventId,
      isStale: own.some(({ envelope }) => isStale(campaign, stampedEnvelopes, envelope)),
      values: { paper_q_over_f_s: 1 / mean(own.map(({ qOverF }) => 1 / qOverF)) },
    }));
  },
};
