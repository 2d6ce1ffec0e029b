import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { separationKm } from '#campaign/location/method/minima';
import { DEFAULT_LOCATION_SETTINGS } from '#core/location-settings';
import { Random } from '#core/random';
import { median } from '#core/statistics';
import { addSeconds } from '#core/time';
import { readAnyEvents, readAnyModel, readAnyPicks, readAnyStations } from '#formats/any-file';
import { joinEvents } from '#formats/table/kinds/events';
import { madeUpTimes } from '#studies/inversion/method/recovery';
import { referencePath } from './reference-data';

export const subductionPath = (name) =>
  join(referencePath('inversion', 'synthetic-subduction'), name);
const source = (name) => ({ name, bytes: readFileSync(subductionPath(name)) });

/** The made-up subduction set of the reference data; each event has its true origin. */
export async function loadSubduction() {
  return {
    stations: await readAnyStations(source('stations.csv')),
    start: await readAnyModel(source('start-model.json')),
    truth: await readAnyModel(source('true-model.json')),
    events: joinEvents(
      await readAnyEvents(source('true-events.csv')),
      await readAnyPicks(source('picks.csv')),
    ),
  };
}

/** The same paths, timed through another model with no noise. */
export function retimed({ stations, events }, model) {
  const setup = { stations, model, settings: DEFAULT_LOCATION_SETTINGS };
  return madeUpTimes({ setup, events, noiseS: 0, seed: 0 });
}

/** With the noise of the set itself. */
export function withNoise(events, seed) {
  const random = new Random(seed);
  return events.map((event) => ({
    ...event,
    readings: event.readings.map((one) => ({
      ...one,
      timeUs: addSeconds(one.timeUs, random.normal(0, one.phase === 'P' ? 0.05 : 0.1)),
    })),
  }));
}

/** `found` has an `event` id and a position each. */
export function medianMissKm(events, found) {
  const origins = new Map(events.map(({ id, origin }) => [id, origin]));
  return median(found.map((one) => separationKm(one, origins.get(one.event))));
}

export function worstMissKmS(truth, model, speed) {
  return Math.max(
    ...model.regions.map((region, at) => Math.abs(region[speed] - truth.blocks.regions[at][speed])),
  );
}
