import { InvalidArgumentError, type Command as Program } from 'commander';
import type { Band } from '#campaign/event-records/method/band';
import type { Problem } from '#core/problem';
import { addSeconds, formatIso, secondsBetween, type TimeUs } from '#core/time';
import { frequencyBand, numberBetween, utcTime, wholeNumber } from '#terminal/arguments';
import { fixed, type Report } from '#terminal/report';
import { reporting } from '#terminal/terminal';
import { measureSplitFiles } from './from-files';
import { REACH_S } from './method/motion';
import { MAX_DELAY_S, splitSettingsSchema, type PhaseLengths } from './method/settings';
import type { Splitting } from './method/split';

type Options = Readonly<{ sTime: TimeUs }> &
  Partial<{
    band: Band;
    maxDelayS: number;
    window: TimeUs[];
    phaseWindowsS: PhaseLengths;
    filterOrder: number;
    zeroPhase: true;
    northDeg: number;
    responses: string[];
    sensor: string;
  }>;

const NOT_MEASURED = { fastDeg: null, delayS: null };

export function addSplit(program: Program): void {
  const subcommand: Program = program
    .command('split')
    .description('measure the shear-wave splitting of one three-component record')
    .argument('<waveforms...>', 'waveform files')
    .requiredOption('--s-time <time>', 'S arrival, UTC', utcTime)
    .option('--band <lo-hi>', 'band in Hz (default: about the dominant frequency)', frequencyBand)
    .option(
      '--max-delay-s <s>',
      'longest delay (default: 1.5 periods, 0.25 to 1 s)',
      numberBetween(1e-3, MAX_DELAY_S),
    )
    .option('--window <from,to>', 'two UTC times (default: chosen from the S time)', twoTimes)
    .option(
      '--phase-windows-s <lo-hi>',
      "lengths of the phase method's windows (default: 1.5 to 5 periods)",
      phaseLengths,
    )
    .option('--filter-order <n>', 'poles on each side of the band (default: 2)', wholeNumber(1, 8))
    .option('--zero-phase', 'filter forward and backward')
    .option(
      '--north-deg <deg>',
      'azimuth at which the N or 1 component truly points',
      numberBetween(-360, 360),
    )
    .option('--responses <files...>', 'StationXML or the like, for the directions of the channels')
    .option('--sensor <id>', 'a station, or NET.STA.LOC.CH, where the files hold several');

  reporting<Options, [string[]]>(subcommand, {}, async (terminal, given, paths) => {
    const edgesS = given.window?.map((timeUs) => secondsBetween(given.sTime, timeUs));
    if (edgesS?.some((edgeS) => Math.abs(edgeS) > REACH_S))
      subcommand.error(`error: the window must lie within ${REACH_S} s of the S time`);
    const { result, signal, isPaper, warnings } = await terminal.run(measureSplitFiles, {
      waveforms: paths.map((path) => terminal.file(path)),
      responses: given.responses?.map((path) => terminal.file(path)),
      sUs: given.sTime,
      sensor: given.sensor,
      northDeg: given.northDeg,
      settings: {
        ...given,
        phaseLengths: given.phaseWindowsS,
        isZeroPhase: given.zeroPhase,
        window: edgesS && { fromS: edgesS[0], toS: edgesS[1] },
      },
    });
    terminal.warn([...warnings, ...result.doubts]);
    return splitReport(
      { ...result, isPaper, varianceRatio: signal.snr, signalClass: signal.snrClass },
      given.sTime,
      warnings,
    );
  });
}

function splitReport(
  result: Splitting & { isPaper: boolean; varianceRatio: number | null; signalClass: string },
  sUs: TimeUs,
  notes: readonly Problem[],
): Report {
  const { crossSpectrum, aspectRatio } = result.methods;
  const methods = {
    ...result.methods,
    crossSpectrum: crossSpectrum ?? NOT_MEASURED,
    aspectRatio: { ...NOT_MEASURED, ...aspectRatio },
  };
  const [from, to] = [result.window.fromS, result.window.toS].map((edgeS) =>
    formatIso(addSeconds(sUs, edgeS), 3),
  );
  const cells = {
    fast_deg: fixed(result.fastDeg, 0),
    fast_error_deg: fixed(result.fastErrorDeg, 1),
    delay_s: fixed(result.delayS, 4),
    delay_error_s: fixed(result.delayErrorS, 4),
    is_null: result.isNull ? 'yes' : 'no',
    grade: result.grade,
    polarization_deg: fixed(result.polarizationDeg, 0),
    band_hz: `${result.band.lowHz}-${result.band.highHz}`,
    from,
    to,
    variance_ratio: fixed(result.varianceRatio, 1),
    signal_class: result.signalClass,
    ...(result.isPaper && { record: 'paper' }),
  };
  return {
    json: {
      ...result,
      methods,
      window: { ...result.window, from, to },
      doubts: result.doubts.map(({ text }) => text.en),
      notes: notes.map(({ text }) => text.en),
    },
    tables: () => [
      { columns: Object.keys(cells), rows: [Object.values(cells)] },
      {
        title: 'By method',
        columns: ['method', 'fast_deg', 'delay_s'],
        rows: Object.entries(methods).map(([name, { fastDeg, delayS }]) => [
          name,
          fixed(fastDeg, 0),
          fixed(delayS, 4),
        ]),
      },
    ],
  };
}

function twoTimes(written: string): TimeUs[] {
  const times = written.split(',').map(utcTime);
  if (times.length === 2 && times[0] < times[1]) return times;
  throw new InvalidArgumentError('Give the start and the end, with a comma between them.');
}

function phaseLengths(written: string): PhaseLengths {
  const [fromS, toS = fromS, ...more] = written.split(/[-–]/).map(Number);
  const { data } = splitSettingsSchema.shape.phaseLengths.safeParse({ fromS, toS });
  if (data && more.length === 0) return data;
  throw new InvalidArgumentError(
    'Give the shortest and the longest, from 0.02 to 15 s, as in 0.15-0.3.',
  );
}
