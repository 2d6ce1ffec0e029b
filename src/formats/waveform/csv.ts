import Papa from 'papaparse';
import { InputError } from '#core/problem';
import { addSeconds, formatIso, parseIso, secondsBetween, type TimeUs } from '#core/time';
import { sampleTimeUs, type Trace } from '#core/trace';
import { removeFormulaGuard, writeCsv } from '../table/csv-writer';
import { decimal } from './fields';
import type { Findings } from './findings';
import {
  paperDetails,
  paperOfNote,
  SAMPLE_STATES,
  sampleStates,
  type PaperNote,
  type SampleState,
} from './mask';
import { problems } from './messages';
import { addTimed } from './timeseries-text';
import { samplesOf } from './words';

type Layout = Readonly<{ line: number; delimiter: string; places: number[] }>;
type Channel = {
  id: string;
  samplingRateHz: number;
  runs: { startUs: TimeUs; values: number[] }[];
  /** One for each run of rows that say the same of their paper. */
  notes: (PaperNote & { fromUs: TimeUs; toUs: TimeUs })[];
};

const COLUMNS = ['id', 'sampling_rate_hz', 'time', 'value'];
/** Only a file that holds a trace of paper has them. */
const PAPER_COLUMNS = ['paper', 'highest_hz'];
/** About 130 MB of text. */
const MAX_CSV_SAMPLES = 2_000_000;
const MOST_TITLE_LINES = 10;

/** One row a sample. Every row is complete, so rows can be filtered in a spreadsheet. */
export function writeWaveformCsv(traces: readonly Trace[]): string {
  const count = traces.reduce((total, { samples }) => total + samples.length, 0);
  if (count > MAX_CSV_SAMPLES) throw new InputError(problems.tooManySamples(MAX_CSV_SAMPLES));
  const hasPaper = traces.some(({ details }) => details?.paper);
  const rows = traces.flatMap((trace) => {
    const paper = trace.details?.paper;
    const states = paper && sampleStates(trace, paper);
    return Array.from(trace.samples, (value, index) => [
      trace.id,
      trace.samplingRateHz,
      formatIso(sampleTimeUs(trace, index), 6),
      value,
      ...(hasPaper ? [states ? SAMPLE_STATES[states[index]] : null, paper?.highestHz ?? null] : []),
    ]);
  });
  return writeCsv(hasPaper ? [...COLUMNS, ...PAPER_COLUMNS] : COLUMNS, rows);
}

export function isWaveformCsv(head: string): boolean {
  return layoutOf(head) !== null;
}

export function readWaveformCsv(content: string, findings: Findings): Trace[] {
  const layout = layoutOf(content);
  if (!layout) throw findings.refusal(problems.unknownFormat);
  const { delimiter, places } = layout;
  const channels = new Map<string, Channel>();
  let line = 0;
  const step = ({ data }: { data: string[] }): void => {
    if (++line <= layout.line || data.every((cell) => cell.trim() === '')) return;
    const [name, rate, time, written, state, highest] = places.map(
      (place) => data[place]?.trim() ?? '',
    );
    const id = removeFormulaGuard(name);
    const [samplingRateHz, value, highestHz] = [rate, written, highest].map((cell) =>
      decimal(cell.replace(',', '.')),
    );
    const timeUs = timeOf(time);
    const isSound = id.split('.').length === 4 && samplingRateHz > 0 && !Number.isNaN(value);
    if (timeUs === null || !isSound)
      return findings.warn(problems.badSample(id, data.join(delimiter)), line);
    const key = `${samplingRateHz} ${id}`;
    const channel = channels.get(key) ?? { id, samplingRateHz, runs: [], notes: [] };
    channels.set(key, channel);
    addTimed(channel.runs, timeUs, value, samplingRateHz);
    if (!state && !highest) return;
    const known = SAMPLE_STATES.find((word) => word === state.toLowerCase());
    if (!known) findings.warn(problems.unknownState(state), line);
    addNote(channel, timeUs, known ?? 'unsure', highestHz);
  };
  Papa.parse<string[]>(content, { delimiter, newline: '\n', step });
  return [...channels.values()].flatMap(({ id, samplingRateHz, runs, notes }) => {
    const details = paperDetails(
      notes.map(({ fromUs, toUs, ...note }) => paperOfNote(note, { fromUs, toUs })),
    );
    return runs.map(({ startUs, values }) => ({
      id,
      startUs,
      samplingRateHz,
      samples: samplesOf(values),
      details,
    }));
  });
}

function addNote(
  { notes, samplingRateHz }: Channel,
  fromUs: TimeUs,
  state: SampleState,
  limitHz: number,
): void {
  const highestHz = limitHz > 0 ? limitHz : null;
  const toUs = addSeconds(fromUs, 1 / samplingRateHz);
  const last = notes.at(-1);
  const follows = last && Math.abs(secondsBetween(last.toUs, fromUs)) * samplingRateHz < 0.5;
  if (follows && last.state === state && last.highestHz === highestHz) last.toUs = toUs;
  else notes.push({ state, highestHz, fromUs, toUs });
}

/** ISO 8601, in UTC unless it has an offset. */
function timeOf(written: string): TimeUs | null {
  const [zone = '', sign, hours = 0, minutes = 0] = /([+-])(\d\d):?(\d\d)$/.exec(written) ?? [];
  const localUs = parseIso(
    written
      .slice(0, written.length - zone.length)
      .toUpperCase()
      .replace(',', '.'),
  );
  const offsetS = (sign === '-' ? -60 : 60) * (60 * Number(hours) + Number(minutes));
  return localUs === null ? null : addSeconds(localUs, -offsetS);
}

function layoutOf(content: string): Layout | null {
  for (const [index, row] of content.split('\n', MOST_TITLE_LINES).entries()) {
    for (const delimiter of ',;\t|') {
      const names = row
        .split(delimiter)
        .map((cell) => cell.replaceAll('"', '').trim().toLowerCase().replace(/[ -]/g, '_'));
      const places = [...COLUMNS, ...PAPER_COLUMNS].map((column) => names.indexOf(column));
      if (COLUMNS.every((column) => names.includes(column)))
        return { line: index + 1, delimiter, places };
    }
  }
  return null;
}
