import {
  common,
  facts,
  figure,
  figures,
  settingFacts,
  staleWarning,
  stateColumn,
  table,
  words,
} from '#campaign/report/blocks';
import { versionsOf } from '#campaign/report/versions';
import { groupBy } from '#core/lists';
import { summariseGroup } from '#core/student-t';
import { text } from '#core/text';
import type { Chapter } from '#figures/report/document';
import type { Campaign } from '#store/campaign';
import { CAUSES, DELAYS, regressionPlot } from './figures/summary-plots';
import { splitWords as names } from './figures/words';
import { axialMean } from './method/axial';
import { splitRows, splitSetupOf, splitStandings } from './results';

const METHOD = text(
  'Smallest eigenvalue (Silver and Chan), stacked over windows and bands, and graded against rotation-correlation and the phase of the cross-spectrum. What is not set is chosen from each record’s dominant period.',
  'Valor propio mínimo (Silver y Chan), apilado sobre ventanas y bandas, y calificado frente a la rotación-correlación y la fase del espectro cruzado. Lo que no se fija se elige según el periodo dominante de cada registro.',
);
const BY_EYE = text('by eye', 'a ojo');
const SETTINGS = {
  band: names.band,
  window: names.window,
  filterOrder: text('Filter order', 'Orden del filtro'),
  isZeroPhase: text('Zero phase', 'Fase cero'),
  maxDelayS: text('Longest delay (s)', 'Retardo máximo (s)'),
  maxIncidenceDeg: text('Incidence at most (°)', 'Incidencia máxima (°)'),
  maxErrorKm: text('ERH and ERZ at most (km)', 'ERH y ERZ máximos (km)'),
  worstSnrClass: text('Worst class of signal', 'Peor clase de señal'),
  worstGrade: text('Worst grade', 'Peor calidad'),
  isGainChecked: text('Only sound gains', 'Solo ganancias correctas'),
};

export function anisotropyChapter(campaign: Campaign): Chapter {
  const events = splitStandings(campaign);
  const selected = splitRows(campaign, events).filter(({ objections }) => objections.length === 0);
  const splits = selected.flatMap(({ answer, ...row }) => (answer ? [{ ...row, answer }] : []));
  if (selected.length === 0) return { title: names.anisotropy, blocks: [] };
  const { settings, criteria } = splitSetupOf(campaign);
  const stations = [...groupBy(selected, ({ station }) => station)].map(([station, own]) => {
    const answers = own.flatMap(({ answer }) => answer ?? []);
    const delay = summariseGroup(answers.map(({ delayS }) => 1000 * delayS));
    return {
      station,
      delay,
      nulls: own.length - answers.length,
      fast: axialMean(answers.map(({ fastDeg }) => fastDeg)),
    };
  });
  return {
    title: names.anisotropy,
    blocks: [
      ...staleWarning(selected.filter(({ isStale }) => isStale).length, selected.length),
      facts([common.method, METHOD], ...settingFacts({ ...settings, ...criteria }, SETTINGS), [
        common.program,
        versionsOf(events),
      ]),
      ...table(
        text('Mean splitting by station.', 'Birrefringencia media por estación.'),
        stations,
        [
          words(common.station, (row) => row.station),
          figures(common.count, '', 0, (row) => row.delay?.count ?? 0),
          figures(text('Nulls', 'Nulos'), '', 0, (row) => row.nulls),
          figures(names.fastDirection, '°', 0, (row) => row.fast?.meanDeg),
          figures(names.deviation, '°', 0, (row) => row.fast?.spreadDeg),
          figures(names.delay, 'ms', 1, (row) => row.delay?.mean),
          figures(names.deviation, 'ms', 1, (row) => row.delay?.deviation),
        ],
      ),
      ...figure(
        text('Delay against depth and time.', 'Retardo frente a la profundidad y el tiempo.'),
        220,
        ...[CAUSES.depth, CAUSES.time].map((cause) => {
          const { x, y, series } = regressionPlot(splits, cause, DELAYS.delay);
          return { kind: 'plot', x, y, series } as const;
        }),
      ),
      ...table(
        text(
          'The selected records that are split.',
          'Los registros seleccionados con birrefringencia.',
        ),
        splits,
        [
          words(common.event, (row) => row.eventId),
          words(common.station, (row) => row.station),
          figures(names.incidence, '°', 0, (row) => row.incidenceDeg),
          figures(names.fastDirection, '°', 0, (row) => row.answer.fastDeg),
          figures('±', '°', 1, (row) =>
            row.review.byEye?.delayS ? null : row.splitting.fastErrorDeg,
          ),
          figures(names.delay, 'ms', 1, (row) => 1000 * row.answer.delayS),
          figures('±', 'ms', 1, ({ review, splitting: { delayErrorS } }) =>
            review.byEye?.delayS || delayErrorS === null ? null : 1000 * delayErrorS,
          ),
          words(names.grade, (row) => (row.review.byEye?.delayS ? BY_EYE : row.splitting.grade)),
          words('', (row) => (row.isPaper ? names.paper : names.digital)),
          stateColumn((row) => row.isStale),
        ],
      ),
    ],
  };
}
