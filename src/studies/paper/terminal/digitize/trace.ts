import { format, parse } from 'node:path';
import type { Paper } from '#core/paper';
import { totalSeconds, type TimeSpan } from '#core/spans';
import { formatIso, secondsBetween } from '#core/time';
import { sampleTimeUs, traceEndUs, type Trace } from '#core/trace';
import { writeCsv } from '#formats/table/csv-writer';
import { maskTable, sampleStates, writeMaskCsv } from '#formats/waveform/mask';
import { writeMiniseed } from '#formats/waveform/miniseed/write';
import { writeSac } from '#formats/waveform/sac-writer';
import type { WrittenBytes } from '#formats/waveform/written';
import { fixed, writeFile, type Cell, type Report, type Table } from '#terminal/report';
import type { Terminal } from '#terminal/terminal';
import { scanCommands } from '../../from-files';
import { paperTrace } from '../../method/record/paper-trace';
import { paperOf } from '../../method/record/traced-record';
import { inIso, type Files } from './files';

const COLUMNS = ['time', 'deflection_mm', 'uncertain'];
/** A longer trace, or a whole sheet, is summed up on the screen, and has its rows only in a CSV. */
const LONGEST_LISTED_S = 121 * 60;
const CSV_BATCH_ROWS = 100_000;

export async function listTrace(
  terminal: Terminal,
  asked: Files & Partial<TimeSpan>,
  out: string,
): Promise<Report> {
  const found = await terminal.run(scanCommands['scan.trace'], asked);
  const { startUs, samplingRateHz, deflectionMm, uncertain, unseen, highestHz, pivotOffset } =
    found;
  terminal.warn(found.warnings);
  const paper = paperOf(found, highestHz);
  const trace = paperTrace(found, found.station, found.component, paper);
  const states = sampleStates(trace, paper);
  const rowsOf = (first: number, end?: number): Cell[][] =>
    deflectionMm
      .slice(first, end)
      .map((valueMm, at) => [
        formatIso(sampleTimeUs(trace, first + at)),
        valueMm,
        states[first + at] ? 'yes' : 'no',
      ]);
  const withMaskBeside = ({ bytes, warnings }: WrittenBytes): Uint8Array => {
    terminal.warn(warnings);
    const { dir, name } = parse(out);
    writeFile(format({ dir, name, ext: '.mask.csv' }), writeMaskCsv(paper));
    return bytes;
  };
  const isWhole = asked.fromUs === undefined && asked.toUs === undefined;
  const isLong = isWhole || secondsBetween(startUs, traceEndUs(trace)) > LONGEST_LISTED_S;
  return {
    json: {
      start: formatIso(startUs),
      samplingRateHz,
      deflectionMm,
      uncertain: inIso(uncertain),
      unseen: inIso(unseen),
      highestHz,
      pivotOffset,
    },
    tables: () => (isLong ? summary(trace, paper) : [{ columns: COLUMNS, rows: rowsOf(0) }]),
    files: {
      sac: () => withMaskBeside(writeSac(trace)),
      mseed: () => withMaskBeside(writeMiniseed([trace])),
      csv: () => csvInBatches(deflectionMm.length, rowsOf),
    },
  };
}

function summary(trace: Trace, paper: Paper): Table[] {
  const cells = {
    start: formatIso(trace.startUs),
    end: formatIso(traceEndUs(trace)),
    sampling_rate_hz: trace.samplingRateHz,
    highest_hz: paper.highestHz,
    unsure_s: fixed(totalSeconds(paper.unsure), 1),
    of_which_unseen_s: fixed(totalSeconds(paper.unseen), 1),
  };
  const title = 'Traced from paper. --out or --json gives its samples.';
  return [
    { title, columns: Object.keys(cells), rows: [Object.values(cells)] },
    { title: 'Unsure stretches', ...maskTable(paper) },
  ];
}

/** A day's rows at once would take a gigabyte. */
function csvInBatches(count: number, rowsOf: (first: number, end: number) => Cell[][]): Uint8Array {
  const batches: Buffer[] = [];
  for (let first = 0; first < count; first += CSV_BATCH_ROWS) {
    const csv = writeCsv(COLUMNS, rowsOf(first, first + CSV_BATCH_ROWS));
    batches.push(Buffer.from(first === 0 ? csv : csv.slice(csv.indexOf('\n') + 1)));
  }
  return Buffer.concat(batches);
}
