import { Option, type Command as Program } from 'commander';
import type { ReadChoices } from '#formats/text/options';
import { frequencyBand, numberBetween, positiveNumber } from '#terminal/arguments';
import { addReadOptions } from '#terminal/read-options';
import { reporting } from '#terminal/terminal';
import { measureSourceFiles } from '../from-files';
import {
  COMPONENT_MODES,
  DEFAULT_SOURCE_SETTINGS,
  FITTINGS,
  MAX_WINDOW_S,
  PRESETS,
  type SourceSettings,
} from '../method/settings';
import { sourceReport } from './report';

type Options = ReadChoices &
  Partial<SourceSettings & { q0: number; qExponent: number; tStarS: number; epicentral: true }> & {
    responses: string[];
    stations: string;
    events: string;
    picks: string;
    preset: keyof typeof PRESETS;
  };

export function addSpectrum(program: Program): void {
  const [speed, density] = [numberBetween(0.1, 8), numberBetween(100, 20_000)];
  const subcommand: Program = program
    .command('spectrum')
    .description("fit Brune's model to S-wave spectra, for moment, radius and stress drop")
    .argument('<waveforms...>', 'waveform files')
    .requiredOption(
      '--responses <files...>',
      'StationXML, dataless SEED, RESP, CAL or SAC PZ files',
    )
    .requiredOption('--stations <file>', 'table of stations')
    .requiredOption('--events <file>', 'table of events')
    .requiredOption('--picks <file>', 'table of picks')
    .addOption(
      new Option('--preset <name>', 'constants; older has radiation 0.84 and Mw from dyne·cm')
        .choices(Object.keys(PRESETS))
        .default('standard'),
    )
    .option('--vs-km-s <x>', 'S velocity at the source (default: 3.2)', speed)
    .option('--density-kg-m3 <x>', 'density at the source (default: 2800)', density)
    .option('--station-vs-km-s <x>', 'S velocity under the stations, if it differs', speed)
    .option('--station-density-kg-m3 <x>', 'density under the stations, if it differs', density)
    .option('--radiation <x>', 'mean radiation coefficient (default: 0.62)', numberBetween(0.01, 2))
    .option(
      '--free-surface <x>',
      'amplification at the surface (default: 2)',
      numberBetween(0.1, 4),
    )
    .option('--window-s <s>', 'length of the window (default: 5)', numberBetween(0.1, MAX_WINDOW_S))
    .option(
      '--before-s <s>',
      'its start before S (default: 1, or half of S-P)',
      numberBetween(0, MAX_WINDOW_S),
    )
    .option('--band <lo-hi>', 'band to fit, in Hz', frequencyBand)
    .addOption(
      new Option('--components <mode>', 'what to fit (default: combined)').choices(COMPONENT_MODES),
    )
    .option('--epicentral', 'use the epicentral distance')
    .option('--q0 <x>', 'correct the path for Q = Q0 f^n; t* is then kappa', positiveNumber)
    .option('--q-exponent <n>', 'n of that Q (default: 0)', numberBetween(-1, 2))
    .option('--t-star-s <s>', 'hold t* at this value', numberBetween(0, 2))
    .option('--max-t-star-s <s>', 'a hard limit on the fitted t*', numberBetween(1e-4, 2))
    .option('--min-t-star-s <s>', 'the least fitted t*', numberBetween(0, 2))
    .addOption(
      new Option(
        '--fitting <mode>',
        "an event's stations together, with site terms or without; or each alone (default: sites, or alone if t* is held or capped)",
      ).choices(FITTINGS),
    );
  addReadOptions(subcommand);

  reporting<Options, [string[]]>(subcommand, { isHeavy: true }, async (terminal, given, paths) => {
    if (given.qExponent !== undefined && !given.q0)
      subcommand.error('error: --q-exponent needs --q0');
    if ((given.minTStarS ?? 0) > (given.maxTStarS ?? Infinity))
      subcommand.error('error: --min-t-star-s is above --max-t-star-s');
    if ((given.beforeS ?? 0) >= (given.windowS ?? DEFAULT_SOURCE_SETTINGS.windowS))
      subcommand.error(
        'error: the window would end before S: make --before-s less than --window-s',
      );
    const report = sourceReport(
      await terminal.run(measureSourceFiles, {
        waveforms: paths.map((path) => terminal.file(path)),
        responses: given.responses.map((path) => terminal.file(path)),
        stations: terminal.file(given.stations),
        events: terminal.file(given.events),
        picks: terminal.file(given.picks),
        choices: given,
        attenuation: given.q0 ? { q0: given.q0, exponent: given.qExponent ?? 0 } : null,
        settings: {
          ...PRESETS[given.preset],
          ...given,
          fixedTStarS: given.tStarS,
          distance: given.epicentral ? 'epicentral' : 'hypocentral',
        },
      }),
    );
    terminal.warn(report.warnings);
    return report;
  });
}
