import { groupBy } from '#core/lists';
import type { Problem } from '#core/problem';
import { rejectionJson, rejectionTable, warningsOf } from '#terminal/rejections';
import { fixed, withRecordKinds, type Cell, type Report } from '#terminal/report';
import type { measureSourceFiles } from '../from-files';
import { eventSource } from '../method/event-mean';
import { problems } from '../method/messages';
import type { SourceSize } from '../method/parameters';

type Measured = Awaited<ReturnType<typeof measureSourceFiles.run>>;

const SIZE_COLUMNS = ['mw', 'corner_hz', 'moment_nm', 'radius_m', 'stress_drop_mpa'];

/** What `spectrum` prints, and what it warns of. */
export function sourceReport({
  results,
  rejections,
  settings,
  warnings,
}: Measured): Report & { warnings: Problem[] } {
  const stations = results.flatMap(({ event, station, arrivals, fits, notes, isPaper = false }) =>
    fits.map(({ spectrum, correction, estimate }) => ({
      event,
      station,
      id: spectrum.id,
      channels: spectrum.channelIds,
      ...estimate,
      distanceKm: correction.distanceKm,
      isSPicked: arrivals.isSPicked,
      isPaper,
      notes: [...notes, ...(estimate.isCornerAtEdge ? [problems.cornerAtEdge] : [])],
    })),
  );
  const events = [...groupBy(stations, ({ event }) => event)].flatMap(([event, own]) => {
    const mean = eventSource(own, settings);
    return mean ? [{ event, ...mean }] : [];
  });
  const rejected = [
    ...rejections,
    ...results.flatMap(({ event, station, refusals }) =>
      refusals.map((each) => ({ event, station, ...each })),
    ),
  ];
  const notes = stations.flatMap(({ event, id, notes: own }) =>
    own.map((problem) => ({ event, id, problem })),
  );
  return {
    warnings: [...warnings, ...warningsOf([...rejected, ...notes])],
    json: {
      stations: stations.map((row) => ({ ...row, notes: row.notes.map(({ text }) => text.en) })),
      events,
      rejected: rejected.map(rejectionJson),
      settings,
    },
    tables: () => [
      withRecordKinds(
        {
          columns: [
            'event',
            'station',
            'id',
            ...SIZE_COLUMNS,
            'mw_error',
            'corner_error_hz',
            't_star_s',
            'fit_index',
            'notes',
          ],
          rows: stations.map((row) => [
            row.event,
            row.station,
            row.id,
            ...sizeCells(row),
            fixed(row.mwError, 2),
            fixed(row.cornerErrorHz, 2),
            fixed(row.tStarS, 4),
            fixed(row.fitIndex, 2),
            row.notes.map(({ code }) => code).join(' ') || null,
          ]),
        },
        stations,
      ),
      rejectionTable(rejected),
      {
        title: 'Events',
        columns: ['event', ...SIZE_COLUMNS, 'mw_deviation', 'stations', 'outliers'],
        rows: events.map((row) => [
          row.event,
          ...sizeCells(row),
          fixed(row.mwDeviation, 2),
          row.stationCount,
          row.outliers.join(' ') || null,
        ]),
      },
    ],
  };
}

function sizeCells({ mw, cornerHz, momentNm, radiusM, stressDropMpa }: SourceSize): Cell[] {
  return [
    fixed(mw, 2),
    fixed(cornerHz, 2),
    momentNm.toExponential(2),
    fixed(radiusM, 0),
    stressDropMpa.toPrecision(3),
  ];
}
