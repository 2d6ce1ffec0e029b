import { summariseGroup, type GroupSummary } from '#core/student-t';

export const AVERAGED = ['mohoKm', 'conradKm', 'qsEqual', 'qsDouble'] as const;
export type Averaged = (typeof AVERAGED)[number];

/** A station's results as a paper tables them, whether computed here or imported. */
export type StationFigures = Readonly<
  { station: string } & Record<Averaged | 'mohoErrorKm' | 'conradErrorKm', number | null>
>;
export type CountedStation = StationFigures & Readonly<{ isLeftOut: boolean }>;

/** Null where no station in use has that figure. */
export type StationMeans = Record<Averaged, GroupSummary | null>;

/** Plain means, in which a station counts once however many readings it has. */
export function meansOverStations(stations: readonly CountedStation[]): StationMeans {
  const used = stations.filter(({ isLeftOut }) => !isLeftOut);
  const meanOf = (name: Averaged): GroupSummary | null =>
    summariseGroup(used.flatMap((one) => one[name] ?? []));
  return {
    mohoKm: meanOf('mohoKm'),
    conradKm: meanOf('conradKm'),
    qsEqual: meanOf('qsEqual'),
    qsDouble: meanOf('qsDouble'),
  };
}
