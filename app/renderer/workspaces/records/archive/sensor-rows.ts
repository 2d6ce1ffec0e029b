import { groupBy } from '#core/lists';
import type { RecordRow } from '../types';

/** The first record of a sensor at one time, with the ids of those that hold its other components. */
export type SensorRow = RecordRow & { withIds: string[] };

/** Many recorders write a file for each component. Such records, given in order of time, make one row. */
export function sensorRows(records: readonly RecordRow[]): SensorRow[] {
  const rows = [...groupBy(records, ({ kind, sensor }) => `${kind} ${sensor}`).values()].flatMap(
    (own) => {
      const joined: SensorRow[] = [];
      for (const record of own) {
        const row = joined.at(-1);
        if (row && belongs(record, row)) {
          row.withIds.push(record.id);
          row.channels = [...row.channels, ...record.channels];
        } else joined.push({ ...record, withIds: [] });
      }
      return joined;
    },
  );
  return rows.sort((one, other) => one.fromUs - other.fromUs);
}

/** Those that were given different settings stay apart, so that none is hidden. */
function belongs(record: RecordRow, row: RecordRow): boolean {
  const sharedUs = Math.min(record.toUs, row.toUs) - record.fromUs;
  const settingsOf = (one: RecordRow): string =>
    JSON.stringify([one.clockCorrectionS ?? 0, one.isClockUntrusted, one.isNoise, one.tiedEventId]);
  return (
    2 * sharedUs >= Math.min(record.toUs - record.fromUs, row.toUs - row.fromUs) &&
    !record.channels.some((id) => row.channels.includes(id)) &&
    settingsOf(record) === settingsOf(row)
  );
}
