import type { Context } from '#campaign/command';
import { groupBy } from '#core/lists';
import type { SpReading } from '#core/sp-reading';
import { checkCrustSettings, type CrustSettings, type Depths } from './method/model';
import type { StationCrust } from './method/station-crust';
import { crustTasks } from './task-areas';

/** Each station's crust, with its readings in the order of its `fits`. */
export async function scanStations<Reading extends SpReading>(
  { pool, signal, report }: Context,
  all: readonly Reading[],
  settings: CrustSettings,
  heldAt: (station: string) => Depths | null = () => null,
): Promise<{ crust: StationCrust; readings: Reading[] }[]> {
  checkCrustSettings(settings);
  const requests = [...groupBy(all, ({ station }) => station)].map(([station, readings]) => ({
    station,
    readings,
    settings,
    held: heldAt(station),
  }));
  const onProgress = (fraction: number): void => report({ fraction });
  const found = await pool.map(crustTasks, 'scanStation', requests, { signal, onProgress });
  return found.map((crust, index) => ({ crust, readings: requests[index].readings }));
}
