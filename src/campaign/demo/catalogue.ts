import { DEFAULT_LOCATION_SETTINGS, DURATION_SCALES } from '#core/location-settings';
import { text } from '#core/text';
import { about, locationSetup, models, stations } from '../collections';
import { putReadings } from '../events';
import { relocateEvents, storeRelocation } from '../location/relocation';
import { PRESET_MODELS } from '../travel-time/method/presets';
import type { DemoPart } from './part';

const LABEL = text('Make the demo', 'Crear la demostración');
const NOTE =
  'Made up: every earthquake, reading and record here is generated. Only the stations and the ' +
  'starting model are real, from Díaz Flores (1991), UNAM.';

export const addDemoCatalogue: DemoPart = async (context, scenario) => {
  const { name, layers } = PRESET_MODELS.elChichon;
  const settings = { ...DEFAULT_LOCATION_SETTINGS, durationScale: DURATION_SCALES.elChichon };
  context.campaign.change(LABEL, (edit) => {
    edit.put(about, { id: 'about', name: 'El Chichón demo', note: NOTE, isMadeUp: true });
    for (const station of scenario.stations) edit.put(stations, station);
    edit.put(models, { id: '1', name, layers });
    edit.put(locationSetup, { id: 'location', modelId: '1', settings });
    for (const { id, readings } of scenario.events) putReadings(edit, id, readings);
  });
  const relocation = await relocateEvents(context);
  context.campaign.change(LABEL, (edit) => storeRelocation(edit, relocation, name));
};
