import { type Command as Program, InvalidArgumentError, Option } from 'commander';
import type { TimeUs } from '#core/time';
import { anyNumber, pageOption, utcTime } from '#terminal/arguments';
import { extensionOf } from '#terminal/report';
import { reporting } from '#terminal/terminal';
import { listEnvelope } from './envelope';
import type { Files } from './files';
import { listLines, listMarks } from './marks';
import { listTrace } from './trace';

const WAVEFORM_EXTENSIONS = ['sac', 'mseed'];

type Options = Readonly<{
  sheet?: string;
  page?: number;
  lines?: boolean;
  marks?: boolean;
  envelope?: boolean;
  from?: TimeUs;
  to?: TimeUs;
  stepS?: number;
  out?: string;
}>;

export function addDigitize(program: Program): void {
  const stretch = ['from', 'to', 'envelope', 'stepS'];
  const subcommand = program
    .command('digitize')
    .description('read the time marks, the trace or the envelope from the scan of a drum record')
    .argument('<scan>', 'PNG, JPEG, TIFF or PDF')
    .addOption(pageOption())
    .option('--sheet <file>', 'JSON: paper speed, stylus, and one dated minute mark')
    .addOption(
      new Option('--lines', 'list the lines and marks, undated; needs no sheet file').conflicts([
        ...stretch,
        'marks',
      ]),
    )
    .addOption(new Option('--marks', 'list every minute mark with its time').conflicts(stretch))
    .option(
      '--from <time>',
      'start of the stretch to read, UTC (default: that of the sheet)',
      utcTime,
    )
    .option('--to <time>', 'its end, UTC (default: that of the sheet)', utcTime)
    .option('--envelope', 'give the extremes within each step, not the trace')
    .option('--step-s <seconds>', 'step of the envelope (default: 1)', stepSeconds);
  const abilities = { isHeavy: true, extensions: WAVEFORM_EXTENSIONS };
  reporting<Options, [string]>(subcommand, abilities, (terminal, options, path) => {
    const misuse = (message: string): never =>
      subcommand.error(`error: ${message}`, { exitCode: 2 });
    const { sheet, page, lines, marks, envelope, from, to, stepS, out = '' } = options;
    if ((lines || marks || envelope) && WAVEFORM_EXTENSIONS.includes(extensionOf(out))) {
      misuse('only a trace can be written as SAC or miniSEED');
    }
    if (lines) return listLines(terminal, path, page);
    if (sheet === undefined) return misuse("required option '--sheet <file>' not specified");
    const files = (): Files => ({ scan: terminal.file(path), page, sheet: terminal.file(sheet) });
    if (marks) return listMarks(terminal, files());
    if (stepS !== undefined && !envelope) misuse('--step-s goes with --envelope');
    if (!envelope) return listTrace(terminal, { ...files(), fromUs: from, toUs: to }, out);
    if (from === undefined || to === undefined) return misuse('--envelope needs --from and --to');
    return listEnvelope(terminal, { ...files(), fromUs: from, toUs: to }, stepS ?? 1);
  });
}

function stepSeconds(written: string): number {
  const stepS = anyNumber(written);
  if (stepS < 0.05 || stepS > 600) throw new InvalidArgumentError('Give from 0.05 to 600 seconds.');
  return stepS;
}
