import { InvalidArgumentError, Option, type Command as Program } from 'commander';
import { USUAL_WINDOWS_S } from '#campaign/coda-decay/method/fit';
import { CODA_METHODS, SPREADING, type CodaMethod } from '#campaign/coda-decay/method/models';
import {
  DEFAULT_START_FACTOR,
  MAX_SPREADING,
  MAX_START_DELAY_S,
  MAX_START_FACTOR,
  type WindowRules,
} from '#campaign/coda-decay/method/window';
import { centreHz, type Band } from '#campaign/event-records/method/band';
import type { TimeUs } from '#core/time';
import type { ReadChoices } from '#formats/text/options';
import { envelopeFileCommands } from '#studies/paper/envelopes/coda-q';
import {
  anyNumber,
  frequencyBand,
  nonNegativeNumber,
  positiveNumber,
  utcTime,
} from '#terminal/arguments';
import { addReadOptions } from '#terminal/read-options';
import { fixed, type Report } from '#terminal/report';
import { reporting, type Terminal } from '#terminal/terminal';
import { measureCodaFiles } from '../from-files';
import { problems } from '../messages';
import {
  AVERAGINGS,
  DEFAULT_AVERAGING,
  MAX_BANDS,
  MAX_WINDOW_S,
  type Averaging,
} from '../method/settings';
import { codaReport } from './report';

const ENVELOPE_WINDOW_S = USUAL_WINDOWS_S[0];
/** In a shorter one, the narrow bands scatter so much that a few records say little. */
const WAVEFORM_WINDOW_S = USUAL_WINDOWS_S[2];

type Options = ReadChoices &
  WindowRules &
  Readonly<{ method: CodaMethod; startFactor: number; means: Averaging }> &
  Partial<EnvelopeOptions & WaveformOptions>;
type EnvelopeOptions = Readonly<{ originTime: TimeUs; sTime: TimeUs; windowS: number }>;
type WaveformOptions = Readonly<{
  windowS: number;
  events: string;
  picks: string;
  stations?: string;
  bands?: Band[];
  minSnr?: number;
}>;

const WAVEFORM_FLAGS = ['events', 'picks', 'stations', 'bands', 'minSnr'];

export function addCodaQ(program: Program): void {
  const envelopeTime = (flags: string, help: string): Option =>
    new Option(flags, help).argParser(utcTime).conflicts(WAVEFORM_FLAGS);
  const subcommand: Program = program
    .command('coda-q')
    .description('fit the decay of codas: Q/f from an envelope, or Q by band from waveforms')
    .argument('<files...>', 'waveform files, or one table of an envelope: time, upper_mm, lower_mm')
    .addOption(
      envelopeTime('--origin-time <time>', 'for an envelope: origin time of the event, UTC'),
    )
    .addOption(envelopeTime('--s-time <time>', 'for an envelope: S arrival at the station, UTC'))
    .option('--events <file>', 'for waveforms: table of events')
    .option('--picks <file>', 'for waveforms: table of picks')
    .option(
      '--stations <file>',
      'for waveforms: table of stations, to predict S where nothing is picked',
    )
    .option(
      '--bands <list>',
      'such as 1-3,2-6 (default: octaves about 1.5, 3, 6, 12, 24 Hz)',
      bandList,
    )
    .option(
      '--min-snr <x>',
      'end the window at this multiple of the noise (default: 2)',
      nonNegativeNumber,
    )
    .addOption(new Option('--method <name>', 'coda model').choices(CODA_METHODS).default('sato'))
    .option(
      '--window-s <seconds>',
      `length of the window (default: ${ENVELOPE_WINDOW_S} on an envelope, ${WAVEFORM_WINDOW_S} on waveforms)`,
      positiveNumber,
    )
    .addOption(
      new Option('--start-factor <x>', 'start of the window, in S travel times')
        .argParser(startFactor)
        .default(DEFAULT_START_FACTOR, '1 for Sato, 2 for Aki and Chouet'),
    )
    .option(
      '--start-delay-s <seconds>',
      'start the window this much later',
      upTo(MAX_START_DELAY_S),
    )
    .option(
      '--spreading <a>',
      "Aki and Chouet's exponent: 1 for body waves, 0.5 for surface waves (default: 1)",
      upTo(MAX_SPREADING),
    )
    .addOption(
      new Option(
        '--means <fits>',
        'for waveforms: average all sound fits, or those of quality A and B',
      )
        .choices(AVERAGINGS)
        .default(DEFAULT_AVERAGING),
    );
  addReadOptions(subcommand);
  reporting<Options, [string[]]>(subcommand, { isHeavy: true }, (terminal, given, files) => {
    const options = { ...given };
    if (options.method === 'sato') {
      if (subcommand.getOptionValueSource('startFactor') !== 'default')
        options.satoStartFactor = options.startFactor;
      if ((options.satoStartFactor ?? 1) > MAX_START_FACTOR)
        subcommand.error(`error: Sato's window starts within ${MAX_START_FACTOR} S travel times`);
      if ((options.spreading ?? SPREADING.body) !== SPREADING.body)
        terminal.warn([problems.spreadingUnused]);
    }
    const { events, picks, originTime, sTime } = options;
    if (events && picks) {
      const { windowS = WAVEFORM_WINDOW_S } = options;
      if (windowS > MAX_WINDOW_S)
        subcommand.error(`error: a window on waveforms lasts at most ${MAX_WINDOW_S} s`);
      return measureWaveforms(terminal, files, { ...options, events, picks, windowS });
    }
    if (originTime === undefined || sTime === undefined)
      subcommand.error(
        'error: give --events and --picks for waveforms, or --origin-time and --s-time for an envelope',
      );
    if (files.length > 1) subcommand.error('error: give one envelope at a time');
    return fitEnvelopeFile(terminal, files[0], {
      windowS: ENVELOPE_WINDOW_S,
      ...options,
      originTime,
      sTime,
    });
  });
}

async function measureWaveforms(
  terminal: Terminal,
  paths: string[],
  given: Options & WaveformOptions,
): Promise<Report> {
  const report = codaReport(
    await terminal.run(measureCodaFiles, {
      waveforms: paths.map((path) => terminal.file(path)),
      events: terminal.file(given.events),
      picks: terminal.file(given.picks),
      stations: terminal.file(given.stations),
      choices: given,
      settings: { ...given, windowsS: [given.windowS] },
    }),
    given.means,
  );
  terminal.warn(report.warnings);
  return report;
}

async function fitEnvelopeFile(
  terminal: Terminal,
  path: string,
  given: Options & EnvelopeOptions,
): Promise<Report> {
  const { warnings, ...fit } = await terminal.run(envelopeFileCommands['coda.fitEnvelopeFile'], {
    file: terminal.file(path),
    choices: given,
    originUs: given.originTime,
    sUs: given.sTime,
    method: given.method,
    windowS: given.windowS,
    startFactor: given.startFactor,
    satoStartFactor: given.satoStartFactor,
    startDelayS: given.startDelayS,
    spreading: given.spreading,
  });
  terminal.warn(warnings);
  const cells = {
    method: fit.method,
    window_s: fit.windowS,
    q_over_f: fixed(fit.qOverF, 2),
    q_over_f_error: fixed(fit.qOverFError, 2),
    correlation: fixed(fit.correlation, 3),
    quality: fit.quality,
    rms_misfit: fixed(fit.rmsMisfit, 3),
    samples: fit.sampleCount,
  };
  return {
    json: fit,
    tables: () => [{ columns: Object.keys(cells), rows: [Object.values(cells)] }],
  };
}

function startFactor(written: string): number {
  const factor = anyNumber(written);
  if (factor < 1) throw new InvalidArgumentError('Give 1 or more: the coda starts after S.');
  return factor;
}

function upTo(most: number): (written: string) => number {
  return (written) => {
    const value = nonNegativeNumber(written);
    if (value > most) throw new InvalidArgumentError(`Give ${most} or less.`);
    return value;
  };
}

function bandList(written: string): Band[] {
  const bands = written.split(',').map(frequencyBand);
  if (new Set(bands.map(centreHz)).size === bands.length && bands.length <= MAX_BANDS) return bands;
  throw new InvalidArgumentError(`Give up to ${MAX_BANDS} bands, each with a centre of its own.`);
}
