import { InvalidArgumentError, Option, type Command as Program } from 'commander';
import { DEFAULT_START_FACTOR, USUAL_WINDOWS_S } from '#campaign/coda-decay/method/fit';
import { CODA_METHODS, type CodaMethod } from '#campaign/coda-decay/method/models';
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
import { MAX_BANDS, MAX_WINDOW_S } from '../method/settings';
import { codaReport } from './report';

const ENVELOPE_WINDOW_S = USUAL_WINDOWS_S[0];
/** In a shorter one, the narrow bands scatter so much that their means come out low. */
const WAVEFORM_WINDOW_S = USUAL_WINDOWS_S[2];

type Options = ReadChoices &
  Readonly<{ method: CodaMethod; startFactor: number }> &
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
    .option(
      '--start-factor <x>',
      "start of Aki and Chouet's window, in S travel times",
      startFactor,
      DEFAULT_START_FACTOR,
    );
  addReadOptions(subcommand);
  reporting<Options, [string[]]>(subcommand, { isHeavy: true }, (terminal, options, files) => {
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

function bandList(written: string): Band[] {
  const bands = written.split(',').map(frequencyBand);
  if (new Set(bands.map(centreHz)).size === bands.length && bands.length <= MAX_BANDS) return bands;
  throw new InvalidArgumentError(`Give up to ${MAX_BANDS} bands, each with a centre of its own.`);
}
