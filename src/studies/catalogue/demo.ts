import { events } from '#campaign/collections';
import { CRATER } from '#campaign/demo/method/el-chichon';
import type { DemoPart } from '#campaign/demo/part';
import { pointAtOffset, type Epicentre } from '#core/geodesy';
import { text } from '#core/text';
import { eventTypes, locatedEvents, sections, zones } from './collections';
import { TYPE_SCHEMES } from './method/event-types';
import { selectEvents } from './method/filter';

const LABEL = text('Make the demo', 'Crear la demostración');
const TECTONIC = { id: 'Tectonic', description: 'Away from the volcano' };
const DEEPEST_B_KM = 8;

function fromCrater([eastKm, northKm]: readonly number[]): Epicentre {
  return pointAtOffset(CRATER, { eastKm, northKm });
}

/** A zone for the column under the crater, one for the fault, and a section across the fault. */
export const addDemoZones: DemoPart = async ({ campaign }) => {
  const column = {
    polygon: [
      [-4, 5],
      [-4.5, -3],
      [1, -7],
      [7, -4],
      [6, 5],
    ].map(fromCrater),
  };
  const fault = {
    polygon: [
      [-18, 1],
      [-28, -14],
      [-1, -32],
      [8, -17],
    ].map(fromCrater),
  };
  const located = locatedEvents(campaign);
  const volcanic = new Set(selectEvents(located, column));
  campaign.change(LABEL, (edit) => {
    edit.put(zones, { id: '1', name: 'Crater', filter: column });
    edit.put(zones, { id: '2', name: 'Fault', filter: fault });
    const swath = { start: fromCrater([-4.5, -7]), azimuthDeg: 215, lengthKm: 24, widthKm: 30 };
    edit.put(sections, { ...swath, id: '1', name: 'A' });
    for (const { name, description } of TYPE_SCHEMES.minakami.types) {
      edit.put(eventTypes, { id: name.en, description: description.en });
    }
    edit.put(eventTypes, TECTONIC);
    for (const event of located) {
      const type = !volcanic.has(event) ? TECTONIC.id : event.depthKm < DEEPEST_B_KM ? 'B' : 'A';
      edit.put(events, { ...campaign.get(events, event.id), type });
    }
  });
};
