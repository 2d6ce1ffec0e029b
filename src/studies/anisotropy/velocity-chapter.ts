import type { Context } from '#campaign/command';
import { SIGNIFICANCE } from '#campaign/event-records/method/groups';
import { originResults } from '#campaign/location/locating';
import {
  common,
  facts,
  figure,
  figures,
  heading,
  staleWarning,
  table,
  words,
} from '#campaign/report/blocks';
import { text } from '#core/text';
import type { Block, Chapter } from '#figures/report/document';
import type { Campaign } from '#store/campaign';
import { velocityStudies } from './collections';
import {
  incidencePlot,
  sectorPlot,
  travelTimePlot,
  velocityResidualPlot,
} from './figures/velocity-plots';
import { incidenceNames, splitWords as names } from './figures/words';
import type { Passage } from './method/azimuthal-velocity';
import { sectorsByIncidence, withIncidence, type VelocityChoices } from './method/sectors';
import { testColumns } from './test-columns';
import { passagesOf } from './velocity';

const METHOD = text(
  'The mean velocity is the straight distance over the travel time. Opposite azimuths are joined in six sectors, which are compared by Student’s t within a class of incidence. Structure can pass for anisotropy: see the residuals.',
  'La velocidad media es la distancia en línea recta entre el tiempo de viaje. Los acimuts opuestos se unen en seis sectores, que se comparan con la t de Student dentro de una clase de incidencia. La estructura puede parecer anisotropía: vea los residuos.',
);

/** Of the stations that the analyst has put in the report. */
export async function velocityChapter(campaign: Campaign, context: Context): Promise<Chapter> {
  const blocks: Block[] = [];
  for (const { id: station, choices } of campaign.all(velocityStudies)) {
    const passages = await passagesOf(context, { station, ...choices });
    if (passages.length > 0)
      blocks.push(
        heading(`${station}, ${choices.wave}`),
        ...staleOrigins(campaign, passages),
        ...stationBlocks(withIncidence(passages, choices.incidenceBy), choices),
      );
  }
  return {
    title: text('Velocity by azimuth', 'Velocidad por acimut'),
    blocks: blocks.length > 0 ? [facts([common.method, METHOD]), ...blocks] : [],
  };
}

function staleOrigins(campaign: Campaign, passages: readonly Passage[]): Block[] {
  const stale = new Set(originResults.staleIds(campaign));
  return staleWarning(passages.filter(({ event }) => stale.has(event)).length, passages.length);
}

function stationBlocks(passages: Passage[], choices: VelocityChoices): Block[] {
  const { maxErrorKm, incidenceBy, edgesDeg, partingKm } = choices;
  const classes = sectorsByIncidence(passages, edgesDeg);
  const cells = classes.flatMap(({ name, sectors }) =>
    sectors.map((one) => ({ ...one, of: name })),
  );
  const tests = classes.flatMap((one) => one.tests.map((test) => ({ ...test, of: one.name })));
  return [
    facts(
      [common.events, String(passages.length)],
      [names.maxErrorKm, maxErrorKm === null ? common.none : String(maxErrorKm)],
      [names.incidence, incidenceNames[incidenceBy]],
    ),
    ...table(text('Mean velocity by sector.', 'Velocidad media por sector.'), cells, [
      words(names.incidence, ({ of }) => of),
      words(names.sector, ({ name }) => name),
      figures(common.count, '', 0, ({ count }) => count),
      figures(names.mean, 'km/s', 3, ({ mean }) => mean),
      figures(names.deviation, 'km/s', 3, ({ deviation }) => deviation),
    ]),
    ...table(
      text(
        `The sectors that differ at 95%, of ${tests.length} pairs tested. One pair in twenty would by chance.`,
        `Los sectores que difieren al 95 %, de ${tests.length} pares probados. Uno de cada veinte lo haría por azar.`,
      ),
      tests.filter(({ p }) => p < SIGNIFICANCE),
      [words(names.incidence, ({ of }) => of), ...testColumns(names.sector)],
    ),
    ...figure(
      text(
        'Mean velocity by sector, with its deviation, and its residual against the model.',
        'Velocidad media por sector, con su desviación, y su residuo frente al modelo.',
      ),
      220,
      { kind: 'plot', ...sectorPlot(classes) },
      { kind: 'plot', ...velocityResidualPlot(passages, partingKm) },
    ),
    ...figure(
      text(
        'Time against distance, and mean velocity against incidence.',
        'Tiempo frente a distancia, y velocidad media frente a incidencia.',
      ),
      220,
      { kind: 'plot', ...travelTimePlot(passages) },
      { kind: 'plot', ...incidencePlot(passages, incidenceBy) },
    ),
  ];
}
