import {
  common,
  facts,
  figure,
  figures,
  joined,
  settingFacts,
  staleWarning,
  stateColumn,
  table,
  words,
} from '#campaign/report/blocks';
import { versionsOf } from '#campaign/report/versions';
import { text, verbatim, type Text } from '#core/text';
import type { Chapter } from '#figures/report/document';
import type { Campaign } from '#store/campaign';
import { staleAttenuations } from './attenuation-inputs';
import { attenuations } from './collections';
import { scalingPlot, UNITS } from './figures/plots';
import { sourceWords as names } from './figures/words';
import { sourceSettings } from './fits';
import { sourceStandings, sourceSummary } from './results';

type Row = ReturnType<typeof sourceSummary>['events'][number];

const METHOD = text(
  'Brune’s model, fitted to the log amplitude of S-wave spectra and weighted by signal to noise. An event’s values are means of its stations’ logarithms.',
  'Modelo de Brune, ajustado al logaritmo de la amplitud de los espectros de S y ponderado por señal/ruido. Los valores de un evento son medias de los logaritmos de sus estaciones.',
);

const withUnit = (label: Text, unit: string): Text => joined([label, `(${unit})`], ' ');
const SETTINGS = {
  vsKmS: withUnit(names.vs, 'km/s'),
  densityKgM3: withUnit(names.density, 'kg/m³'),
  stationVsKmS: withUnit(names.stationVs, 'km/s'),
  stationDensityKgM3: withUnit(names.stationDensity, 'kg/m³'),
  radiation: names.radiation,
  freeSurface: names.freeSurface,
  magnitudeRule: names.magnitudeRule,
  'magnitudeRule.iaspei': verbatim('(log10 M0 − 9.1) / 1.5, N·m (IASPEI)'),
  'magnitudeRule.older': text('(2/3) log10 M0 − 10.7, dyne·cm', '(2/3) log10 M0 − 10.7, dina·cm'),
  windowS: withUnit(names.window, 's'),
  beforeS: withUnit(names.before, 's'),
  band: names.band,
  components: names.components,
  'components.combined': text('all combined', 'todas combinadas'),
  'components.horizontal': text('the horizontals', 'las horizontales'),
  'components.single': text('each alone', 'cada una por separado'),
  distance: names.distance,
  'distance.hypocentral': text('hypocentral', 'hipocentral'),
  'distance.epicentral': text('epicentral', 'epicentral'),
  fixedTStarS: withUnit(names.heldTStar, 's'),
  maxTStarS: withUnit(names.maxTStar, 's'),
};

export function sourceChapter(campaign: Campaign): Chapter {
  const standing = sourceStandings(campaign);
  const { events } = sourceSummary(campaign, standing);
  if (events.length === 0) return { title: names.source, blocks: [] };
  const staleLaws = staleAttenuations(campaign);
  const hasPaper = events.some(({ paperCount }) => paperCount > 0);
  return {
    title: names.source,
    blocks: [
      ...staleWarning(events.filter(({ isStale }) => isStale).length, events.length),
      facts([common.method, METHOD], ...settingFacts(sourceSettings(campaign), SETTINGS), [
        common.program,
        versionsOf(standing),
      ]),
      ...table(
        text(
          'Q = Q0 fⁿ that corrects each station’s paths.',
          'Q = Q0 fⁿ que corrige los trayectos de cada estación.',
        ),
        campaign.all(attenuations),
        [
          words(common.station, (law) => law.id),
          figures('Q0', '', 1, (law) => law.q0),
          figures(common.error, '', 1, (law) => law.q0Error),
          figures('n', '', 3, (law) => law.exponent),
          figures(common.error, '', 3, (law) => law.exponentError),
          stateColumn((law) => staleLaws.has(law.id)),
        ],
      ),
      ...figure(names.scaling, 280, { kind: 'plot', ...scalingPlot(events, UNITS.si) }),
      ...table(text('Source parameters.', 'Parámetros de la fuente.'), events, [
        words(common.event, (event) => event.id),
        figures(names.mw, '', 2, (event) => event.mw),
        figures(names.deviation, '', 2, (event) => event.mwDeviation),
        figures(names.moment, 'N·m', null, (event) => event.momentNm),
        figures(names.corner, 'Hz', 2, (event) => event.cornerHz),
        figures(names.radius, 'm', 0, (event) => event.radiusM),
        figures(names.stressDrop, 'MPa', null, (event) => event.stressDropMpa),
        figures(names.stations, '', 0, (event) => event.stationCount),
        ...(hasPaper ? [figures<Row>(names.onPaper, '', 0, (event) => event.paperCount)] : []),
        stateColumn((event) => event.isStale),
      ]),
    ],
  };
}
