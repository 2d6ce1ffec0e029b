import { stations } from '#campaign/collections';
import {
  common,
  facts,
  figure,
  figures,
  heading,
  joined,
  paragraph,
  staleWarning,
  table,
  warnings,
  words,
} from '#campaign/report/blocks';
import { bulletinStandings, eventStandings } from '#campaign/standings';
import { keptOrigins } from '#campaign/status';
import { text } from '#core/text';
import { formatNumber } from '#figures/figures';
import { PRINT_COLOURS } from '#figures/look';
import type { Block, Chapter, Words } from '#figures/report/document';
import type { Campaign } from '#store/campaign';
import { bandsOf } from './figures/section-layers';
import { frequencyMagnitudePlot } from './figures/distributions';
import type { CatalogueEvent } from './method/catalogue-event';
import type { Zone } from './method/filter';
import { placeInSwath, projectOnto, swathCorners } from './method/section';
import { remarksOn, type Summary } from './method/summary';
import { dipsByZone } from './method/view';
import { catalogueStatistics, eventsInView, type CatalogueStatistics } from './statistics';
import { viewOf } from './view';
import { viewFacts } from './view-facts';

const METHOD = text(
  'From the preferred origins as they are now. b is Aki’s (1965) maximum likelihood above the completeness magnitude Mc, with Shi and Bolt’s (1982) error. A section’s dip is a line fitted at right angles to its events, strays left out; its range is the central 95% of a bootstrap.',
  'A partir de los orígenes preferidos actuales. b es la máxima verosimilitud de Aki (1965) sobre la magnitud de completitud Mc, con el error de Shi y Bolt (1982). El buzamiento de una sección es una recta ajustada perpendicularmente a sus eventos, sin los aislados; su intervalo es el 95 % central de un bootstrap.',
);

export function statisticsChapter(campaign: Campaign): Chapter {
  const title = text('Zones, magnitudes and sections', 'Zonas, magnitudes y secciones');
  const total = keptOrigins(campaign).length;
  if (total === 0) return { title, blocks: [] };
  const view = viewOf(campaign);
  const events = eventsInView(campaign, view);
  const { all, zones, sections } = catalogueStatistics(campaign, view, events);
  const chosen = zones.find(({ id }) => id === view.zoneId);
  const compared = chosen ? [] : zones;
  const standings = bulletinStandings(eventStandings(campaign));
  const shapes = [
    ...zones.flatMap(({ name, filter }) =>
      filter.polygon ? { points: filter.polygon, isClosed: true, label: name } : [],
    ),
    ...(view.filter.polygon && !chosen ? [{ points: view.filter.polygon, isClosed: true }] : []),
    ...sections.flatMap((section) => [
      {
        points: swathCorners(section),
        isClosed: true,
        style: { stroke: PRINT_COLOURS.accent, dashPx: [4, 3] },
      },
      {
        points: [0, section.lengthKm].map((km) => placeInSwath(section, km)),
        label: section.name,
        endLabel: `${section.name}′`,
        style: { stroke: PRINT_COLOURS.accent },
      },
    ]),
  ];
  const groups: (Summary & { name: Words })[] = [
    {
      ...all,
      name:
        chosen?.name ??
        (all.count < total ? text('Selected', 'Seleccionados') : text('All', 'Todos')),
    },
    ...compared,
  ];
  const map = { kind: 'map', events, stations: campaign.all(stations), shapes } as const;
  return {
    title,
    blocks: [
      paragraph(METHOD),
      facts(
        [common.events, text(`${all.count} of ${total}`, `${all.count} de ${total}`)],
        ...viewFacts(view, chosen),
      ),
      ...staleWarning(events.filter(({ id }) => standings.get(id)?.stale.length).length, all.count),
      ...(shapes.length > 0
        ? figure(text('Zones and sections.', 'Zonas y secciones.'), 400, {
            ...map,
            fitTo: shapes.flatMap(({ points }) => points),
          })
        : []),
      ...table(text('Depth and b-value by zone.', 'Profundidad y valor b por zona.'), groups, [
        words(text('Zone', 'Zona'), ({ name }) => name),
        figures(common.events, '', 0, ({ count }) => count),
        figures(text('Mean depth', 'Prof. media'), 'km', 1, ({ depthKm }) => depthKm?.mean),
        figures(text('Deviation', 'Desviación'), 'km', 1, ({ depthKm }) => depthKm?.deviation),
        figures('Mc', '', 1, ({ bValue }) => bValue.value?.completeness),
        figures('n ≥ Mc', '', 0, ({ bValue }) => bValue.value?.count),
        figures('b', '', 2, ({ bValue }) => bValue.value?.b),
        figures(common.error, '', 2, ({ bValue }) => bValue.value?.bError),
        words(text('Note', 'Nota'), ({ bValue }) => {
          const remarks = remarksOn(bValue);
          return remarks.length > 0
            ? joined(
                remarks.map((one) => one.text),
                ' ',
              )
            : null;
        }),
      ]),
      ...frequencyFigure(all),
      ...sections.flatMap((section) => sectionBlocks(section, events, compared)),
    ],
  };
}

function frequencyFigure(summary: Summary): Block[] {
  const set = { ...summary, label: common.events, colour: PRINT_COLOURS.series[0] };
  return figure(
    text('Events at or above each magnitude.', 'Eventos de cada magnitud o mayor.'),
    240,
    { kind: 'plot', ...frequencyMagnitudePlot([set]) },
  );
}

function sectionBlocks(
  section: CatalogueStatistics['sections'][number],
  events: CatalogueEvent[],
  zones: Zone[],
): Block[] {
  const { name, start, azimuthDeg, lengthKm, widthKm, fit, drawn } = section;
  const ranged = (value: number, [low, high]: [number, number]): string =>
    `${formatNumber(value, 1)} (${formatNumber(low, 1)} … ${formatNumber(high, 1)})`;
  const dip = text('Dip (°)', 'Buzamiento (°)');
  const found: [Words, Words][] = fit.problem
    ? [[dip, fit.problem.text]]
    : [
        [dip, ranged(fit.value.dipDeg, fit.value.dipRangeDeg)],
        [
          text('Thickness (km)', 'Espesor (km)'),
          ranged(fit.value.thicknessKm, fit.value.thicknessRangeKm),
        ],
      ];
  if (fit.value?.strayCount)
    found.push([text('Strays left out', 'Atípicos excluidos'), String(fit.value.strayCount)]);
  for (const zone of dipsByZone(events, zones, section)) {
    const { value, problem } = zone.fit;
    found.push([
      joined([dip, zone.name]),
      problem
        ? problem.text
        : joined(
            [ranged(value.dipDeg, value.dipRangeDeg), ...value.caveats.map((one) => one.text)],
            ' ',
          ),
    ]);
  }
  if (drawn)
    found.push([
      text('Drawn dip (°)', 'Buzamiento dibujado (°)'),
      formatNumber(section.drawnDipDeg, 1),
    ]);
  const title = joined([text('Section', 'Sección'), name], ' ');
  return [
    heading(title),
    facts(
      [
        text('Start', 'Inicio'),
        `${formatNumber(start.latitude, 4)}°, ${formatNumber(start.longitude, 4)}°`,
      ],
      [
        text('Azimuth, length and width', 'Acimut, longitud y ancho'),
        `${formatNumber(azimuthDeg, 0)}°, ${formatNumber(lengthKm, 1)} km, ${formatNumber(widthKm, 1)} km`,
      ],
      [common.events, String(section.count)],
      ...found,
    ),
    ...warnings(fit.value?.caveats ?? []),
    ...figure(title, 300, {
      kind: 'section',
      events: projectOnto(section, events).events,
      line: { centre: start, azimuthDeg, name },
      strata: [],
      bands: bandsOf(fit.value, drawn),
    }),
  ];
}
