import { InvalidArgumentError, Option, type Command as Program } from 'commander';
import { scanCommands } from '#commands/digitize/from-files';
import { addSeconds, formatIso, type TimeUs } from '#core/time';
import { writeMiniseed } from '#formats/waveform/miniseed/write';
import { writeSac } from '#formats/waveform/sac-writer';
import type { WrittenBytes } from '#formats/waveform/written';
import { paperTrace } from '#methods/digitize/paper-trace';
import { holds, type TimeSpan } from '#methods/digitize/spans';
import { anyNumber, utcTime } from '../arguments';
import { extensionOf, type Report } from '../report';
import { reporting, type Terminal } from '../terminal';

const WAVEFORM_EXTENSIONS = ['sac', 'mseed'];

type Options = Readonly<{
  sheet?: string;
  lines?: boolean;
  marks?: boolean;
  envelope?: boolean;
  from?: TimeUs;
  to?: TimeUs;
  stepS?: number;
  out?: string;
}>;
type Files = Readonly<{ scan: string; sheet: string }>;

export function addDigitize(program: Program): void {
  const stretch = ['from', 'to', 'envelope', 'stepS'];
  const subcommand = program
    .command('digitize')
    .description('read the time marks, the trace or the envelope from the scan of a drum record')
    .argument('<scan>', 'PNG, JPEG or TIFF')
    .option('--sheet <file>', 'JSON: paper speed, stylus, and one dated minute mark')
    .addOption(
      new Option('--lines', 'list the lines and marks, undated; needs no sheet file').conflicts([
        ...stretch,
        'marks',
      ]),
    )
    .addOption(new Option('--marks', 'list every minute mark with its time').conflicts(stretch))
    .option('--from <time>', 'start of the stretch to read, UTC', utcTime)
    .option('--to <time>', 'its end, UTC', utcTime)
    .option('--envelope', 'give the extremes within each step, not the trace')
    .option('--step-s <seconds>', 'step of the envelope (default: 1)', stepSeconds);
  const abilities = { isHeavy: true, extensions: WAVEFORM_EXTENSIONS };
  reporting<Options, [string]>(subcommand, abilities, (terminal, options, path) => {
    const misuse = (message: string): never =>
      subcommand.error(`error: ${message}`, { exitCode: 2 });
    const { sheet, lines, marks, envelope, from, to, stepS, out = '' } = options;
    if ((lines || marks || envelope) && WAVEFORM_EXTENSIONS.includes(extensionOf(out))) {
      misuse('only a trace can be written as SAC or miniSEED');
    }
    if (lines) return listLines(terminal, path);
    if (sheet === undefined) return misuse("required option '--sheet <file>' not specified");
    const files = (): Files => ({ scan: terminal.file(path), sheet: terminal.file(sheet) });
    if (marks) return listMarks(terminal, files());
    if (from === undefined || to === undefined) return misuse('give --marks, or --from and --to');
    if (stepS !== undefined && !envelope) misuse('--step-s goes with --envelope');
    const asked = { ...files(), fromUs: from, toUs: to };
    return envelope ? listEnvelope(terminal, asked, stepS ?? 1) : listTrace(terminal, asked);
  });
}

function stepSeconds(written: string): number {
  const stepS = anyNumber(written);
  if (stepS < 0.05 || stepS > 600) throw new InvalidArgumentError('Give from 0.05 to 600 seconds.');
  return stepS;
}

function inIso(spans: readonly TimeSpan[]): { from: string; to: string }[] {
  return spans.map(({ fromUs, toUs }) => ({ from: formatIso(fromUs, 3), to: formatIso(toUs, 3) }));
}

async function listLines(terminal: Terminal, path: string): Promise<Report> {
  const survey = await terminal.run(scanCommands['scan.lines'], { scan: terminal.file(path) });
  const rows = survey.lines.flatMap(({ marks }, line) =>
    marks.map(({ x, y, lengthPx }) => [line + 1, x, y, lengthPx]),
  );
  const title = `${survey.lines.length} lines, with a mark every ${survey.minutePx} px`;
  return {
    json: survey,
    tables: () => [{ title, columns: ['line', 'x', 'y', 'length_px'], rows }],
  };
}

async function listMarks(terminal: Terminal, files: Files): Promise<Report> {
  const { warnings, ...found } = await terminal.run(scanCommands['scan.marks'], files);
  terminal.warn(warnings);
  const marks = found.marks.map(({ timeUs, x, y, isSeen }) => ({
    time: formatIso(timeUs, 3),
    x,
    y,
    isSeen,
  }));
  const earthquakes = inIso(found.earthquakes);
  return {
    json: {
      marks,
      earthquakes,
      minutePx: found.minutePx,
      lines: found.lines.map((baseline) => ({ baseline })),
    },
    tables: () => [
      {
        columns: ['time', 'x', 'y', 'seen'],
        rows: marks.map(({ time, x, y, isSeen }) => [time, x, y, isSeen ? 'yes' : 'no']),
      },
      {
        title: 'Likely earthquakes',
        columns: ['from', 'to'],
        rows: earthquakes.map(({ from, to }) => [from, to]),
      },
    ],
  };
}

async function listEnvelope(
  terminal: Terminal,
  asked: Files & TimeSpan,
  stepS: number,
): Promise<Report> {
  const { rows, uncertain, warnings } = await terminal.run(scanCommands['scan.envelope'], {
    ...asked,
    stepS,
  });
  terminal.warn(warnings);
  const envelope = rows.map(({ timeUs, upperMm, lowerMm }) => ({
    time: formatIso(timeUs),
    upperMm,
    lowerMm,
  }));
  return {
    json: { envelope, uncertain: inIso(uncertain) },
    tables: () => [
      { columns: ['time', 'upper_mm', 'lower_mm'], rows: envelope.map(Object.values) },
    ],
  };
}

async function listTrace(terminal: Terminal, asked: Files & TimeSpan): Promise<Report> {
  const found = await terminal.run(scanCommands['scan.trace'], asked);
  const { startUs, samplingRateHz, deflectionMm, uncertain, pivotOffset } = found;
  terminal.warn(found.warnings);
  const trace = paperTrace(found, found.station, found.component);
  const bytesOf = ({ bytes, warnings }: WrittenBytes): Uint8Array => {
    terminal.warn(warnings);
    return bytes;
  };
  const rowOf = (valueMm: number, at: number): (string | number)[] => {
    const timeUs = addSeconds(startUs, at / samplingRateHz);
    return [
      formatIso(timeUs),
      valueMm,
      uncertain.some((span) => holds(span, timeUs)) ? 'yes' : 'no',
    ];
  };
  return {
    json: {
      start: formatIso(startUs),
      samplingRateHz,
      deflectionMm,
      uncertain: inIso(uncertain),
      pivotOffset,
    },
    tables: () => [
      { columns: ['time', 'deflection_mm', 'uncertain'], rows: deflectionMm.map(rowOf) },
    ],
    files: { sac: () => bytesOf(writeSac(trace)), mseed: () => bytesOf(writeMiniseed([trace])) },
  };
}
