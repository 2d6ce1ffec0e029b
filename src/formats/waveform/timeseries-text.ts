import { parseIso, type TimeUs } from '#core/time';
import { sampleIndexAt, traceId, type Trace } from '#core/trace';
import { splitLines } from '../text/decode';
import { decimal } from './fields';
import type { Findings } from './findings';
import { fieldNames, problems } from './messages';
import { samplesOf } from './words';

type Heading = Omit<Trace, 'samples'>;
type Run = { startUs: TimeUs; values: number[] };

const HEADING = /^\s*TIMESERIES\s/i;
const FIRST_HEADING = /^[ \t]*TIMESERIES[ \xa0][^\n]*,[ \t\xa0]*(SLIST|TSPAIR)\b/im;

export function timeSeriesLayout(head: string): 'slist' | 'tspair' | null {
  const layout = FIRST_HEADING.exec(head)?.[1].toLowerCase();
  return layout === 'slist' || layout === 'tspair' ? layout : null;
}

/** SLIST and TSPAIR, the text that EarthScope's services and ObsPy write. */
export function readTimeSeries(content: string, findings: Findings): Trace[] {
  const lines = splitLines(content);
  const starts = lines.flatMap((line, index) => (HEADING.test(line) ? [index] : []));
  return starts.flatMap((start, index) =>
    readSection(lines.slice(start, starts[index + 1]), start + 1, findings),
  );
}

function readSection(lines: readonly string[], firstLine: number, findings: Findings): Trace[] {
  const fields = lines[0].replace(HEADING, '').split(',');
  const [name, count = '', rate = '', time = '', layout = '', , unit] = fields.map((field) =>
    field.trim(),
  );
  const id = idOf(name);
  const startUs = parseIso(time.toUpperCase());
  if (startUs === null) {
    findings.warn(problems.badField(id, fieldNames.time), firstLine);
    return [];
  }
  const details = unit && !/^counts?$/i.test(unit) ? { unit } : undefined;
  const heading = { id, startUs, samplingRateHz: decimal(rate.split(/\s/)[0]), details };
  const warn = (index: number): void =>
    findings.warn(problems.badSample(id, lines[index].trim()), firstLine + index);
  const runs = /TSPAIR/i.test(layout)
    ? readPairs(lines, heading, warn)
    : [{ startUs, values: readList(lines, warn) }];
  const found = runs.reduce((total, { values }) => total + values.length, 0);
  const declared = decimal(count.split(/\s/)[0]);
  if (found < declared) findings.warn(problems.cutShort(id, found, declared), firstLine);
  if (found > declared) findings.warn(problems.extraSamples(id, found, declared), firstLine);
  return runs.map((run) => ({ ...heading, startUs: run.startUs, samples: samplesOf(run.values) }));
}

/** NET_STA_LOC_CHA and a quality letter, or an FDSN source identifier. */
function idOf(name: string): string {
  const [network, station, location, ...rest] = name.replace(/^FDSN:/, '').split('_');
  const channel = rest.length >= 3 ? rest.slice(0, 3).join('') : rest[0];
  return traceId({ network, station, location, channel });
}

/** Ends at a line that cannot be read, because the times of what follows are then unknown. */
function readList(lines: readonly string[], warn: (index: number) => void): number[] {
  const values: number[] = [];
  for (let index = 1; index < lines.length; index++) {
    for (const token of lines[index].match(/\S+/g) ?? []) {
      const value = decimal(token);
      if (Number.isNaN(value) && !/^[+-]?nan$/i.test(token)) {
        warn(index);
        return values;
      }
      values.push(value);
    }
  }
  return values;
}

function readPairs(
  lines: readonly string[],
  heading: Heading,
  warn: (index: number) => void,
): Run[] {
  const runs: Run[] = [];
  for (let index = 1; index < lines.length; index++) {
    const words = lines[index].match(/\S+/g);
    if (!words) continue;
    const value = decimal(words.pop());
    const timeUs = parseIso(words.join(' ').toUpperCase());
    if (timeUs === null || Number.isNaN(value)) warn(index);
    else addTimed(runs, timeUs, value, heading.samplingRateHz);
  }
  return runs;
}

/** A sample more than half an interval from when it is due starts a new run. */
export function addTimed(runs: Run[], timeUs: TimeUs, value: number, samplingRateHz: number): void {
  const run = runs.at(-1);
  const index = run ? sampleIndexAt({ startUs: run.startUs, samplingRateHz }, timeUs) : NaN;
  if (run && Math.abs(index - run.values.length) <= 0.5) run.values.push(value);
  else runs.push({ startUs: timeUs, values: [value] });
}
