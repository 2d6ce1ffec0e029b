import { Option, type Command as Program } from 'commander';
import type { z } from 'zod';
import { meanOfBlocks } from '#campaign/tables/messages';
import {
  MAX_ITERATIONS,
  USUAL_SMOOTHING,
  type inversionSettingsSchema,
} from '#core/inversion-settings';
import { MAX_LAYERS } from '#core/layers';
import { writeCsv } from '#formats/table/csv-writer';
import type { ReadChoices } from '#formats/text/options';
import type { Written } from '#formats/text/source';
import { writeCnv, writeMod, writeSta, type VelestContent } from '#formats/velest/write';
import {
  anyNumber,
  nonNegativeNumber,
  numberBetween,
  positiveNumber,
  wholeNumber,
} from '#terminal/arguments';
import { eventJson, eventsTable, failureJson } from '#terminal/origins';
import { addReadOptions } from '#terminal/read-options';
import { reporting, type Terminal } from '#terminal/terminal';
import { writeCells } from '../formats/cell-table';
import { writeVtk } from '../formats/vtk';
import { invertFiles } from '../from-files';
import { modelOfResult } from '../method/result';
import { cellsOfResult, correctionsTable, partsTable } from '../tables';
import { modelTable, summaryTable } from './tables';

type Options = ReadChoices &
  Record<'stationCorrections' | 'qualityGate' | 'slowLayers', boolean> &
  Partial<
    Record<'stations' | 'picks' | 'model' | 'events' | 'referenceStation', string> &
      Record<'iterations' | 'damping' | 'sWeight' | 'shallowestKm' | 'threads', number> &
      Record<'maxRmsS' | 'maxErhKm' | 'maxErzKm' | 'maxGapDeg' | 'minReadings', number> &
      Record<'slownessDamping' | 'smoothing', number> &
      Record<'fixVp' | 'fixVs', number[]> &
      Record<'hypo71Weights' | 'ignoreElevation' | 'flattenEarth', true>
  >;

export function addInvert(program: Program): void {
  const invert = program
    .command('invert')
    .description('solve for hypocentres, velocities and station corrections together')
    .argument('[control]', "VELEST's velest.cmn, in place of the tables")
    .option('--stations <file>', 'table of stations')
    .option('--picks <file>', 'table of picks')
    .option('--model <file>', 'starting velocity model: layers or blocks')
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
    .addOption(
      new Option('--slowness-damping <x>', 'θ on slownesses, in (km/s)², in place of --damping')
        .argParser(positiveNumber)
        .conflicts('damping'),
    )
    .option(
      '--smoothing <x>',
      `ties neighbouring blocks; 0 damps each by itself (default: ${USUAL_SMOOTHING})`,
      numberBetween(0, 1000),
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
    .option('--max-gap-deg <deg>', "the gate's limit on the azimuthal gap", numberBetween(1, 360))
    .option(
      '--min-readings <n>',
      'the fewest readings in use that pass the gate',
      wholeNumber(1, 10_000),
    )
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

  const abilities = { isHeavy: true, extensions: ['vtk', 'mod', 'sta', 'cnv'] };
  reporting(
    addReadOptions(invert),
    abilities,
    async (terminal, options: Options, control?: string) => {
      const { stations, events, dropped, warnings, ...result } = await terminal.run(invertFiles, {
        files: { ...filesOf(invert, terminal, options, control), choices: options },
        changes: settingsOf(options),
        mayStayInline: options.threads === undefined,
      });
      terminal.warn(warnings);
      const failed = dropped.map(failureJson);
      const forVelest = (write: (content: VelestContent) => Written) => (): string => {
        const model = modelOfResult(result);
        const written = write({ ...model, stations, events });
        terminal.warn([
          ...written.warnings,
          ...(model.blocks && write === writeMod ? [meanOfBlocks] : []),
        ]);
        return written.content;
      };
      const { model } = result;
      const { columns, rows } = partsTable(result);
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
        files: {
          csv: () => ('layers' in model ? writeCsv(columns, rows) : writeCells(model)),
          vtk: () => writeVtk(cellsOfResult({ model, events })),
          mod: forVelest(writeMod),
          sta: forVelest(writeSta),
          cnv: forVelest(writeCnv),
        },
      };
    },
  );
}

function filesOf(
  invert: Program,
  terminal: Terminal,
  { stations, picks, model, events }: Options,
  control?: string,
): z.input<typeof invertFiles.input>['files'] {
  if (control !== undefined) {
    if ((stations ?? picks ?? model ?? events) !== undefined)
      invert.error('error: give a control file or tables, not both');
    return { control: terminal.file(control) };
  }
  if (!stations || !picks || !model)
    return invert.error('error: give --stations, --picks and --model, or a VELEST control file');
  return {
    stations: terminal.file(stations),
    picks: terminal.file(picks),
    model: terminal.file(model),
    events: terminal.file(events),
  };
}

function layerList(written: string): number[] {
  return written.split(',').map((number) => wholeNumber(1, MAX_LAYERS)(number) - 1);
}

/** Only what a flag asks for, so that a control file can give the rest. */
function settingsOf(options: Options): z.input<typeof inversionSettingsSchema> {
  const { iterations, damping, sWeight, referenceStation, shallowestKm } = options;
  const { maxRmsS, maxErhKm, maxErzKm, maxGapDeg, minReadings } = options;
  const limits = { maxRmsS, maxErhKm, maxErzKm, maxGapDeg, minReadings };
  const gate = Object.values(limits).some((limit) => limit !== undefined) ? limits : undefined;
  return {
    iterations,
    damping,
    slownessDamping: options.slownessDamping,
    smoothing: options.smoothing,
    sWeight,
    referenceStation,
    shallowestKm,
    solveCorrections: options.stationCorrections ? undefined : false,
    allowSlowLayers: options.slowLayers ? undefined : false,
    qualityGate: options.qualityGate ? gate : null,
    fixedVp: options.fixVp,
    fixedVs: options.fixVs,
    weightScheme: options.hypo71Weights ? 'hypo71' : undefined,
    flattenEarth: options.flattenEarth,
    useElevation: options.ignoreElevation ? false : undefined,
  };
}
