import { deflateSync, inflateSync } from 'node:zlib';
import { hashText, type Records } from '../records';

/**
 * The steps that made a record, or a part of one, what it is. Each list has more than one where
 * two campaigns came to the same on their own.
 */
export type Version = Readonly<{ born: string[]; edited: string[]; renamed?: string }>;

export type Heritage = Readonly<{
  /** They name the record in every campaign that has had it, whatever its id. */
  names: string[];
  whole: Version;
  /** A part that is not listed is as the record was born. */
  parts: Record<string, Version>;
}>;

/** Stands for the whole record among the keys of its parts. */
export const WHOLE = '';

/** What a step did to the record at a position. Making a record and deleting one need no entry. */
export type Entry =
  | [kind: 'edited' | 'added', position: number, keys: string[]]
  | [kind: 'renamed', position: number, keys: [from: string, to: string][]]
  | [kind: 'replaced', position: number, formerPosition: number]
  | [kind: 'inherited', position: number, heritage: Heritage];

/** What a merge teaches. A mark is a record's name and a step that changed it. */
export type Lesson = Readonly<{
  steps: string[];
  /** Changes in those steps that clashed, and were not taken. */
  declined: string[];
  /** Those that the other campaign had itself declined, and so could not hand on. */
  missed: string[];
}>;

export type Log = { entries: Entry[]; lesson?: Lesson; takesBack?: number[] };

/** One saved change, undo or redo. The records up to `lastPosition` were made by it or before. */
export type Step = Readonly<{ number: number; uid: string; lastPosition: number; log: Log }>;

export function lastPosition(records: Records): number {
  return records.sql("SELECT seq FROM sqlite_sequence WHERE name = 'records'").get()?.seq ?? 0;
}

export function appendStep(records: Records, uid: string, action: number | null, log: Log): void {
  records
    .sql('INSERT INTO steps (uid, action, last_position, log) VALUES (?, ?, ?, ?)')
    .run(uid, action, lastPosition(records), deflateSync(JSON.stringify(log)));
}

/** For a campaign that had none. It is named by the records, so copies that are upgraded apart share it. */
export function beginLineage(records: Records): void {
  if (records.sql('SELECT 1 FROM steps').get()) return;
  const rows = records.sql('SELECT position, collection, id, hash FROM records ORDER BY position');
  appendStep(records, hashText(JSON.stringify(rows.all())), null, { entries: [] });
}

/** The steps that an undo or redo of the action takes back. They are no longer the action's. */
export function releaseSteps(records: Records, action: number): number[] {
  const rows = records.sql('UPDATE steps SET action = NULL WHERE action = ? RETURNING number');
  return rows.all(action).map(({ number }) => number);
}

export function readSteps(records: Records): Step[] {
  return records
    .sql('SELECT number, uid, last_position AS lastPosition, log FROM steps ORDER BY number')
    .all()
    .map((row) => ({ ...row, log: JSON.parse(inflateSync(row.log).toString()) }));
}
