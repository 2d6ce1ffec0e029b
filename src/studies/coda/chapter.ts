import { problems } from '#campaign/coda-decay/method/messages';
import { centreHz } from '#campaign/event-records/method/band';
import {
  common,
  facts,
  figure,
  figures,
  staleWarning,
  stateColumn,
  table,
  warnings,
  words,
} from '#campaign/report/blocks';
import { versionsOf } from '#campaign/report/versions';
import { text, verbatim } from '#core/text';
import { formatNumber } from '#figures/figures';
import type { Block, Chapter } from '#figures/report/document';
import type { Campaign } from '#store/campaign';
import { bandLabel, methodNote, startLabel, tableWarnings } from './figures/notes';
import { groupPlot, windowPlot } from './figures/path-plots';
import { frequencyPlot } from './figures/plots';
import { averagingNames, mediumNames, codaWords as names } from './figures/words';
import { studyBands } from './method/frequency-law';
import { codaGroups, headlineOf, meanOfGroups } from './method/groups';
import type { Averaging, CodaSettings } from './method/settings';
import {
  bandDecays,
  eventNameOf,
  mediumOf,
  pathValue,
  windowsOf,
  type Choice,
  type StudyPath,
} from './method/study';
import { lackingSlopes } from './older-results';
import { codaAveraging, codaSettings, codaStandings, studyPaths } from './results';

type Chosen = Choice & Readonly<{ averaging: Averaging }>;

const MEANS = {
  all: text(
    'Coda Q by window and band: the inverse of the mean 1/Q of all sound fits, flat ones too. The deviation is of those of quality A and B.',
    'Q de coda por ventana y banda: el inverso de la media de 1/Q de todos los ajustes válidos, incluso los planos. La desviación es la de los de calidad A y B.',
  ),
  ab: text(
    'Coda Q by window and band: the inverse of the mean 1/Q of the fits of quality A and B.',
    'Q de coda por ventana y banda: el inverso de la media de 1/Q de los ajustes de calidad A y B.',
  ),
};

export function codaChapter(campaign: Campaign): Chapter {
  const events = codaStandings(campaign);
  const paths = studyPaths(campaign, events);
  if (paths.length === 0) return { title: names.codaQ, blocks: [] };
  const [settings, averaging] = [codaSettings(campaign), codaAveraging(campaign)];
  const { bands, minSnr } = settings;
  const frequencyHz = centreHz(bands[bands.length >> 1]);
  const choice: Chosen = { quantity: 'qOverF', frequencyHz, isWholeOnly: false, averaging };
  const hasRecords = paths.some(({ source }) => source.kind === 'record');
  const { eventIds, envelopeIds } = lackingSlopes(campaign);
  const ofRecords: Parameters<typeof facts> = [
    [
      names.band,
      bands
        .map(({ lowHz, highHz }) => `${lowHz.toPrecision(3)}–${highHz.toPrecision(3)} Hz`)
        .join(', '),
    ],
    [names.minSnr, String(minSnr)],
    [common.program, versionsOf(events)],
  ];
  return {
    title: names.codaQ,
    blocks: [
      ...staleWarning(paths.filter(({ isStale }) => isStale).length, paths.length),
      ...warnings(
        averaging === 'all' && eventIds.length + envelopeIds.length > 0
          ? [problems.lacksSlopes]
          : [],
      ),
      ...warnings(tableWarnings(paths, settings)),
      facts(
        [common.method, methodNote(settings)],
        [text('Windows start at', 'Las ventanas empiezan en'), startLabel(settings)],
        [names.means, averagingNames[averaging]],
        ...(hasRecords ? ofRecords : []),
      ),
      ...(hasRecords ? bandBlocks(paths, settings, choice) : []),
      ...groupBlocks(paths, choice),
      ...pathTable(paths, choice, hasRecords),
    ],
  };
}

function bandBlocks(paths: StudyPath[], { windowsS }: CodaSettings, choice: Chosen): Block[] {
  const { averaging, frequencyHz } = choice;
  const byWindow = windowsS.map((windowS) => ({
    windowS,
    ...studyBands(bandDecays(paths, windowS), averaging),
  }));
  const rows = byWindow.flatMap(({ windowS, bands }) =>
    bands.map((band) => ({ windowS, ...band })),
  );
  const [longestS, band] = [Math.max(...windowsS), bandLabel(frequencyHz)];
  return [
    ...figure(
      text(
        `Q against frequency at ${longestS} s, and Q/f against window at ${band}.`,
        `Q frente a la frecuencia a ${longestS} s, y Q/f frente a la ventana a ${band}.`,
      ),
      240,
      { kind: 'plot', ...frequencyPlot(bandDecays(paths, longestS), averaging) },
      { kind: 'plot', ...windowPlot(paths, windowsS, choice) },
    ),
    ...table(names.law, byWindow, [
      figures(names.window, 's', null, ({ windowS }) => windowS),
      figures(names.q0, '', 1, ({ law }) => law?.q0),
      figures(common.error, '', 1, ({ law }) => law?.q0Error),
      figures(names.exponent, '', 3, ({ law }) => law?.exponent),
      figures(common.error, '', 3, ({ law }) => law?.exponentError),
    ]),
    ...table(MEANS[averaging], rows, [
      figures(names.window, 's', null, (row) => row.windowS),
      figures(names.frequency, 'Hz', null, (row) => row.frequencyHz),
      figures(common.count, '', 0, (row) => row.count),
      figures(names.q, '', 0, (row) => row.q),
      figures(common.error, '', 0, (row) => row.qError),
      figures(names.deviation, '', 0, (row) => row.deviation),
    ]),
  ];
}

/** By the groups that have names, or else by station. */
function groupBlocks(paths: StudyPath[], choice: Chosen): Block[] {
  const by = paths.some(({ group }) => group) ? 'name' : 'station';
  const byWindow = windowsOf(paths).map((windowS) => ({
    windowS,
    groups: codaGroups(paths, { by }, windowS, choice),
  }));
  const rows = byWindow.flatMap(({ windowS, groups }) => {
    const overall = meanOfGroups(groups, choice);
    return [
      ...groups.map((group) => ({
        windowS,
        name: verbatim(group.name),
        ...headlineOf(group, choice),
      })),
      ...(overall === null
        ? []
        : [
            {
              windowS,
              name: names.meanOfGroups,
              value: overall,
              spread: null,
              count: groups.length,
            },
          ]),
    ];
  });
  const [{ windowS, groups }] = byWindow;
  return [
    ...figure(
      text(`Q/f against time at ${windowS} s.`, `Q/f frente al tiempo a ${windowS} s.`),
      240,
      { kind: 'plot', ...groupPlot(groups, windowS, choice) },
    ),
    ...table(text('Q/f of each group.', 'Q/f de cada grupo.'), rows, [
      figures(names.window, 's', null, (row) => row.windowS),
      words(by === 'name' ? names.group : common.station, (row) => row.name),
      figures(common.count, '', 0, (row) => row.count),
      figures(names.qOverF, 's', 2, (row) => row.value),
      figures(
        choice.averaging === 'all' ? common.error : names.deviation,
        's',
        2,
        (row) => row.spread,
      ),
    ]),
  ];
}

function pathTable(paths: StudyPath[], choice: Chosen, hasRecords: boolean): Block[] {
  const band = bandLabel(choice.frequencyHz);
  const where = hasRecords
    ? text(`, on paper or at ${band}`, `, en papel o a ${band}`)
    : verbatim('');
  return table(
    text(
      `Q/f of each path${where.en}, with its error and quality.`,
      `Q/f de cada trayecto${where.es}, con su error y su calidad.`,
    ),
    paths,
    [
      words(common.event, eventNameOf),
      words(common.station, (path) => path.station),
      words('', (path) => mediumNames[mediumOf(path)]),
      words(names.group, (path) => path.group),
      ...windowsOf(paths).flatMap((windowS) => [
        figures<StudyPath>(
          verbatim(`${windowS} s`),
          '',
          1,
          (path) => pathValue(path, windowS, choice)?.value,
        ),
        words<StudyPath>('', (path) => {
          const found = pathValue(path, windowS, choice);
          return (
            found &&
            `${found.error > 0 ? `± ${formatNumber(found.error, 1)} ` : ''}${found.quality}`
          );
        }),
      ]),
      words('', (path) => (path.isExcluded ? names.notCounted : '')),
      stateColumn((path) => path.isStale),
    ],
  );
}
