import { groupBy } from '#core/lists';
import type { Problem } from '#core/problem';
import { rejectionJson, rejectionTable, warningsOf } from '#terminal/rejections';
import { fixed, withRecordKinds, type Cell, type Report } from '#terminal/report';
import type { measureSourceFiles } from '../from-files';
import { eventSource } from '../method/event-mean';
import { fitJointly, settled } from '../method/joint-fit';
import { cornerNotes, pathQ } from '../method/measure';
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
  const byEvent = [...groupBy(results, ({ event }) => event)].map(([event, records]) => ({
    event,
    fits: records.flatMap((record) =>
      record.fits.map((fit) => ({ ...fit, station: record.station, record })),
    ),
  }));
  const joint = fitJointly(
    byEvent.map(({ fits }) => fits),
    settings,
  );
  const rows = byEvent.map(({ event, fits }, at) =>
    fits.map((fit) => {
      const { station, spectrum, correction, record } = fit;
      const { estimate, alone, hasSiteTerm } = settled(fit, joint[at], settings);
      return {
        event,
        station,
        id: spectrum.id,
        channels: spectrum.channelIds,
        ...estimate,
        alone,
        hasSiteTerm,
        pathQ: pathQ(correction, estimate.tStarS, settings),
        distanceKm: correction.distanceKm,
        isSPicked: record.arrivals.isSPicked,
        isPaper: record.isPaper ?? false,
        notes: [...record.notes, ...cornerNotes(estimate)],
      };
    }),
  );
  const stations = rows.flat();
  const events = byEvent.flatMap(({ event }, at) => {
    const mean = eventSource(rows[at], settings, joint[at].logCornerError);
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
  const doubts = events
    .filter(({ isCornerPoorlyBound, stationCount }) => isCornerPoorlyBound && stationCount > 1)
    .map(({ event }) => ({ event, id: 'fc', problem: problems.eventPoorlyBound }));
  return {
    warnings: [...warnings, ...warningsOf([...rejected, ...notes, ...doubts])],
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
            'corner_alone_hz',
            'path_q',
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
            fixed(row.alone?.cornerHz ?? row.cornerHz, 2),
            fixed(row.pathQ, 0),
          ]),
        },
        stations,
      ),
      rejectionTable(rejected),
      {
        title: 'Events',
        columns: [
          'event',
          ...SIZE_COLUMNS,
          'mw_deviation',
          'stations',
          'outliers',
          'corner_error_hz',
        ],
        rows: events.map((row) => [
          row.event,
          ...sizeCells(row),
          fixed(row.mwDeviation, 2),
          row.stationCount,
          row.outliers.join(' ') || null,
          fixed(row.cornerErrorHz ?? null, 2),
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
