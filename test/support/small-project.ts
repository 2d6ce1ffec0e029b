import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { makeScenario } from '#campaign/demo/method/scenario';
import { PRESET_MODELS } from '#campaign/travel-time/method/presets';
import { formatIso } from '#core/time';

/** The demo's made-up stations, model and some of its events, as tables in a folder. */
export function writeTables(folder: string, from: number, to: number) {
  const { stations, events } = makeScenario();
  const tables = {
    stations: [
      'station,latitude,longitude,elevation_m',
      ...stations.map((one) => [one.code, one.latitude, one.longitude, one.elevationM]),
    ],
    model: [
      'top_km,vp_km_s,vs_km_s',
      ...PRESET_MODELS.elChichon.layers.map((one) => [one.topKm, one.vpKmS, one.vsKmS]),
    ],
    picks: [
      'event,station,phase,time,weight',
      ...events
        .slice(from, to)
        .flatMap(({ readings }, index) =>
          readings
            .filter(({ phase }) => phase === 'P' || phase === 'S')
            .map((one) => [
              index + 1,
              one.station,
              one.phase,
              formatIso(one.timeUs),
              one.weightCode,
            ]),
        ),
    ],
  };
  return Object.fromEntries(
    Object.entries(tables).map(([name, rows]) => {
      const path = join(folder, `${name}-${from}.csv`);
      writeFileSync(path, `${rows.join('\n')}\n`);
      return [name, path];
    }),
  );
}
