import { stations } from '#campaign/collections';
import {
  common,
  facts,
  figure,
  figures,
  heading,
  joined,
  paragraph,
  table,
  words,
} from '#campaign/report/blocks';
import { terms } from '#core/terms';
import { text, verbatim } from '#core/text';
import { formatNumber } from '#figures/figures';
import { PRINT_COLOURS } from '#figures/look';
import type { Series } from '#figures/plot-content';
import type { Block, Chapter, Words } from '#figures/report/document';
import type { Campaign } from '#store/campaign';
import { locatedEvents } from './collections';
import type { CatalogueEvent } from './method/catalogue-event';
import { cumulativeCounts, magnitudeOfBin } from './method/magnitude-bins';
import { projectOnto, swathCorners } from './method/section';
import type { Summary } from './method/summary';
import { catalogueStatistics, type CatalogueStatistics } from './statistics';

const METHOD = text(
  'From the preferred origins as they are now. b is Aki’s (1965) maximum likelihood above the completeness magnitude Mc, with Shi and Bolt’s (1982) error. A section’s dip is a line fitted at right angles to its events, strays left out; its range is the central 95% of a bootstrap.',
  'A partir de los orígenes preferidos actuales. b es la máxima verosimilitud de Aki (1965) sobre la magnitud de completitud Mc, con el error de Shi y Bolt (1982). El buzamiento de una sección es una recta ajustada perpendicularmente a sus eventos, sin los aislados; su intervalo es el 95 % central de un bootstrap.',
);
const MAGNITUDE = terms.magnitude;

export function statisticsChapter(campaign: Campaign): Chapter {
  const title = text('Zones, magnitudes and sections', 'Zonas, magnitudes y secciones');
  const { all, zones, sections } = catalogueStatistics(campaign);
  if (all.count === 0) return { title, blocks: [] };
  const events = locatedEvents(campaign);
  const shapes = [
    ...zones.flatMap(({ name, filter }) =>
      filter.polygon ? { points: filter.polygon, isClosed: true, label: name } : [],
    ),
    ...sections.map((section) => ({
      points: swathCorners(section),
      isClosed: true,
      label: section.name,
      style: { stroke: PRINT_COLOURS.accent, dashPx: [4, 3] },
    })),
  ];
  const groups: (Summary & { name: Words })[] = [{ ...all, name: text('All', 'Todos') }, ...zones];
  const map = { kind: 'map', events, stations: campaign.all(stations), shapes } as const;
  return {
    title,
    blocks: [
      paragraph(METHOD),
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
        figures('b', '', 2, ({ bValue }) => bValue.value?.b),
        figures(common.error, '', 2, ({ bValue }) => bValue.value?.bError),
        words(
          text('Note', 'Nota'),
          ({ bValue }) => bValue.problem?.text ?? bValue.value?.caveats[0]?.text,
        ),
      ]),
      ...frequencyFigure(all),
      ...sections.flatMap((section) => sectionBlocks(section, events)),
    ],
  };
}

function frequencyFigure({ bins, bValue: { value: fit } }: Summary): Block[] {
  const points = cumulativeCounts(bins.counts).map((y, bin) => ({
    x: magnitudeOfBin(bins, bin),
    y,
  }));
  const series: Series[] = [{ label: common.events, kind: 'scatter', points }];
  if (fit) {
    const ends = [fit.completeness, Math.min(points[points.length - 1].x, fit.a / fit.b)];
    const line = ends.map((x) => ({ x, y: 10 ** (fit.a - fit.b * x) }));
    series.push({ label: verbatim(`b = ${formatNumber(fit.b)}`), kind: 'line', points: line });
  }
  return figure(
    text('Events at or above each magnitude.', 'Eventos de cada magnitud o mayor.'),
    220,
    {
      kind: 'plot',
      x: { label: MAGNITUDE },
      y: { label: common.events, scale: 'log' },
      series,
    },
  );
}

function sectionBlocks(
  section: CatalogueStatistics['sections'][number],
  events: CatalogueEvent[],
): Block[] {
  const { name, start, azimuthDeg, lengthKm, widthKm, fit, drawn } = section;
  const { alongKm, depthKm } = projectOnto(section, events);
  const lines = [
    { label: text('Fitted', 'Ajustada'), line: fit.value },
    { label: text('Drawn', 'Dibujada'), line: drawn },
  ].flatMap(({ label, line }): Series[] =>
    line
      ? [
          {
            label,
            kind: 'line',
            points: [line.from, line.to].map((end) => ({ x: end.alongKm, y: end.depthKm })),
          },
        ]
      : [],
  );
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
    ...figure(
      joined([title, text('The axes’ scales differ.', 'Las escalas de los ejes difieren.')], '. '),
      240,
      {
        kind: 'plot',
        x: { label: terms.distance, unit: 'km', min: 0, max: lengthKm },
        y: { label: common.depth, unit: 'km', reversed: true },
        series: [
          {
            label: common.events,
            kind: 'scatter',
            size: 1.8,
            points: alongKm.map((x, at) => ({ x, y: depthKm[at] })),
          },
          ...lines,
        ],
      },
    ),
  ];
}
