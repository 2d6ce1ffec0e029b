import { axialMean, leadingSector, ROSE_SECTOR_DEG, roseCounts } from '../method/axial';

type Cell = string | number | null;
type Measured = Readonly<{ answer: { fastDeg: number }; isStale: boolean }>;
export type Rose = Readonly<{ name: Cell[]; splits: readonly Measured[] }>;

/** A row for each sector, with the figures of its whole rose. `nameColumns` head each rose's name. */
export function roseTable(
  nameColumns: string[],
  roses: readonly Rose[],
): { columns: string[]; rows: Cell[][] } {
  return {
    columns: [
      ...nameColumns,
      'sector_from_deg',
      'count',
      'mean_deg',
      'spread_deg',
      'total',
      'stale_count',
      'leading_from_deg',
      'leading_share',
      'leading_mean_deg',
    ],
    rows: roses.flatMap(({ name, splits }) => {
      const directionsDeg = splits.map(({ answer }) => answer.fastDeg);
      const mean = axialMean(directionsDeg);
      const leading = leadingSector(directionsDeg);
      const whole = [
        mean?.meanDeg ?? null,
        mean?.spreadDeg ?? null,
        splits.length,
        splits.filter(({ isStale }) => isStale).length,
        ...(leading ? [leading.fromDeg, leading.share, leading.meanDeg] : [null, null, null]),
      ];
      return roseCounts(directionsDeg).map((count, sector) => [
        ...name,
        sector * ROSE_SECTOR_DEG,
        count,
        ...whole,
      ]);
    }),
  };
}
