import type { ResultColumns } from '#campaign/result-columns';
import { groupBy } from '#core/lists';
import { extent } from '#core/statistics';
import { text } from '#core/text';
import { codaResults } from './collections';
import { studyBands } from './method/frequency-law';
import { meanOfPaths } from './method/groups';
import { bandDecays, pathSlope, type Choice } from './method/study';
import { recordedPaths, withChoices } from './paths';
import { codaAveraging, codaStandings, studyPaths } from './results';

/** Q = Q0 fⁿ of all the event's digital records, over the longest window. */
export const codaColumns: ResultColumns = {
  columns: [
    { id: 'coda_q0', label: text('Coda Q0', 'Q0 de coda'), decimals: 0 },
    { id: 'coda_exponent', label: text('Coda Q exponent', 'Exponente de Q de coda'), decimals: 2 },
  ],
  read(campaign) {
    const events = campaign.count(codaResults) > 0 ? codaStandings(campaign) : [];
    const averaging = codaAveraging(campaign);
    const paths = events.flatMap((event) =>
      event.results ? recordedPaths(event, event.results.settings.method) : [],
    );
    const byEvent = groupBy(withChoices(campaign, paths), ({ eventId }) => eventId);
    return events.flatMap(({ id, results, isStale }) => {
      const longestS = Math.max(...(results?.settings.windowsS ?? []));
      const { law } = studyBands(bandDecays(byEvent.get(id) ?? [], longestS), averaging);
      return law
        ? [{ eventId: id, isStale, values: { coda_q0: law.q0, coda_exponent: law.exponent } }]
        : [];
    });
  },
};

/** From the mean f/Q of the event's envelopes, over the shortest window. */
export const envelopeColumns: ResultColumns = {
  columns: [
    { id: 'paper_q_over_f_s', label: text('Q/f on paper', 'Q/f en papel'), unit: 's', decimals: 0 },
  ],
  read(campaign) {
    const paths = studyPaths(campaign, []).filter(
      ({ eventId, source }) => eventId && source.kind === 'envelope',
    );
    const [shortestS] = extent(paths.flatMap(({ fits }) => fits.map(({ windowS }) => windowS)));
    const choice: Choice = {
      quantity: 'qOverF',
      frequencyHz: 1,
      isWholeOnly: false,
      averaging: codaAveraging(campaign),
    };
    const counted = paths.filter((path) => pathSlope(path, shortestS, choice)?.isCounted);
    return [...groupBy(counted, ({ eventId }) => eventId)].flatMap(([eventId, own]) => {
      const { estimate } = meanOfPaths(own, shortestS, choice);
      const isStale = own.some((path) => path.isStale);
      return estimate ? { eventId, isStale, values: { paper_q_over_f_s: estimate.value } } : [];
    });
  },
};
