import { counted, joinTexts, text, type Text } from '#core/text';

const triggers = (count: number): Text =>
  counted(count, text('trigger', 'disparo'), text('triggers', 'disparos'));

export const steps = {
  split: text('Split into triggers', 'Dividir en disparos'),
  despike: text('Mend spikes', 'Reparar picos'),
  clips: text('Flag clipping', 'Marcar saturación'),
  clock: text('Correct the clock', 'Corregir el reloj'),
  tie: text('Tie to events', 'Unir a eventos'),
};

export const outcomes = {
  split: (count: number, noise: number): Text =>
    joinTexts([triggers(count), text(`${noise} noise`, `${noise} de ruido`)], ', '),
  clips: (count: number): Text => joinTexts([triggers(count), text('clipped', 'con saturación')]),
  clock: (untrusted: number): Text =>
    untrusted === 0
      ? text('Clock corrected', 'Reloj corregido')
      : text(
          `Clock corrected; ${untrusted} without time control`,
          `Reloj corregido; ${untrusted} sin control de tiempo`,
        ),
  tie: (count: number): Text => joinTexts([triggers(count), text('tied', 'con evento')]),
};

export const words = {
  cassettes: text('Cassettes', 'Casetes'),
  cassette: text('Cassette', 'Casete'),
  noCassettes: text('No cassettes yet', 'Aún no hay casetes'),
  noCassettesHint: text(
    'Add the dump of a playback, binary or text. You describe its layout once, and see at once what that reads.',
    'Añada el volcado de una reproducción, binario o de texto. Usted describe su formato una vez, y ve al instante lo que se lee.',
  ),
  addDumps: text('Add dumps…', 'Añadir volcados…'),
  chooseDumps: text('Choose dumps…', 'Elegir volcados…'),
  gather: text(
    "Make a cassette of a station's imported records",
    'Formar un casete con los registros importados de una estación',
  ),
  remove: text('Remove this cassette', 'Eliminar este casete'),
  wholeCassette: text('Whole cassette', 'Todo el casete'),
  takeBack: (step: Text): Text => joinTexts([text('Take back', 'Revertir'), step], ': '),
  panel: text('Inspector', 'Inspector'),
  layout: text('Layout', 'Formato'),
  trigger: text('Trigger', 'Disparo'),
  triggers: text('Triggers', 'Disparos'),
  clock: text('Clock', 'Reloj'),
  mends: text('Mends', 'Reparados'),
  remarks: text('Remarks', 'Observaciones'),
  noise: text('noise', 'ruido'),

  fieldCard: text('Field card', 'Ficha de campo'),
  recorder: text('Recorder', 'Registrador'),
  year: text('Year', 'Año'),
  firstSample: text('Time of the first sample', 'Hora de la primera muestra'),
  hasConstants: text('Constants are known', 'Se conocen las constantes'),
  hasConstantsHint: text(
    "They become the response of this cassette's records.",
    'Pasan a ser la respuesta de los registros de este casete.',
  ),
  gainOf: (channel: string): Text => text(`Gain of ${channel}`, `Ganancia de ${channel}`),
  notes: text('Notes', 'Notas'),

  clockChecks: text('Clock checks', 'Controles de reloj'),
  check: (number: number): Text => text(`Check ${number}`, `Control ${number}`),
  addCheck: text('Add a check', 'Añadir un control'),
  removeCheck: text('Remove this check', 'Quitar este control'),
  newCheck: text('Radio time of a new check', 'Hora de radio de un nuevo control'),
  radioTime: text('Radio time', 'Hora de radio'),
  clockError: text('Clock ahead by', 'Reloj adelantado'),
  clockErrorHint: text(
    "The recorder's time less the radio's: negative if it was slow. Empty if it was not read.",
    'La hora del registrador menos la de la radio: negativa si atrasaba. Vacío si no se leyó.',
  ),
  resetTo: text('Then reset to', 'Puesto luego a'),
  resetToHint: text(
    'Its error after it was set, usually 0. Empty if it was left running.',
    'Su error tras ponerlo en hora, normalmente 0. Vacío si no se tocó.',
  ),
  drift: text('Drift', 'Deriva'),
  perDay: text('s/day', 's/día'),
};
