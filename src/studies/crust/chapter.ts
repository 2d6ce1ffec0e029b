import type { Context } from '#campaign/command';
import {
  common,
  facts,
  figure,
  figures,
  settingFacts,
  table,
  words,
} from '#campaign/report/blocks';
import { text, verbatim, type Text } from '#core/text';
import type { Chapter } from '#figures/report/document';
import type { Campaign } from '#store/campaign';
import { crustResults } from './results';

const METHOD = text(
  'The depth at which computed S − Sp times fit the readings best, by a scan of RMS at each station. The error is V × RMS / 0.73, the scatter of one reading. Qs comes from the ratio of the Sp and S amplitudes.',
  'La profundidad a la que los tiempos S − Sp calculados ajustan mejor las lecturas, por barrido de RMS en cada estación. El error es V × RMS / 0.73, la dispersión de una lectura. Qs sale del cociente de amplitudes de Sp y S.',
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
/** As many as there are colours to tell them by. */
const MOST_CURVES = 7;

export async function crustChapter(_campaign: Campaign, context: Context): Promise<Chapter> {
  const title = text('Crustal thickness from Sp', 'Espesor de la corteza por Sp');
  const { stations, settings, programVersion } = await crustResults(context);
  if (stations.length === 0) return { title, blocks: [] };
  const count = stations.flatMap(({ readings }) => readings.filter(({ fit }) => fit)).length;
  const scanned = stations.filter(({ moho }) => moho.estimate.value).slice(0, MOST_CURVES);
  return {
    title,
    blocks: [
      facts(
        [common.method, METHOD],
        [common.inputs, text(`${count} readings`, `${count} lecturas`)],
        [common.program, `Sootline ${programVersion}`],
        ...settingFacts(settings, SETTINGS),
      ),
      ...table(
        text('Moho, Conrad and Qs by station.', 'Moho, Conrad y Qs por estación.'),
        stations,
        [
          words(common.station, ({ station }) => station),
          figures('N', '', 0, ({ moho }) => moho.estimate.value?.count),
          figures('Moho', 'km', 1, ({ moho }) => moho.estimate.value?.depthKm),
          figures(common.error, 'km', 1, ({ moho }) => moho.estimate.value?.errorKm),
          figures('RMS', 's', 2, ({ moho }) => moho.estimate.value?.rmsS),
          figures('Conrad', 'km', 1, ({ conrad }) => conrad?.estimate.value?.depthKm),
          figures('Qs (Qp = Qs)', '', 0, ({ qsEqual }) => qsEqual.value?.qs),
          figures('Qs (Qp = 2 Qs)', '', 0, ({ qsDouble }) => qsDouble.value?.qs),
          words(text('Note', 'Nota'), ({ moho }) => moho.estimate.problem?.text),
        ],
      ),
      ...figure(
        text(
          `The scan for the Moho, at up to ${MOST_CURVES} stations.`,
          `El barrido del Moho, en hasta ${MOST_CURVES} estaciones.`,
        ),
        240,
        {
          kind: 'plot',
          x: { label: common.depth, unit: 'km' },
          y: { label: verbatim('RMS'), unit: 's', min: 0 },
          series: scanned.map(({ station, moho }) => ({
            label: verbatim(station),
            kind: 'line',
            points: moho.curve.map(({ depthKm, rmsS }) => ({ x: depthKm, y: rmsS })),
          })),
        },
      ),
    ],
  };
}
