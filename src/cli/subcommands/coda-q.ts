import { InvalidArgumentError, Option, type Command as Program } from 'commander';
import { codaCommands } from '#commands/paper/coda-q';
import type { TimeUs } from '#core/time';
import type { ReadChoices } from '#formats/text/options';
import { DEFAULT_START_FACTOR, USUAL_WINDOWS_S } from '#methods/coda/fit';
import { CODA_METHODS, type CodaMethod } from '#methods/coda/models';
import { anyNumber, positiveNumber, utcTime } from '../arguments';
import { addReadOptions } from '../read-options';
import { fixed, type Report } from '../report';
import { reporting, type Terminal } from '../terminal';

type Options = ReadChoices &
  Readonly<{
    originTime: TimeUs;
    sTime: TimeUs;
    method: CodaMethod;
    windowS: number;
    startFactor: number;
  }>;

export function addCodaQ(program: Program): void {
  const subcommand = program
    .command('coda-q')
    .description('fit the decay of a coda envelope, for Q/f')
    .argument('<files...>', 'a table of an envelope: time, upper_mm, lower_mm')
    .requiredOption('--origin-time <time>', 'origin time of the event, UTC', utcTime)
    .requiredOption('--s-time <time>', 'S arrival at the station, UTC', utcTime)
    .addOption(new Option('--method <name>', 'coda model').choices(CODA_METHODS).default('sato'))
    .option('--window-s <seconds>', 'length of the window', positiveNumber, USUAL_WINDOWS_S[0])
    .option(
      '--start-factor <x>',
      "start of Aki and Chouet's window, in S travel times",
      startFactor,
      DEFAULT_START_FACTOR,
    );
  addReadOptions(subcommand);
  reporting<Options, [string[]]>(subcommand, {}, (terminal, options, files) => {
    if (files.length > 1) subcommand.error('error: give one envelope at a time', { exitCode: 2 });
    return fitEnvelopeFile(terminal, files[0], options);
  });
}

async function fitEnvelopeFile(terminal: Terminal, path: string, given: Options): Promise<Report> {
  const { warnings, ...fit } = await terminal.run(codaCommands['coda.fitEnvelopeFile'], {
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
