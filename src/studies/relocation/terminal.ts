import type { Command as Program } from 'commander';
import { inEvent } from '#campaign/location/from-files';
import { describeProblem } from '#core/problem';
import { formatIso } from '#core/time';
import type { ReadChoices } from '#formats/text/options';
import { frequencyBand, numberBetween, positiveNumber, wholeNumber } from '#terminal/arguments';
import { filesUnder } from '#terminal/folders';
import { eventJson, failureJson } from '#terminal/origins';
import { addReadOptions } from '#terminal/read-options';
import { extensionOf, fixed } from '#terminal/report';
import { reporting } from '#terminal/terminal';
import type { HypoddFile } from './formats/write';
import { relocateFiles } from './from-files';
import type { RelocationSettings } from './method/settings';

type Options = ReadChoices &
  Record<'stations' | 'picks' | 'model', string> &
  Partial<
    Pick<RelocationSettings, 'neighbours' | 'maxSeparationKm' | 'leastLinks' | 'leastCoefficient'> &
      Record<'events' | 'correlations' | 'differences' | 'out', string> & {
        waveforms: string[];
        band: { lowHz: number; highHz: number };
        ignoreElevation: true;
      }
  >;

const WRITTEN: Record<string, HypoddFile> = { ct: 'dt.ct', cc: 'dt.cc', dat: 'event.dat' };

export function addRelocate(program: Program): void {
  const relocate = program
    .command('relocate')
    .description('relocate events by double difference')
    .requiredOption('--stations <file>', 'table of stations')
    .requiredOption('--picks <file>', "table of picks, or hypoDD's phase file")
    .requiredOption('--model <file>', 'velocity model, in layers or blocks')
    .option('--events <file>', 'origins to start from; an event with none is located first')
    .option('--correlations <file>', "hypoDD's dt.cc")
    .option('--differences <file>', "hypoDD's dt.ct, in place of pairing its events' picks")
    .option('--waveforms <files...>', 'waveform files or folders to correlate')
    .option('--ignore-elevation', 'put every station at sea level')
    .option('--neighbours <n>', 'to link each event to (default: 15)', wholeNumber(1, 100))
    .option('--max-separation-km <km>', 'of a pair (default: 15)', positiveNumber)
    .option('--least-links <n>', 'readings that a pair must share (default: 8)', wholeNumber(4, 50))
    .option('--band <lo-hi>', 'in which to correlate, in Hz (default: 2-15)', frequencyBand)
    .option('--least-coefficient <x>', 'of a correlation (default: 0.7)', numberBetween(0.3, 0.99));

  reporting(
    addReadOptions(relocate),
    { isHeavy: true, extensions: Object.keys(WRITTEN) },
    async (terminal, options: Options) => {
      const { neighbours, maxSeparationKm, leastLinks, leastCoefficient } = options;
      const tokens = (paths: (string | undefined)[]): string[] =>
        paths.flatMap((path) => terminal.file(path) ?? []);
      const found = await terminal.run(relocateFiles, {
        files: {
          stations: terminal.file(options.stations),
          picks: terminal.file(options.picks),
          model: terminal.file(options.model),
          events: terminal.file(options.events),
          choices: options,
        },
        differences: tokens([options.differences, options.correlations]),
        waveforms: tokens((options.waveforms ?? []).flatMap((path) => filesUnder(path))),
        settings: { neighbours, maxSeparationKm, leastLinks, leastCoefficient, ...options.band },
        useElevation: !options.ignoreElevation,
        alsoWrite: WRITTEN[extensionOf(options.out ?? '')],
      });
      const { relocated, iterations, families, warnings, written } = found;
      terminal.warn([
        ...warnings,
        ...(written?.warnings ?? []),
        ...found.failed.map(({ event, problem }) => inEvent(event, problem)),
      ]);
      const failed = found.failed.map(failureJson);
      return {
        json: {
          events: relocated.map(({ cluster, rmsS, times, ...event }) => ({
            ...eventJson(event),
            cluster,
            differentialRmsS: rmsS,
            catalogueTimes: times.catalogue,
            correlationTimes: times.correlation,
          })),
          ...{ failed, iterations, families },
          warnings: warnings.map((one) => describeProblem(one).en),
        },
        tables: () => [
          {
            columns: [
              ...['event', 'origin_time', 'latitude', 'longitude', 'depth_km', 'cluster'],
              ...['erh_km', 'erz_km', 'differential_rms_s', 'catalogue_times', 'correlation_times'],
            ],
            rows: relocated.map(({ id, origin, cluster, rmsS, times }) => [
              ...[id, formatIso(origin.timeUs, 3)],
              ...[fixed(origin.latitude, 6), fixed(origin.longitude, 6), fixed(origin.depthKm, 4)],
              ...[cluster, fixed(origin.erhKm, 4), fixed(origin.erzKm, 4), fixed(rmsS, 4)],
              ...[times.catalogue, times.correlation],
            ]),
          },
          {
            title: 'Not relocated',
            columns: ['event', 'reason'],
            rows: failed.map(({ event, reason }) => [event, reason]),
          },
        ],
        files: Object.fromEntries(Object.keys(WRITTEN).map((key) => [key, () => written.content])),
      };
    },
  );
}
