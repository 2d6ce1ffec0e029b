import { centreHz } from '#campaign/event-records/method/band';
import {
  common,
  facts,
  figure,
  figures,
  staleWarning,
  stateColumn,
  table,
  words,
} from '#campaign/report/blocks';
import { versionsOf } from '#campaign/report/versions';
import { text, verbatim } from '#core/text';
import { formatNumber } from '#figures/figures';
import type { Chapter } from '#figures/report/document';
import type { Campaign } from '#store/campaign';
import { bandLabel, frequencyPlot, windowPlot } from './figures/plots';
import { mediumNames, methodNames, codaWords as names } from './figures/words';
import { bandMeans, frequencyLaw } from './method/frequency-law';
import { bandFits, mediumOf, pathValue, type StudyPath } from './method/study';
import { codaSettings, codaStandings, studyPaths } from './results';

const MEANS = text(
  'Coda Q by window and band: the inverse of the mean 1/Q of the fits of quality A and B.',
  'Q de coda por ventana y banda: el inverso de la media de 1/Q de los ajustes de calidad A y B.',
);

export function codaChapter(campaign: Campaign): Chapter {
  const events = codaStandings(campaign);
  const paths = studyPaths(campaign, events);
  if (!paths.some(({ source }) => source.kind === 'record'))
    return { title: names.codaQ, blocks: [] };
  const { method, bands, windowsS, startFactor, minSnr } = codaSettings(campaign);
  const byWindow = windowsS.map((windowS) => ({
    windowS,
    means: bandMeans(bandFits(paths, windowS)),
  }));
  const laws = byWindow.map(({ windowS, means }) => ({ windowS, ...frequencyLaw(means) }));
  const rows = byWindow.flatMap(({ windowS, means }) =>
    means.map((band) => ({ windowS, ...band })),
  );
  const [longestS, frequencyHz] = [Math.max(...windowsS), centreHz(bands[bands.length >> 1])];
  const choice = { quantity: 'qOverF', frequencyHz, isWholeOnly: false } as const;
  const band = bandLabel(frequencyHz);
  return {
    title: names.codaQ,
    blocks: [
      ...staleWarning(paths.filter(({ isStale }) => isStale).length, paths.length),
      facts(
        [common.method, methodNames[method]],
        [names.startFactor, method === 'sato' ? '1' : String(startFactor)],
        [
          names.band,
          bands
            .map(({ lowHz, highHz }) => `${lowHz.toPrecision(3)}–${highHz.toPrecision(3)} Hz`)
            .join(', '),
        ],
        [names.minSnr, String(minSnr)],
        [common.program, versionsOf(events)],
      ),
      ...figure(
        text(
          `Q against frequency at ${longestS} s, and Q/f against window at ${band}.`,
          `Q frente a la frecuencia a ${longestS} s, y Q/f frente a la ventana a ${band}.`,
        ),
        240,
        { kind: 'plot', ...frequencyPlot(bandFits(paths, longestS)) },
        { kind: 'plot', ...windowPlot(paths, windowsS, choice) },
      ),
      ...table(names.law, laws, [
        figures(names.window, 's', null, (law) => law.windowS),
        figures(names.q0, '', 1, (law) => law.q0),
        figures(common.error, '', 1, (law) => law.q0Error),
        figures(names.exponent, '', 3, (law) => law.exponent),
        figures(common.error, '', 3, (law) => law.exponentError),
      ]),
      ...table(MEANS, rows, [
        figures(names.window, 's', null, (row) => row.windowS),
        figures(names.frequency, 'Hz', null, (row) => row.frequencyHz),
        figures(common.count, '', 0, (row) => row.count),
        figures(names.q, '', 0, (row) => row.q),
        figures(names.deviation, '', 0, (row) => row.deviation),
      ]),
      ...table(
        text(
          `Q/f of each path, on paper or at ${band}, with its error and quality.`,
          `Q/f de cada trayecto, en papel o a ${band}, con su error y su calidad.`,
        ),
        paths,
        [
          words(common.event, (path) => path.eventId),
          words(common.station, (path) => path.station),
          words('', (path) => mediumNames[mediumOf(path)]),
          ...windowsS.flatMap((windowS) => [
            figures<StudyPath>(
              verbatim(`${windowS} s`),
              '',
              1,
              (path) => pathValue(path, windowS, choice)?.value,
            ),
            words<StudyPath>('', (path) => {
              const found = pathValue(path, windowS, choice);
              return found && `± ${formatNumber(found.error, 1)} ${found.quality}`;
            }),
          ]),
          stateColumn((path) => path.isStale),
        ],
      ),
    ],
  };
}
