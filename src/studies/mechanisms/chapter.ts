import { stations } from '#campaign/collections';
import type { Context } from '#campaign/command';
import {
  common,
  facts,
  figure,
  figures,
  joined,
  staleWarning,
  stateColumn,
  table,
  warnings,
  words,
  type Column,
} from '#campaign/report/blocks';
import { versionsOf } from '#campaign/report/versions';
import { centroid } from '#core/geodesy';
import { text, type Text } from '#core/text';
import { PROGRAM_VERSION } from '#core/version';
import type { Chapter } from '#figures/report/document';
import type { Campaign } from '#store/campaign';
import { axialMean } from '#studies/anisotropy/method/axial';
import { splitRows } from '#studies/anisotropy/results';
import { mechanisms } from './collections';
import { ballsOf, planeLabel } from './figures/balls';
import { mechanismWords as names } from './figures/words';
import { solveComposites, solvedRows } from './listing';
import type { Solution } from './method/solve';
import { trendsDeg } from './method/trends';

const METHOD = text(
  'First motions of P, searched on a 5° grid in 30 trials with perturbed hypocentres and velocities (Hardebeck and Shearer). The steeper nodal plane is given; first motions do not tell which is the fault.',
  'Primeros movimientos de P, buscados en una malla de 5° en 30 ensayos con hipocentros y velocidades perturbados (Hardebeck y Shearer). Se da el plano nodal más inclinado; los primeros movimientos no dicen cuál es la falla.',
);
const BALLS = text(
  'Lower hemispheres on the map, and far hemispheres in the section. First motions are up in the filled quadrants; composites are blue.',
  'Hemisferios inferiores en el mapa, y hemisferios lejanos en la sección. El primer movimiento es hacia arriba en los cuadrantes rellenos; los compuestos van en azul.',
);
const DIRECTIONS = text(
  'Mean trends of the axes of quality A to C that plunge at most 45°, and the mean fast direction of splitting.',
  'Direcciones medias de los ejes de calidad A a C con inclinación de hasta 45°, y dirección rápida media de la birrefringencia.',
);

function solutionColumns<Row extends { solution: Solution }>(): Column<Row>[] {
  return [
    figures(names.strike, '°', 0, ({ solution }) => solution.strikeDeg),
    figures(names.dip, '°', 0, ({ solution }) => solution.dipDeg),
    figures(names.rake, '°', 0, ({ solution }) => solution.rakeDeg),
    figures('±', '°', 0, ({ solution }) => solution.errorDeg),
    figures(names.misfit, '', 2, ({ solution }) => solution.misfit),
    figures(names.polarities, '', 0, ({ solution }) => solution.polarities),
    figures('S/P', '', 0, ({ solution }) => solution.ratios || null),
    words(common.quality, ({ solution }) => solution.quality),
    words(names.second, ({ solution }) => solution.second && planeLabel(solution.second)),
  ];
}

function directionRows(campaign: Campaign, solutions: readonly Solution[]) {
  const fastDeg = splitRows(campaign).flatMap(({ objections, answer }) =>
    answer && objections.length === 0 ? answer.fastDeg : [],
  );
  const sets: [Text, number[]][] = [
    [names.pAxes, trendsDeg(solutions, 'p')],
    [names.tAxes, trendsDeg(solutions, 't')],
    [names.fast, fastDeg],
  ];
  return sets
    .filter(([, own]) => own.length > 0)
    .map(([name, own]) => ({ name, count: own.length, mean: axialMean(own) }));
}

export async function mechanismsChapter(campaign: Campaign, context: Context): Promise<Chapter> {
  const title = names.focalMechanisms;
  const [rows, pooled] = [solvedRows(campaign), await solveComposites(context)];
  const balls = ballsOf(rows, pooled);
  if (balls.length === 0) return { title, blocks: [] };
  // Composites are solved now.
  const makers = [
    ...campaign.all(mechanisms),
    ...pooled.map(() => ({ programVersion: PROGRAM_VERSION })),
  ];
  const program = versionsOf(makers.map((results) => ({ results })));
  const line = { centre: centroid(balls), azimuthDeg: 90 };
  const solutions = rows.map(({ solution }) => solution);
  return {
    title,
    blocks: [
      ...staleWarning(rows.filter(({ isStale }) => isStale).length, rows.length),
      facts([common.method, METHOD], [common.program, program]),
      ...figure(
        BALLS,
        300,
        { kind: 'map', events: [], balls, stations: campaign.all(stations), fitTo: balls },
        { kind: 'section', events: [], balls, line, strata: [] },
      ),
      ...table(text('Mechanisms of events.', 'Mecanismos de los eventos.'), rows, [
        words(common.event, (row) => row.id),
        ...solutionColumns(),
        stateColumn((row) => row.isStale),
      ]),
      ...table(
        text('Composite mechanisms.', 'Mecanismos compuestos.'),
        pooled.flatMap((one) => (one.mechanism ? { ...one, solution: one.mechanism } : [])),
        [
          words(names.composite, (row) => row.id),
          figures(common.events, '', 0, (row) => row.eventCount),
          ...solutionColumns(),
        ],
      ),
      ...warnings(
        pooled.flatMap(({ id, problem }) =>
          problem ? { ...problem, text: joined([id, problem.text], ': ') } : [],
        ),
      ),
      ...table(DIRECTIONS, directionRows(campaign, solutions), [
        words('', (row) => row.name),
        figures(common.count, '', 0, (row) => row.count),
        figures(text('Mean', 'Media'), '°', 0, (row) => row.mean?.meanDeg),
        figures(text('Deviation', 'Desviación'), '°', 0, (row) => row.mean?.spreadDeg),
      ]),
    ],
  };
}
