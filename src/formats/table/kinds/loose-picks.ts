import { UNUSED_WEIGHT_CODE, type Reading } from '#core/reading';
import { terms } from '#core/terms';
import type { ReadOptions } from '../../text/options';
import { optional, required, withGaps, type Row, type Table } from '../column';
import { numberCell } from '../number-cells';
import { bestFit, openSheets, readSheets, type TableSource } from '../table-reader';
import { namedTimeColumn, timeColumn } from '../time-cells';
import { nameCell } from '../word-cells';
import { durationCell, phaseCell, weightCodeCell } from './cells';
import { STATION_NAMES, withoutGaps } from './common';
import { problems } from './messages';
import { picksTable } from './picks';

/** A picker's P or S, with no event. Its score runs from 0 to 1. */
export type ScoredPick = Pick<Reading, 'station' | 'timeUs' | 'uncertaintyS' | 'polarity'> &
  Readonly<{ phase: 'P' | 'S'; score: number }>;

/** What stands for a score in a table that has only weight codes, or neither. */
const [SCORES_BY_WEIGHT, USUAL_SCORE] = [[0.9, 0.6, 0.35, 0.2], 0.7];
const SCORE_NAMES = ['score', 'probability', 'prob', 'confidence', 'probabilidad', 'puntuación'];

const scoreCell = numberCell({ min: 0, max: 1 });
const station = required(nameCell, [...STATION_NAMES, 'trace id', 'seed id', 'id']);
const { columns } = picksTable;

/** A row a pick, as PhaseNet and SeisBench write it. */
export const loosePicksTable = {
  title: terms.picks,
  implied: picksTable.implied,
  columns: {
    station,
    phase: required(phaseCell, [...columns.phase.names, 'type', 'tipo']),
    timeUs: timeColumn(['peak time', 'phase time', ...columns.timeUs.names.slice(0, -3)]),
    score: optional(scoreCell, [...SCORE_NAMES, 'phase score', 'peak value']),
    weightCode: optional(weightCodeCell, columns.weightCode.names),
    uncertaintyS: optional(durationCell, ['uncertainty_s']),
  },
};

/** A row a detection, with P and S side by side, as EQTransformer writes it. */
export const detectionsTable = {
  title: terms.picks,
  columns: {
    station,
    pUs: withGaps(namedTimeColumn(['p arrival time', 'p time'])),
    sUs: withGaps(namedTimeColumn(['s arrival time', 's time'])),
    pScore: optional(scoreCell, ['p probability', 'p score']),
    sScore: optional(scoreCell, ['s probability', 's score']),
  },
};

/** A station may be named by its code, or by an id such as NET.STA.LOC.CHA. */
export async function readLoosePicks(
  source: TableSource,
  options: ReadOptions = {},
): Promise<ScoredPick[]> {
  const sheets = 'bytes' in source ? await openSheets(source, options) : [source];
  const holds = (table: Table): boolean =>
    sheets.some((sheet) => bestFit(sheet, table)?.header.missing.length === 0);
  // Pickers write many columns that are of no use here, and that is no fault.
  const warn: ReadOptions['warn'] = (found) => {
    if (found.code !== 'unused-columns') options.warn?.(found);
  };
  if (holds(detectionsTable))
    return readSheets(source.name, sheets, detectionsTable, { ...options, warn }).rows.flatMap(
      picksOfDetection,
    );
  const { file, rows } = readSheets(source.name, sheets, loosePicksTable, { ...options, warn });
  const others = rows.filter(({ phase: { phase } }) => phase !== 'P' && phase !== 'S');
  if (others.length > 0)
    warn({ ...problems.notFirstArrivals(others.length), place: { file, line: others[0].line } });
  return rows.flatMap(pickOfRow);
}

function pickOfRow(row: Row<typeof loosePicksTable.columns>): ScoredPick[] {
  const { timeUs, weightCode = NaN, uncertaintyS } = row;
  const { phase, polarity } = row.phase;
  if ((phase !== 'P' && phase !== 'S') || weightCode === UNUSED_WEIGHT_CODE) return [];
  const score = row.score ?? SCORES_BY_WEIGHT[weightCode] ?? USUAL_SCORE;
  return [
    withoutGaps({ station: codeOf(row.station), phase, timeUs, score, uncertaintyS, polarity }),
  ];
}

function picksOfDetection(row: Row<typeof detectionsTable.columns>): ScoredPick[] {
  const both = [
    { phase: 'P', timeUs: row.pUs, score: row.pScore },
    { phase: 'S', timeUs: row.sUs, score: row.sScore },
  ] as const;
  return both.flatMap(({ phase, timeUs, score = USUAL_SCORE }) =>
    timeUs === undefined ? [] : { station: codeOf(row.station), phase, timeUs, score },
  );
}

function codeOf(id: string): string {
  return id.split('.')[1] || id;
}
