import { writeCsv } from '#formats/table/csv-writer';

/** Why a run's numbers may not hold. A sound run has none, so its tables read back with no column left over. */
export type Doubts = Readonly<{ stale?: 'yes'; ending?: 'diverged' }>;

/** CSV with a last column for each doubt. */
export function writeWithDoubts(
  columns: readonly string[],
  rows: readonly (readonly (string | number | null)[])[],
  doubts: Doubts,
): string {
  const said = Object.values(doubts);
  return writeCsv(
    [...columns, ...Object.keys(doubts)],
    rows.map((row) => [...row, ...said]),
  );
}
