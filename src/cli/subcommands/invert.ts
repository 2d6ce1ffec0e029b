import { Option, type Command as Program } from 'commander';
import type { z } from 'zod';
import { invertFiles } from '#commands/inversion/from-files';
import { correctionsTable, partsTable } from '#commands/inversion/tables';
import { MAX_LAYERS } from '#core/layers';
import { writeCsv } from '#formats/table/csv-writer';
import { solvedParts, type InversionResult } from '#methods/inversion/result';
import { MAX_ITERATIONS, type inversionSettingsSchema } from '#methods/inversion/settings';
import { anyNumber, nonNegativeNumber, positiveNumber, wholeNumber } from '../arguments';
import { eventJson, eventsTable, failureJson } from '../origins';
import { fixed, type Table } from '../report';
import { reporting } from '../terminal';

type Options = Record<'stations' | 'picks' | 'model', string> &
  Record<'stationCorrections' | 'qualityGate' | 'slowLayers', boolean> &
  Partial<
    Record<'events' | 'referenceStation', string> &
      Record<'iterations' | 'damping' | 'sWeight' | 'shallowestKm', number> &
      Record<'maxRmsS' | 'maxErhKm' | 'maxErzKm', number> &
      Record<'fixVp' | 'fixVs', number[]> &
      Record<'hypo71Weights' | 'ignoreElevation' | 'flattenEarth', true>
  >;

export function addInvert(program: Program): void {
  const invert = program
    .command('invert')
    .description('solve for hypocentres, velocities and station corrections together')
    .requiredOption('--stations <file>', 'table of stations')
    .requiredOption('--picks <file>', 'table of picks')
    .requiredOption('--model <file>', 'starting velocity model')
    .option('--events <file>', 'table of starting hypocentres (default: search for each)')
    .option(
      '--iterations <n>',
      'at most this many (default: until it converges)',
      wholeNumber(0, MAX_ITERATIONS),
    )
    .option(
      '--damping <x>',
      'θ² on velocities, in s² per (km/s)² (default: from the residuals)',
      nonNegativeNumber,
    )
    .option('--no-station-corrections', 'solve for none')
    .option(
      '--reference-station <code>',
      "hold its P correction at zero, not the corrections' means",
    )
    .option('--no-slow-layers', 'keep velocity from falling with depth')
    .option('--fix-vp <layers>', 'hold Vp in these layers, counted from 1, as in 1,2', layerList)
    .option('--fix-vs <layers>', 'hold Vs in these layers', layerList)
    .option('--no-quality-gate', 'use every event that can be located')
    .option('--max-rms-s <s>', "the gate's limit on RMS (default: 0.25)", positiveNumber)
    .option('--max-erh-km <km>', "the gate's limit on ERH (default: 10)", positiveNumber)
    .option('--max-erz-km <km>', "the gate's limit on ERZ (default: 5)", positiveNumber)
    .option('--velest-weights', 'codes 0 to 3 weigh 1, 1/4, 1/16, 1/64 (the default)')
    .addOption(
      new Option('--hypo71-weights', 'codes 0 to 3 weigh 1, 3/4, 1/2, 1/4').conflicts(
        'velestWeights',
      ),
    )
    .option('--s-weight <x>', 'multiplies the weight of each S (default: 1)', nonNegativeNumber)
    .option('--flatten-earth', "allow for the Earth's curvature")
    .option('--ignore-elevation', 'put every station at sea level')
    .option('--shallowest-km <km>', 'least depth allowed (default: the ground)', anyNumber);

  reporting(invert, { isHeavy: true }, async (terminal, options: Options) => {
    const files = {
      stations: terminal.file(options.stations),
      picks: terminal.file(options.picks),
      model: terminal.file(options.model),
      events: terminal.file(options.events),
    };
    const { events, dropped, warnings, ...result } = await terminal.run(invertFiles, {
      files,
      settings: settingsOf(options),
    });
    terminal.warn(warnings);
    const failed = dropped.map(failureJson);
    const layers = partsTable(result);
    return {
      json: { ...result, events: events.map(eventJson), failed },
      tables: () => [
        modelTable(result),
        summaryTable(result, events.length),
        { title: 'Station corrections', ...correctionsTable(result) },
        { title: 'Events', ...eventsTable(events) },
        {
          title: 'Left out',
          columns: ['event', 'reason'],
          rows: failed.map(({ event, reason }) => [event, reason]),
        },
      ],
      files: { csv: () => writeCsv(layers.columns, layers.rows) },
    };
  });
}

function layerList(written: string): number[] {
  return written.split(',').map((number) => wholeNumber(1, MAX_LAYERS)(number) - 1);
}

function settingsOf(options: Options): z.input<typeof inversionSettingsSchema> {
  const { iterations, damping, sWeight, referenceStation, shallowestKm } = options;
  const { maxRmsS, maxErhKm, maxErzKm } = options;
  return {
    iterations,
    damping,
    sWeight,
    referenceStation,
    shallowestKm,
    solveCorrections: options.stationCorrections,
    allowSlowLayers: options.slowLayers,
    qualityGate: options.qualityGate ? { maxRmsS, maxErhKm, maxErzKm } : null,
    fixedVp: options.fixVp,
    fixedVs: options.fixVs,
    weightScheme: options.hypo71Weights ? 'hypo71' : 'velest',
    flattenEarth: options.flattenEarth,
    useElevation: !options.ignoreElevation,
  };
}

function modelTable(result: Pick<InversionResult, 'model'>): Table {
  const speed = (kmS: number, rays: number): string => (rays > 0 ? kmS.toFixed(3) : 'unknown');
  return {
    columns: partsTable(result).columns,
    rows: solvedParts(result.model).map((layer, index) => [
      'topKm' in layer ? fixed(layer.topKm, 2) : layer.name || index,
      speed(layer.vpKmS, layer.pRays),
      speed(layer.vsKmS, layer.sRays),
      fixed(layer.vpErrorKmS, 3),
      fixed(layer.vsErrorKmS, 3),
      fixed(layer.vpResolution, 2),
      fixed(layer.vsResolution, 2),
      layer.pRays,
      layer.sRays,
    ]),
  };
}

function summaryTable(
  result: Pick<InversionResult, 'ending' | 'rmsSByIteration' | 'unweightedRmsS' | 'damping'>,
  eventCount: number,
): Table {
  const { ending, rmsSByIteration, unweightedRmsS, damping } = result;
  return {
    columns: [
      'ending',
      'iterations',
      'events',
      'start_rms_s',
      'rms_s',
      'unweighted_rms_s',
      'damping',
    ],
    rows: [
      [
        ending,
        rmsSByIteration.length - 1,
        eventCount,
        ...[rmsSByIteration[0], rmsSByIteration.at(-1), unweightedRmsS].map((s) => fixed(s, 4)),
        damping.toPrecision(3),
      ],
    ],
  };
}
