import { stations as allStations } from '#campaign/collections';
import {
  common,
  facts,
  figure,
  figures,
  heading,
  joined,
  paragraph,
  settingFacts,
  table,
  words,
} from '#campaign/report/blocks';
import { LOCATION_SETTINGS } from '#campaign/report/locations';
import { TOP } from '#campaign/report/models';
import { isStale } from '#campaign/result-kind';
import { solvedParts } from '#core/solved-model';
import type { Station } from '#core/station';
import { describeGate } from '#core/inversion-settings';
import { text, type Text } from '#core/text';
import { regionsOf } from '#core/velocity-model';
import { formatNumber, formatSignificant, formatTime } from '#figures/figures';
import type { Block, Chapter, Picture } from '#figures/report/document';
import type { Campaign } from '#store/campaign';
import { blockSections } from './block-sections';
import { inversionRuns, type InversionRun } from './collections';
import { misfitPlot, profilePlot } from './figures/run-plots';
import { correctionErrorS, type InversionResult } from './method/result';
import { stampedRuns } from './run-inputs';
import { storedResult } from './stored-result';

const METHOD = text(
  'Damped least squares for velocities, station corrections and hypocentres together, by parameter separation; every event is relocated in each trial model. Errors are one posterior standard error, which grows as resolution falls. Where resolution is well below 1, a velocity is mostly the starting one.',
  'Mínimos cuadrados amortiguados para velocidades, correcciones de estación e hipocentros a la vez, por separación de parámetros; cada evento se relocaliza en cada modelo de prueba. Los errores son un error estándar a posteriori, que crece al bajar la resolución. Donde la resolución es muy inferior a 1, la velocidad es sobre todo la inicial.',
);

const SETTINGS: Record<string, Text> = {
  ...LOCATION_SETTINGS,
  iterations: text('Most iterations', 'Máximo de iteraciones'),
  damping: text('Damping asked for', 'Amortiguamiento pedido'),
  slownessDamping: text('Damping of slowness', 'Amortiguamiento de la lentitud'),
  smoothing: text('Smoothing', 'Suavizado'),
  solveCorrections: text('Station corrections', 'Correcciones de estación'),
  referenceStation: text('Reference station', 'Estación de referencia'),
  allowSlowLayers: text('Slow layers allowed', 'Capas lentas permitidas'),
  flattenEarth: text('Earth flattening', 'Aplanamiento terrestre'),
  qualityGate: text('Quality gate', 'Filtro de calidad'),
  fixedVp: text('Regions with Vp held', 'Regiones con Vp fija'),
  fixedVs: text('Regions with Vs held', 'Regiones con Vs fija'),
};

const ENDINGS = {
  converged: text('converged', 'convergió'),
  'iteration-limit': text('reached its limit of iterations', 'alcanzó su límite de iteraciones'),
  diverged: text(
    'diverged; the last sound model is kept',
    'divergió; se conserva el último modelo válido',
  ),
};
const STALE: Block = {
  kind: 'warning',
  words: text(
    'This run is stale: readings, holds or stations have changed since.',
    'Esta corrida está desactualizada: las lecturas, los valores fijados o las estaciones cambiaron después.',
  ),
};
/** More would fill pages that nobody reads. */
const MOST_PARTS = 200;
const TOO_MANY = text(
  "The model has too many regions to list. The run's export has each with its error and resolution.",
  'El modelo tiene demasiadas regiones para listarlas. La exportación de la corrida da cada una con su error y su resolución.',
);
const RAYS = text('rays', 'rayos');

export function inversionsChapter(campaign: Campaign): Chapter {
  const runs = campaign
    .all(inversionRuns)
    .flatMap((run) => [
      heading(run.name || text(`Inversion ${run.id}`, `Inversión ${run.id}`)),
      ...(isStale(campaign, stampedRuns, run) ? [STALE] : []),
      ...runBlocks(run, storedResult(campaign, run.id), campaign.all(allStations)),
    ]);
  return {
    title: text('Velocity models by inversion', 'Modelos de velocidades por inversión'),
    blocks: runs.length > 0 ? [paragraph(METHOD), ...runs] : [],
  };
}

function runBlocks(run: InversionRun, result: InversionResult, stations: Station[]): Block[] {
  const { model, events, dropped, rmsSByIteration: rmsS } = result;
  const misfit: Picture = { kind: 'plot', ...misfitPlot(rmsS) };
  const inputs = text(
    `${events.length} events, and ${dropped.length} left out; from the model "${run.startModel.name}"`,
    `${events.length} eventos, y ${dropped.length} excluidos; desde el modelo "${run.startModel.name}"`,
  );
  const gate = run.settings.qualityGate;
  const qualityGate = gate && describeGate(gate);
  return [
    facts(
      [common.inputs, inputs],
      [common.program, `Sootline ${run.programVersion}, ${formatTime(run.createdUs, 0)} UTC`],
      [text('Ending', 'Final'), ENDINGS[result.ending]],
      ['RMS (s)', `${formatNumber(rmsS[0], 3)} → ${formatNumber(rmsS.at(-1), 3)}`],
      [text('Damping used', 'Amortiguamiento usado'), formatSignificant(result.damping)],
      ...settingFacts({ ...run.settings, qualityGate }, SETTINGS),
    ),
    ...result.warnings.map(({ text: words }): Block => ({ kind: 'warning', words })),
    ...('layers' in model
      ? figure(
          text(
            'Velocities before (dashed) and after, with two posterior errors, and the misfit.',
            'Velocidades antes (a trazos) y después, con dos errores a posteriori, y el ajuste.',
          ),
          280,
          { kind: 'plot', ...profilePlot(model.layers, run.startModel.layers) },
          misfit,
        )
      : [
          ...blockSections({
            model,
            start: regionsOf(run.startModel),
            events: events.map(({ origin }) => origin),
            stations,
          }),
          ...figure(text('The misfit.', 'El ajuste.'), 150, misfit),
        ]),
    ...partsTable(result),
    ...table(text('Station corrections.', 'Correcciones de estación.'), result.corrections, [
      words(common.station, (one) => one.station),
      figures('P', 's', 3, (one) => one.pS),
      figures(common.error, 's', 3, (one) => correctionErrorS(one, 'p')),
      figures(RAYS, '', 0, (one) => one.pRays),
      figures('S', 's', 3, (one) => one.sS),
      figures(common.error, 's', 3, (one) => correctionErrorS(one, 's')),
      figures(RAYS, '', 0, (one) => one.sRays),
    ]),
  ];
}

function partsTable({ model }: InversionResult): Block[] {
  const parts = solvedParts(model).filter((part) => 'topKm' in part || part.pRays + part.sRays > 0);
  if (parts.length > MOST_PARTS) return [paragraph(TOO_MANY)];
  const caption = text(
    'The model. No velocity is given where no ray passed.',
    'El modelo. No se da velocidad donde no pasó ningún rayo.',
  );
  const resolution = text('Resolution', 'Resolución');
  const isFixed = (part: (typeof parts)[number]): boolean => 'fixed' in part && part.fixed;
  return table(caption, parts, [
    figures(TOP, 'km', 2, (part) => ('topKm' in part ? part.topKm : null)),
    words(text('Region', 'Región'), (part) => ('name' in part ? part.name : null)),
    figures('Vp', 'km/s', 3, (part) => (part.pRays > 0 ? part.vpKmS : null)),
    figures(common.error, 'km/s', 3, (part) => part.vpPosteriorErrorKmS ?? null),
    figures(resolution, '', 2, (part) => (isFixed(part) ? null : part.vpResolution)),
    figures(joined(['P', RAYS], ' '), '', 0, (part) => part.pRays),
    figures('Vs', 'km/s', 3, (part) => (part.sRays > 0 ? part.vsKmS : null)),
    figures(common.error, 'km/s', 3, (part) => part.vsPosteriorErrorKmS ?? null),
    figures(resolution, '', 2, (part) => (isFixed(part) ? null : part.vsResolution)),
    figures(joined(['S', RAYS], ' '), '', 0, (part) => part.sRays),
  ]);
}
