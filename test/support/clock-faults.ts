import { readFileSync } from 'node:fs';
import { Locator } from '#campaign/location/method/locator';
import { surveyClocks } from '#campaign/network/method/clock-survey';
import { DEFAULT_LOCATION_SETTINGS } from '#core/location-settings';
import { attempt } from '#core/problem';
import { readAnyModel, readAnyPicks, readAnyStations } from '#formats/any-file';
import { referencePath } from './reference-data';

/** The stations, starting model and picks of a folder of the reference data. */
export async function realNetwork(folder: string[], layers = 'start-layers.csv') {
  const file = (name) => ({ name, bytes: readFileSync(referencePath(...folder, name)) });
  const stations = await readAnyStations(file('stations.csv'));
  const model = await readAnyModel(file(layers));
  const events = await readAnyPicks(file('picks.csv'));
  return { setup: { stations, model, settings: DEFAULT_LOCATION_SETTINGS }, events };
}

/** The events as they would have been read with a station's clock ahead for a time. */
export function withClockError(events, { station, fromUs, toUs, errorS }) {
  return events.map((event) => ({
    ...event,
    readings: event.readings.map((one) =>
      one.station === station && one.timeUs >= fromUs && one.timeUs < toUs
        ? { ...one, timeUs: one.timeUs + errorS * 1e6 }
        : one,
    ),
  }));
}

/** Locates the events as a user who suspects nothing would, and gives the steps that are proposed. */
export function proposedSteps(setup, events) {
  const locator = new Locator(setup);
  const located = events.flatMap((event) => {
    const origin = attempt(() => locator.locate(event).origin).value;
    return origin ? { ...event, origin } : [];
  });
  return surveyClocks(setup, located, []).proposals;
}
