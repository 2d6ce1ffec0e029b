import geodesic from 'geographiclib-geodesic';
import { models, stations } from '#campaign/collections';
import { runCommand } from '#campaign/command';
import { putReadings } from '#campaign/events';
import { locationCommands } from '#campaign/location/index';
import { verbatim } from '#core/text';
import { scratchSession } from '#test/scratch';

export const LAYERS = [{ topKm: 0, vpKmS: 6, vsKmS: 3.5 }];
export const TRUTH = { latitude: -17, longitude: 179.99, depthKm: 8, timeUs: 1e15 };
/** Azimuth and distance from the true epicentre; the network straddles the date line. */
const SITES = [
  [10, 6],
  [80, 15],
  [150, 22],
  [200, 11],
  [260, 18],
  [320, 25],
];

const STATIONS = SITES.map(([azimuthDeg, km], index) => {
  const { lat2, lon2 } = geodesic.Geodesic.WGS84.Direct(
    TRUTH.latitude,
    TRUTH.longitude,
    azimuthDeg,
    1000 * km,
  );
  return { code: `S${index}`, latitude: lat2, longitude: lon2, elevationM: 0 };
});

/** Straight rays in a half-space, so the times owe nothing to the locator. */
export function exactReadings(timeUs = TRUTH.timeUs) {
  return SITES.flatMap(([, km], index) =>
    Object.entries({ P: 6, S: 3.5 }).map(([phase, speedKmS]) => ({
      station: `S${index}`,
      phase,
      weightCode: 0,
      timeUs: timeUs + Math.round((1e6 * Math.hypot(km, TRUTH.depthKm)) / speedKmS),
    })),
  );
}

/** Events 1 and 2 are sound; event 3 has two readings, one at an unknown station. */
export function smallCampaign() {
  const session = scratchSession();
  const { campaign } = session;
  campaign.change(verbatim('Set up'), (edit) => {
    for (const station of STATIONS) edit.put(stations, station);
    edit.put(models, { id: '1', name: 'Half-space', layers: LAYERS });
    putReadings(edit, '1', exactReadings());
    putReadings(edit, '2', exactReadings(TRUTH.timeUs + 1e9));
    const [p, s] = exactReadings(TRUTH.timeUs + 2e9);
    putReadings(edit, '3', [p, { ...s, station: 'NOPE' }]);
  });
  const run = (name, input = {}, control = {}) =>
    runCommand(locationCommands[name], input, session, control);
  const staleIds = async () =>
    (await run('events.list')).filter(({ isStale }) => isStale).map(({ id }) => id);
  return { session, campaign, run, staleIds };
}
