import type { SeismicEvent } from '#core/event';
import { groupBy } from '#core/lists';
import type { Reading } from '#core/reading';
import { terms } from '#core/terms';
import { addSeconds, formatIso } from '#core/time';
import { optional, required, type Row, type Table } from '../column';
import { numberCell, UNITS } from '../number-cells';
import { bestFit, openSheets, readSheets, type TableSource } from '../table-reader';
import { writeTable } from '../table-writer';
import { timeCell, timeColumn } from '../time-cells';
import { choiceCell, flagCell, nameCell } from '../word-cells';
import type { ReadOptions } from '../../text/options';
import {
  durationCell,
  onsetCell,
  phaseCell,
  polarityCell,
  UNTRUSTED_CLOCK_CODE,
  weightCodeCell,
} from './cells';
import { eventColumn, stationColumn } from './common';
import { problems } from './messages';
import { picksOfWideRow, widePicksTable } from './wide-picks';

const LIKE_WEIGHT = /^[0-49]?$/;
const amplitudeCell = numberCell({ min: 0 });

export const picksTable = {
  title: terms.picks,
  implied: ['pick', 'arrival', 'phase'],
  readsOther: (_: string, cells: string[]) => cells.every((cell) => LIKE_WEIGHT.test(cell)),
  columns: {
    event: eventColumn,
    station: stationColumn,
    phase: required(phaseCell, [
      'phase',
      'fase',
      'phase name',
      'phase type',
      'phase hint',
      'onda',
      'wave',
      'wave type',
    ]),
    timeUs: timeColumn([
      'time',
      'arrival time',
      'pick time',
      'phase time',
      'arrival',
      'hora de llegada',
      'llegada',
      'arribo',
    ]),
    weightCode: optional(weightCodeCell, ['weight', 'weight code', 'peso', 'wt', 'wgt']),
    onset: optional(onsetCell, ['onset', 'inicio']),
    polarity: optional(polarityCell, [
      'polarity',
      'polaridad',
      'first motion',
      'primer movimiento',
    ]),
    isExcluded: optional(flagCell, ['excluded', 'excluida']),
    isClockUntrusted: optional(flagCell, [
      'clock_untrusted',
      's-p only',
      'solo s-p',
      'reloj dudoso',
    ]),
    amplitudeUnit: optional(choiceCell({ mm: '', nm: '', counts: 'cuentas' }), [
      'amplitude_unit',
      'unidad de amplitud',
    ]),
    amplitudeNm: optional(amplitudeCell, ['amplitude_nm', 'amplitud nm']),
    amplitudeCounts: optional(amplitudeCell, ['amplitude_counts', 'amplitud cuentas']),
    amplitude: optional(numberCell({ min: 0, units: UNITS.mm }), ['amplitude', 'amplitud']),
    periodS: optional(durationCell, ['period_s', 'period', 'periodo']),
    uncertaintyS: optional(durationCell, ['uncertainty_s', 'uncertainty', 'incertidumbre']),
    durationS: optional(durationCell, ['duration_s', 'duration', 'duración', 'coda duration']),
    codaEndUs: optional(timeCell, ['coda_end', 'fin de coda']),
    source: optional(choiceCell({ paper: 'papel', digital: '', automatic: 'automática' }), [
      'read_on',
    ]),
    channel: optional(nameCell, ['channel', 'canal']),
  },
};
type FullRow = Row<typeof picksTable.columns>;
type PickRow = Partial<FullRow> & Pick<FullRow, 'line' | 'event' | 'station' | 'phase' | 'timeUs'>;

/** A row a pick; or, in a file with no such table, a row a station. */
async function readPickRows(
  source: TableSource,
  options: ReadOptions,
): Promise<{ file: string; rows: PickRow[] }> {
  const sheets = 'bytes' in source ? await openSheets(source, options) : [source];
  const holds = (table: Table): boolean =>
    sheets.some((sheet) => bestFit(sheet, table)?.header.missing.length === 0);
  if (holds(picksTable) || !holds(widePicksTable))
    return readSheets(source.name, sheets, picksTable, options);
  const { file, rows } = readSheets(source.name, sheets, widePicksTable, options);
  return { file, rows: rows.flatMap(picksOfWideRow) };
}

/** Events in the order of their first pick, each with its readings. */
export async function readPicks(
  source: TableSource,
  options: ReadOptions = {},
): Promise<SeismicEvent[]> {
  const { file, rows } = await readPickRows(source, options);
  const later = rows.filter(({ phase }) => !phase.phase);
  if (later.length > 0) {
    options.warn?.({ ...problems.laterPhases(later.length), place: { file, line: later[0].line } });
  }
  const likeWeights = titleLikeWeights(rows);
  if (likeWeights) options.warn?.({ ...problems.unreadWeights(likeWeights), place: { file } });
  const overtaken = overtakenBranches(rows);
  for (const row of overtaken) row.isExcluded = true;
  if (overtaken.length > 0) {
    options.warn?.({
      ...problems.overtaken(overtaken.length),
      place: { file, line: overtaken[0].line },
    });
  }
  return [...groupBy(rows, ({ event }) => event)].map(([id, picks]) => {
    const readings: Reading[] = [];
    for (const pick of picks) addReadings(pick, readings);
    return { id, readings };
  });
}

/** In a table without weights, another column that could be they. Its sense is unknown, so it is not taken. */
function titleLikeWeights(rows: PickRow[]): string | undefined {
  if (rows.some(({ weightCode }) => weightCode !== undefined)) return undefined;
  const titles = new Set(rows.flatMap(({ extra }) => Object.keys(extra ?? {})));
  return [...titles].find((title) =>
    rows.every(({ extra }) => LIKE_WEIGHT.test(extra?.[title] ?? '')),
  );
}

/** Where a station has both Pn and Pg, or Sn and Sg, only the earlier is a first arrival. */
function overtakenBranches(rows: PickRow[]): PickRow[] {
  if (!rows.some(({ phase }) => phase.branch)) return [];
  const groups = groupBy(
    rows,
    ({ event, station, phase }) => `${event}\n${station}\n${phase.phase}`,
  );
  return [...groups.values()].flatMap((group) => {
    const [first, ...later] = group.sort((one, other) => one.timeUs - other.timeUs);
    return later.filter(({ phase }) => phase.branch !== first.phase.branch);
  });
}

function addReadings(row: PickRow, readings: Reading[]): void {
  const { station, timeUs, weightCode = 0 } = row;
  const { phase, onset = row.onset, polarity = row.polarity } = row.phase;
  if (!phase) return;
  const isCode9 = weightCode === UNTRUSTED_CLOCK_CODE;
  const reading: Reading = { station, phase, timeUs, weightCode: isCode9 ? 0 : weightCode };
  if (row.isExcluded) reading.isExcluded = true;
  if (isCode9 || row.isClockUntrusted) reading.isClockUntrusted = true;
  if (onset) reading.onset = onset;
  if (polarity && polarity !== 'unknown') reading.polarity = polarity;
  const value = row.amplitudeNm || row.amplitudeCounts || row.amplitude;
  if (value) {
    const unit = row.amplitudeNm
      ? 'nm'
      : row.amplitudeCounts
        ? 'counts'
        : (row.amplitudeUnit ?? 'mm');
    reading.amplitude = { value, unit, ...(row.periodS ? { periodS: row.periodS } : {}) };
  }
  if (row.uncertaintyS) reading.uncertaintyS = row.uncertaintyS;
  if (row.source) reading.source = row.source;
  if (row.channel) reading.channel = row.channel;
  if (row.extra) reading.extra = row.extra;
  readings.push(reading);

  // A duration counts from P, wherever else the table repeats it.
  if (phase !== 'P') return;
  const codaEndUs = row.codaEndUs ?? (row.durationS ? addSeconds(timeUs, row.durationS) : null);
  if (codaEndUs !== null)
    readings.push({ station, phase: 'coda', timeUs: codaEndUs, weightCode: 0 });
}

export function writePicks(events: readonly SeismicEvent[]): string {
  return writeTable(
    events.flatMap(({ id, readings }) => readings.map((reading) => ({ id, ...reading }))),
    {
      event: ({ id }) => id,
      station: ({ station }) => station,
      phase: ({ phase }) => phase,
      time: ({ timeUs }) => formatIso(timeUs),
      weight: ({ weightCode }) => weightCode,
    },
    {
      onset: ({ onset }) => onset,
      polarity: ({ polarity }) => polarity,
      excluded: ({ isExcluded }) => (isExcluded ? 'yes' : null),
      clock_untrusted: ({ isClockUntrusted }) => (isClockUntrusted ? 'yes' : null),
      amplitude: ({ amplitude }) => amplitude?.value,
      amplitude_unit: ({ amplitude }) => amplitude?.unit,
      period_s: ({ amplitude }) => amplitude?.periodS,
      uncertainty_s: ({ uncertaintyS }) => uncertaintyS,
      read_on: ({ source }) => source,
      channel: ({ channel }) => channel,
    },
    ({ extra }) => extra,
    { stale: ({ isStale }) => (isStale ? 'yes' : null) },
  );
}
