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
  warnings,
  words,
} from '#campaign/report/blocks';
import { versionsOf } from '#campaign/report/versions';
import { text, verbatim, type Text } from '#core/text';
import type { Block, Chapter } from '#figures/report/document';
import type { Campaign } from '#store/campaign';
import { eventsByZone } from '#studies/catalogue/collections';
import { staleAttenuations } from './attenuation-inputs';
import { attenuations } from './collections';
import { UNITS } from './figures/plots';
import { POINT_KINDS, scalingPoints, type PointKind } from './figures/points';
import { scalingPlot } from './figures/scaling';
import { sourceWords as names } from './figures/words';
import { sourceSettings } from './fits';
import { problems } from './method/messages';
import { fittingOf } from './method/settings';
import { USUAL_LIMIT_MPA, zoneGroups } from './method/size-groups';
import { sourceStandings } from './results';
import { heldBackIds, sourceSummary } from './summary';

type Row = ReturnType<typeof sourceSummary>['events'][number];

const METHOD = text(
  'Brune’s model, fitted to the log amplitude of S-wave spectra and weighted by signal to noise. An event’s values are means of its stations’ logarithms. The corner’s error includes its trade-off with t*.',
  'Modelo de Brune, ajustado al logaritmo de la amplitud de los espectros de S y ponderado por señal/ruido. Los valores de un evento son medias de los logaritmos de sus estaciones. El error de la esquina incluye su compensación con t*.',
);

const BY_ZONE = text('by zone.', 'por zona.');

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
  minTStarS: withUnit(names.minTStar, 's'),
  fitting: names.fitting,
  'fitting.sites': text(
    'an event’s stations together, with site terms across events',
    'las estaciones de un evento juntas, con términos de sitio entre eventos',
  ),
  'fitting.event': text('an event’s stations together', 'las estaciones de un evento juntas'),
  'fitting.alone': text('each spectrum alone', 'cada espectro por separado'),
};

/** The plot and the zones' table, for each kind of point that there is. */
function scalingBlocks(campaign: Campaign, summary: ReturnType<typeof sourceSummary>): Block[] {
  const zones = eventsByZone(campaign);
  return Object.entries(scalingPoints(summary)).flatMap(([kind, points]) => {
    if (points.length === 0) return [];
    const label = POINT_KINDS[kind as PointKind];
    const plot = scalingPlot(points, UNITS.si, { label, zones });
    return [
      ...figure(joined([names.scaling, label], '. '), 280, { kind: 'plot', ...plot }),
      ...table(joined([label, BY_ZONE], ' '), zoneGroups(points, zones, USUAL_LIMIT_MPA), [
        words(names.zone, (group) => group.name ?? names.allPoints),
        figures(common.count, '', 0, (group) => group.count),
        figures(names.meanRadius, 'm', 0, (group) => group.meanRadiusM),
        figures(names.deviation, 'm', 0, (group) => group.radiusDeviationM),
        figures(names.medianStressDrop, 'MPa', null, (group) => group.medianStressDropMpa),
        figures(names.under(`${USUAL_LIMIT_MPA} MPa`), '%', 0, (group) => group.percentUnder),
        figures(names.slantRatio, '', 2, (group) => group.meanSlantRatio),
      ]),
    ];
  });
}

export function sourceChapter(campaign: Campaign): Chapter {
  const standing = sourceStandings(campaign);
  const summary = sourceSummary(campaign, standing);
  const { events } = summary;
  const scaling = scalingBlocks(campaign, summary);
  if (events.length === 0) return { title: names.source, blocks: scaling };
  const settings = sourceSettings(campaign);
  const heldBack = heldBackIds(campaign).length;
  // An earlier version fitted each spectrum alone.
  const fitting = heldBack === events.length ? 'alone' : fittingOf(settings);
  const staleLaws = staleAttenuations(campaign);
  const hasPaper = events.some(({ paperCount }) => paperCount > 0);
  return {
    title: names.source,
    blocks: [
      ...staleWarning(events.filter(({ isStale }) => isStale).length, events.length),
      ...warnings(heldBack > 0 ? [problems.heldBack(heldBack)] : []),
      facts([common.method, METHOD], ...settingFacts({ ...settings, fitting }, SETTINGS), [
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
      ...scaling,
      ...table(text('Source parameters.', 'Parámetros de la fuente.'), events, [
        words(common.event, (event) => event.id),
        figures(names.mw, '', 2, (event) => event.mw),
        figures(names.deviation, '', 2, (event) => event.mwDeviation),
        figures(names.moment, 'N·m', null, (event) => event.momentNm),
        figures(names.corner, 'Hz', 2, (event) => event.cornerHz),
        figures(common.error, 'Hz', 2, (event) => event.cornerErrorHz),
        words(names.corner, (event) => (event.isCornerPoorlyBound ? names.poorlyBound : '')),
        figures(names.radius, 'm', 0, (event) => event.radiusM),
        figures(names.stressDrop, 'MPa', null, (event) => event.stressDropMpa),
        figures(names.stations, '', 0, (event) => event.stationCount),
        ...(hasPaper ? [figures<Row>(names.onPaper, '', 0, (event) => event.paperCount)] : []),
        stateColumn((event) => event.isStale),
      ]),
    ],
  };
}
