import type { EventStatus } from '#core/event';
import { problem, type Problem } from '#core/problem';
import { counted, joinTexts, text, type Text } from '#core/text';

const eventCount = (count: number): Text =>
  counted(count, text('event', 'evento'), text('events', 'eventos'));

const STATUS_VERBS: Record<EventStatus, Text> = {
  automatic: text('Mark as automatic', 'Marcar como automático'),
  confirmed: text('Confirm', 'Confirmar'),
  rejected: text('Reject', 'Rechazar'),
};

/** What the undo history calls each action. */
export const actions = {
  editReading: (station: string): Text =>
    text(`Edit a reading of ${station}`, `Editar una lectura de ${station}`),
  hold: (id: string): Text =>
    text(`Change holds of event ${id}`, `Cambiar lo fijado en el evento ${id}`),
  locate: (id: string): Text => text(`Locate event ${id}`, `Localizar el evento ${id}`),
  describe: (id: string): Text => text(`Describe event ${id}`, `Describir el evento ${id}`),
  setStatus: (status: EventStatus, ids: readonly string[]): Text =>
    joinTexts([
      STATUS_VERBS[status],
      ids.length > 1 ? eventCount(ids.length) : text(`event ${ids[0]}`, `el evento ${ids[0]}`),
    ]),
  merge: (id: string, count: number): Text =>
    joinTexts([text('Merge', 'Unir'), eventCount(count), text(`into ${id}`, `con ${id}`)]),
  split: (id: string): Text => text(`Split event ${id}`, `Dividir el evento ${id}`),
  rename: (from: string, to: string): Text =>
    text(`Rename event ${from} to ${to}`, `Renombrar el evento ${from} a ${to}`),
  removeEvents: (count: number): Text => joinTexts([text('Delete', 'Eliminar'), eventCount(count)]),
  relocate: (count: number): Text =>
    joinTexts([text('Relocate', 'Relocalizar'), eventCount(count)]),
  saveModel: (name: string): Text => text(`Edit model ${name}`, `Editar el modelo ${name}`),
  removeModel: (name: string): Text => text(`Delete model ${name}`, `Eliminar el modelo ${name}`),
  useModel: (name: string): Text => text(`Use model ${name}`, `Usar el modelo ${name}`),
  configure: text('Change location settings', 'Cambiar los ajustes de localización'),
  localScale: text('Change the local magnitude scale', 'Cambiar la escala de magnitud local'),
  renameSet: text('Rename a set of origins', 'Renombrar un conjunto de orígenes'),
  removeSet: text('Delete a set of origins', 'Eliminar un conjunto de orígenes'),
  preferSet: text('Prefer a set of origins', 'Preferir un conjunto de orígenes'),
  prefer: (id: string): Text =>
    text(`Prefer an origin of event ${id}`, `Preferir un origen del evento ${id}`),
};

export const reviewedSetName = (model: string): Text =>
  text(`${model}, one by one`, `${model}, uno a uno`);

export const problems = {
  eventIdTaken: (id: string) =>
    problem(
      'event-id-taken',
      `There is already an event ${id}. Choose another id.`,
      `Ya existe un evento ${id}. Elija otro identificador.`,
    ),
  mergeOne: problem(
    'merge-one',
    'An event cannot be merged with itself. Choose two or more.',
    'Un evento no se puede unir consigo mismo. Elija dos o más.',
  ),
  tooFarApart: (apartS: number, mostS: number): Problem =>
    problem(
      'events-far-apart',
      `These events begin ${Math.round(apartS)} s apart, so they are not one earthquake. Only those within ${mostS} s are merged. If a clock or a date is wrong, correct it first.`,
      `Estos eventos empiezan con ${Math.round(apartS)} s de diferencia, así que no son un mismo sismo. Solo se unen los que distan hasta ${mostS} s. Si un reloj o una fecha están mal, corríjalos primero.`,
    ),
  splitAll: problem(
    'split-all',
    'Every reading was chosen, which would leave the event empty. Choose only those of the other earthquake.',
    'Se eligieron todas las lecturas, y el evento quedaría vacío. Elija solo las del otro sismo.',
  ),
  aboutEvent: (id: string, found: Problem): Problem => ({
    ...found,
    text: joinTexts([text(`Event ${id}:`, `Evento ${id}:`), found.text]),
  }),
  noModel: problem(
    'no-model',
    'The campaign has no velocity model. Import one, or add one under Locate, Model.',
    'La campaña no tiene modelo de velocidades. Importe uno, o añádalo en Localizar, Modelo.',
  ),
  noStations: problem(
    'no-stations',
    'The campaign has no stations. Import them, or type them under Campaign.',
    'La campaña no tiene estaciones. Impórtelas, o escríbalas en Campaña.',
  ),
  nothingToRelocate: problem(
    'nothing-to-relocate',
    'No event with readings needs relocating. Import or pick readings first.',
    'Ningún evento con lecturas necesita relocalizarse. Importe o marque lecturas primero.',
  ),
  distanceTaper: problem(
    'distance-taper',
    'The distance at which weight reaches zero must be beyond the one at which it starts to fall.',
    'La distancia a la que el peso llega a cero debe ser mayor que aquella a la que empieza a bajar.',
  ),
  noSuchReading: (id: string, index: number): Problem =>
    problem(
      'no-such-reading',
      `Event ${id} has no reading ${index + 1}. Select the event again.`,
      `El evento ${id} no tiene la lectura ${index + 1}. Vuelva a seleccionar el evento.`,
    ),
  modelNameTaken: (name: string): Problem =>
    problem(
      'model-name-taken',
      `Another model is called "${name}". Choose another name.`,
      `Otro modelo se llama «${name}». Elija otro nombre.`,
    ),
};
