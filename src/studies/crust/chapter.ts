import type { Context } from '#campaign/command';
import {
  common,
  facts,
  figure,
  figures,
  joined,
  paragraph,
  settingFacts,
  staleWarning,
  table,
  words,
} from '#campaign/report/blocks';
import { chunked } from '#core/lists';
import { terms } from '#core/terms';
import { text, verbatim, type Text } from '#core/text';
import { formatSignificant } from '#figures/figures';
import { measureWords } from '#figures/measure-words';
import type { Block, Chapter } from '#figures/report/document';
import type { Campaign } from '#store/campaign';
import { zones } from '#studies/catalogue/collections';
import { meansPlot } from './figures/means-plot';
import { averagedNames } from './figures/messages';
import { scanPlot } from './figures/station-plots';
import type { QsEstimate } from './method/attenuation';
import type { CrustSettings } from './method/model';
import type { ReviewedStation } from './method/review';
import type { StationCrust } from './method/station-crust';
import { AVERAGED } from './method/station-means';
import { refusalsOf } from './method/summary';
import { crustResults, type StationTable } from './results';

const METHOD = text(
  'The depth at which computed S − Sp times fit the readings best, by a scan of RMS at each station. The error is V × RMS / 0.73, the scatter of one reading. Qs comes from the ratio of the Sp and S amplitudes; it is rough, and its range follows it.',
  'La profundidad a la que los tiempos S − Sp calculados ajustan mejor las lecturas, por barrido de RMS en cada estación. El error es V × RMS / 0.73, la dispersión de una lectura. Qs sale del cociente de amplitudes de Sp y S; es aproximado, y le sigue su intervalo.',
);
const SETTINGS: Record<string, Text> = {
  crustVpKmS: text('Vp of a one-layer crust (km/s)', 'Vp de una corteza de una capa (km/s)'),
  upperVpKmS: text('Vp of the upper crust (km/s)', 'Vp de la corteza superior (km/s)'),
  lowerVpKmS: text('Vp of the lower crust (km/s)', 'Vp de la corteza inferior (km/s)'),
  mantleVpKmS: text('Vp of the mantle (km/s)', 'Vp del manto (km/s)'),
  vpVs: verbatim('Vp/Vs'),
  crustDensityKgM3: text('Density of the crust (kg/m³)', 'Densidad de la corteza (kg/m³)'),
  mantleDensityKgM3: text('Density of the mantle (kg/m³)', 'Densidad del manto (kg/m³)'),
  frequencyHz: text('Frequency (Hz)', 'Frecuencia (Hz)'),
  hasFreeSurface: text('Free surface', 'Superficie libre'),
  scanFromKm: text('Scan from (km)', 'Barrido desde (km)'),
  scanToKm: text('Scan to (km)', 'Barrido hasta (km)'),
};
const ALL_EVENTS = text('all events', 'todos los eventos');
/** About two pages. */
const MOST_SCANS = 12;

export async function crustChapter(campaign: Campaign, context: Context): Promise<Chapter> {
  const title = text('Crustal thickness from Sp', 'Espesor de la corteza por Sp');
  const { stations, settings, programVersion, computed, imported } = await crustResults(context);
  if (stations.length === 0) return { title, blocks: importedBlocks(imported) };
  const used = stations.flatMap(({ readings }) => readings.filter(({ fit }) => fit));
  const count = used.length;
  const byZone: Block[] = [];
  for (const { id, name } of campaign.all(zones)) {
    const own = (await crustResults(context, id)).stations;
    const readCount = (list: typeof own): number => list.flatMap(({ readings }) => readings).length;
    if (readCount(own) < readCount(stations))
      byZone.push(...stationBlocks(text(`the zone ${name}`, `la zona ${name}`), own));
  }
  return {
    title,
    blocks: [
      ...staleWarning(used.filter(({ isStale }) => isStale).length, count),
      facts(
        [common.method, METHOD],
        [common.inputs, text(`${count} readings`, `${count} lecturas`)],
        [common.program, `Sootline ${programVersion}`],
        ...settingFacts(settings, SETTINGS),
      ),
      ...stationBlocks(ALL_EVENTS, stations),
      ...meanBlocks(text('computed here', 'calculados aquí'), computed),
      ...byZone,
      ...scanBlocks(stations, settings),
      ...importedBlocks(imported),
    ],
  };
}

function scanBlocks(stations: readonly ReviewedStation[], settings: CrustSettings): Block[] {
  const scanned = stations.filter(({ moho }) => moho.estimate.value);
  const pairs = [...chunked(scanned.slice(0, MOST_SCANS), 2)].flatMap((pair) => {
    const codes = pair.map(({ station }) => station);
    return figure(
      text(
        `The scan of depths at ${codes.join(' and ')}.`,
        `El barrido de profundidades en ${codes.join(' y ')}.`,
      ),
      190,
      ...pair.map((one) => ({ kind: 'plot', ...scanPlot(one, settings) }) as const),
    );
  });
  const rest = text(
    `The scans of the first ${MOST_SCANS} stations are drawn. The Crust workspace shows the others.`,
    `Se dibujan los barridos de las primeras ${MOST_SCANS} estaciones. Los demás se ven en Corteza.`,
  );
  return scanned.length > MOST_SCANS ? [...pairs, paragraph(rest)] : pairs;
}

function importedBlocks(imported: StationTable): Block[] {
  return [
    ...table(
      text('Results that were imported for comparison.', 'Resultados importados para comparar.'),
      imported.rows,
      [
        words(common.station, ({ station }) => station),
        figures('Moho', 'km', 1, ({ mohoKm }) => mohoKm),
        figures(common.error, 'km', 1, ({ mohoErrorKm }) => mohoErrorKm),
        figures('Conrad', 'km', 1, ({ conradKm }) => conradKm),
        figures(common.error, 'km', 1, ({ conradErrorKm }) => conradErrorKm),
        figures(averagedNames.qsEqual, '', 0, ({ qsEqual }) => qsEqual),
        figures(averagedNames.qsDouble, '', 0, ({ qsDouble }) => qsDouble),
      ],
    ),
    ...meanBlocks(text('that were imported', 'importados'), imported),
  ];
}

function meanBlocks(source: Text, { rows, means }: StationTable): Block[] {
  if (rows.length < 2) return [];
  const leftOut = rows.flatMap(({ station, isLeftOut }) => (isLeftOut ? station : [])).join(', ');
  const found = AVERAGED.flatMap((name) => (means[name] ? { name, ...means[name] } : []));
  return [
    ...table(
      text(
        `Means over stations of the results ${source.en}${leftOut && `, without ${leftOut}`}.`,
        `Medias entre estaciones de los resultados ${source.es}${leftOut && `, sin ${leftOut}`}.`,
      ),
      found,
      [
        words('', ({ name }) =>
          joined([averagedNames[name], name.endsWith('Km') ? ' (km)' : ''], ''),
        ),
        figures(terms.stations, '', 0, ({ count }) => count),
        figures(measureWords.mean, '', 1, ({ mean }) => mean),
        figures(measureWords.deviation, '', 1, ({ deviation }) => deviation),
      ],
    ),
    ...figure(
      text(
        'Qs and Moho of each station. Hollow marks are left out of the means.',
        'Qs y Moho de cada estación. Las marcas huecas quedan fuera de las medias.',
      ),
      240,
      { kind: 'plot', ...meansPlot(rows) },
    ),
  ];
}

function stationBlocks(scope: Text, stations: readonly Omit<StationCrust, 'fits'>[]): Block[] {
  const caption = text(
    `Moho, Conrad and Qs by station, from ${scope.en}.`,
    `Moho, Conrad y Qs por estación, con ${scope.es}.`,
  );
  const roughly = (estimate?: QsEstimate): string => {
    if (!estimate) return '';
    const [low, high] = estimate.range;
    return `${formatSignificant(estimate.qs, 2)} (${formatSignificant(low ?? 0, 2)}, ${high === null ? '∞' : formatSignificant(high, 2)})`;
  };
  return [
    ...table(caption, stations, [
      words(common.station, ({ station }) => station),
      figures('N', '', 0, ({ moho }) => moho.estimate.value?.count),
      figures('Moho', 'km', 1, ({ moho }) => moho.estimate.value?.depthKm),
      figures(common.error, 'km', 1, ({ moho }) => moho.estimate.value?.errorKm),
      figures('RMS', 's', 2, ({ moho }) => moho.estimate.value?.rmsS),
      figures('Conrad', 'km', 1, ({ conrad }) => conrad?.estimate.value?.depthKm),
      figures(common.error, 'km', 1, ({ conrad }) => conrad?.estimate.value?.errorKm),
      { label: 'Qs (Qp = Qs)', isFigure: true, cell: ({ qsEqual }) => roughly(qsEqual.value) },
      { label: 'Qs (Qp = 2 Qs)', isFigure: true, cell: ({ qsDouble }) => roughly(qsDouble.value) },
      figures(text('Qs with Moho at', 'Qs con el Moho a'), 'km', 1, ({ held }) => held?.mohoKm),
      figures(text('and Conrad at', 'y el Conrad a'), 'km', 1, ({ held }) => held?.conradKm),
    ]),
    ...table(
      text('Why figures are missing.', 'Por qué faltan cifras.'),
      stations.filter((one) => refusalsOf(one).length > 0),
      [
        words(common.station, ({ station }) => station),
        words(text('Reason', 'Motivo'), (one) =>
          joined(
            refusalsOf(one).map((reason) => reason.text),
            ' ',
          ),
        ),
      ],
    ),
  ];
}
