import { compareGroups, groupsOf } from '#campaign/event-records/method/groups';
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
import type { Block, Chapter } from '#figures/report/document';
import type { Campaign } from '#store/campaign';
import { CAUSES, DELAYS, regressionPlot, type Measured } from './figures/summary-plots';
import { answerNames, incidenceNames, splitWords as names } from './figures/words';
import { axialMean, leadingSector } from './method/axial';
import { splitRows, splitSetupOf, splitStandings } from './results';
import { testColumns } from './test-columns';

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
  phaseLengths: text('Windows of the phase method', 'Ventanas del método de fase'),
  incidenceBy: names.incidence,
  'incidenceBy.ray': incidenceNames.ray,
  'incidenceBy.straight': incidenceNames.straight,
  answerBy: text('Answer', 'Resultado'),
  'answerBy.eye': answerNames.eye,
  'answerBy.automatic': answerNames.automatic,
  maxIncidenceDeg: text('Incidence at most (°)', 'Incidencia máxima (°)'),
  maxErrorKm: names.maxErrorKm,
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
      leading: leadingSector(answers.map(({ fastDeg }) => fastDeg)),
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
      ...table(
        text(
          'The fullest sector of each station’s rose.',
          'El sector más poblado de la rosa de cada estación.',
        ),
        stations.flatMap(({ station, leading }) => (leading ? { station, ...leading } : [])),
        [
          words(common.station, (row) => row.station),
          words(names.leadingSector, (row) => `${row.fromDeg}–${row.toDeg}°`),
          figures(names.leadingShare, '%', 0, (row) => 100 * row.share),
          figures(names.leadingMean, '°', 0, (row) => row.meanDeg),
        ],
      ),
      ...figure(
        text('Delay against depth and time.', 'Retardo frente a la profundidad y el tiempo.'),
        220,
        ...[CAUSES.depth, CAUSES.time].map((cause) => {
          const { x, y, series, notes } = regressionPlot(splits, cause, DELAYS.delay);
          return { kind: 'plot', x, y, series, notes } as const;
        }),
      ),
      ...yearlyBlocks(splits),
      ...table(
        text(
          'The selected records that are split.',
          'Los registros seleccionados con birrefringencia.',
        ),
        splits,
        [
          words(common.event, (row) => row.eventId),
          words(common.station, (row) => row.station),
          figures(names.incidence, '°', 0, (row) =>
            criteria.incidenceBy === 'ray' ? row.incidenceDeg : row.straightIncidenceDeg,
          ),
          figures(names.fastDirection, '°', 0, (row) => row.answer.fastDeg),
          figures('±', '°', 1, (row) => (row.isByEye ? null : row.splitting.fastErrorDeg)),
          figures(names.delay, 'ms', 1, (row) => 1000 * row.answer.delayS),
          figures('±', 'ms', 1, ({ isByEye, splitting: { delayErrorS } }) =>
            isByEye || delayErrorS === null ? null : 1000 * delayErrorS,
          ),
          words(names.grade, (row) => (row.isByEye ? BY_EYE : row.splitting.grade)),
          words('', (row) => (row.isPaper ? names.paper : names.digital)),
          stateColumn((row) => row.isStale),
        ],
      ),
    ],
  };
}

function yearlyBlocks(splits: readonly Measured[]): Block[] {
  const members = splits.map((row) => ({ ...row, value: DELAYS.delay.of(row) }));
  const years = groupsOf(members, { by: 'year' });
  if (years.length < 2) return [];
  const year = text('Year', 'Año');
  return [
    ...table(
      text('Delay by year, at all stations.', 'Retardo por año, en todas las estaciones.'),
      years,
      [
        words(year, ({ name }) => name),
        figures(common.count, '', 0, ({ count }) => count),
        figures(names.mean, 'ms', 1, ({ mean }) => mean),
        figures(names.deviation, 'ms', 1, ({ deviation }) => deviation),
      ],
    ),
    ...table(
      text('Student’s t from each year to the next.', 'La t de Student de cada año al siguiente.'),
      years.flatMap((_, at) => compareGroups(years.slice(at, at + 2))),
      testColumns(year),
    ),
  ];
}
