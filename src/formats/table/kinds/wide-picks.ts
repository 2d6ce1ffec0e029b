import { terms } from '#core/terms';
import { optional, withGaps, type Row } from '../column';
import { namedTimeColumn } from '../time-cells';
import { durationCell, polarityCell, weightCodeCell } from './cells';
import { eventColumn, stationColumn } from './common';

const namesOf = (phase: string, ...words: string[]): string[] =>
  words.flatMap((word) => [`${phase} ${word}`, `${word} ${phase}`]);

/** Picks as a notebook has them: a row for each station, with P and S side by side. */
export const widePicksTable = {
  title: terms.picks,
  implied: ['pick', 'arrival', 'phase', 'wave'],
  columns: {
    event: eventColumn,
    station: stationColumn,
    pUs: withGaps(namedTimeColumn([...namesOf('p', 'time', 't'), 'p'])),
    sUs: {
      ...withGaps(namedTimeColumn([...namesOf('s', 'time', 't'), 's'])),
      need: 'nothing' as const,
    },
    pCode: optional(weightCodeCell, [...namesOf('p', 'weight', 'w'), 'weight']),
    sCode: optional(weightCodeCell, namesOf('s', 'weight', 'w')),
    polarity: optional(polarityCell, ['polarity', 'p polarity', 'first motion']),
    durationS: optional(durationCell, ['duration_s', 'duration', 'coda duration']),
  },
};

/** The picks of one such row, as rows of the usual table. */
export function picksOfWideRow(row: Row<typeof widePicksTable.columns>) {
  const { pUs, sUs, pCode, sCode, polarity, durationS, ...shared } = row;
  const p = { phase: { phase: 'P' as const }, weightCode: pCode, polarity, durationS };
  const s = { phase: { phase: 'S' as const }, weightCode: sCode };
  return [
    ...(pUs === undefined ? [] : [{ ...shared, ...p, timeUs: pUs }]),
    ...(sUs === undefined ? [] : [{ ...shared, ...s, timeUs: sUs }]),
  ];
}
