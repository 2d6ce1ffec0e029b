import { putPreferredOrigin, putReadings } from '#campaign/catalogue';
import {
  about,
  locationSetup,
  models,
  originDetails,
  originSets,
  readings,
  stations,
} from '#campaign/collections';
import { text } from '#core/text';
import { PROGRAM_VERSION } from '#core/version';
import { locateEvents } from '#jobs/locate-events';
import { DEFAULT_LOCATION_SETTINGS, DURATION_SCALES } from '#methods/location/settings';
import { PRESET_MODELS } from '#methods/travel-time/presets';
import type { DemoPart } from './part';

const NOTE =
  'Made up: every earthquake, reading and record here is generated. Only the stations and the ' +
  'starting model are real, from Díaz Flores (1991), UNAM.';

export const addDemoCatalogue: DemoPart = async ({ campaign, pool, signal }, scenario) => {
  const { name, layers } = PRESET_MODELS.elChichon;
  const model = { id: '1', name, layers };
  const settings = { ...DEFAULT_LOCATION_SETTINGS, durationScale: DURATION_SCALES.elChichon };
  const outcomes = await locateEvents(
    pool,
    { stations: scenario.stations, model, settings },
    scenario.events,
    { signal },
  );
  campaign.change(text('Make the demo', 'Crear la demostración'), (edit) => {
    edit.put(about, { id: 'about', name: 'El Chichón demo', note: NOTE, isMadeUp: true });
    for (const station of scenario.stations) edit.put(stations, station);
    edit.put(models, model);
    edit.put(locationSetup, { id: 'location', modelId: model.id, settings });
    const setId = '1';
    edit.put(originSets, {
      id: setId,
      name,
      createdUs: Date.now() * 1000,
      method: { model, settings, programVersion: PROGRAM_VERSION },
      inputs: { ...campaign.stamp(models, model.id), ...campaign.stamp(stations) },
    });
    scenario.events.forEach((event, index) => {
      putReadings(edit, event.id, event.readings);
      const location = outcomes[index].value;
      if (!location) return;
      const { origin, ...detail } = location;
      const key = { setId, eventId: event.id };
      putPreferredOrigin(edit, { ...origin, ...key, inputs: campaign.stamp(readings, event.id) });
      edit.put(originDetails, { ...detail, ...key, readings: event.readings });
    });
  });
};
