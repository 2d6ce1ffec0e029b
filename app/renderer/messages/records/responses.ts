import { terms } from '#core/terms';
import { text, type Text } from '#core/text';

export const words = {
  epochs: text('Response epochs', 'Épocas de respuesta'),
  epoch: text('Epoch', 'Época'),
  noResponses: text('No responses yet', 'Aún no hay respuestas'),
  noResponsesHint: text(
    "Import StationXML, dataless SEED, RESP, SEISAN's CAL files or SAC poles and zeros, or type a seismometer's constants.",
    'Importe StationXML, SEED dataless, RESP, archivos CAL de SEISAN o polos y ceros de SAC, o escriba las constantes de un sismómetro.',
  ),
  missing: (count: number): Text =>
    text(`Channels without one (${count})`, `Canales sin respuesta (${count})`),
  unnamed: text('No channel', 'Sin canal'),
  typeConstants: text('Type constants…', 'Escribir constantes…'),
  channels: text('Channels', 'Canales'),
  add: text('Add', 'Añadir'),
  remove: text('Remove this epoch', 'Eliminar esta época'),
  from: text('From', 'Desde'),
  until: text('Until', 'Hasta'),
  open: text('No limit', 'Sin límite'),
  dateHint: text(
    'A UTC time, or YYDDDHHMM such as 852662031.',
    'Una hora UTC, o AADDDHHMM como 852662031.',
  ),
  epochTaken: text(
    'That channel already has a response from that date. Edit or remove that one.',
    'Ese canal ya tiene una respuesta desde esa fecha. Edite o elimine esa.',
  ),
  fromFile: text(
    'Poles, zeros and gains are as the file gave them.',
    'Polos, ceros y ganancias son los del archivo.',
  ),
  fromCard: text(
    "It comes from a cassette's field card, and is changed there.",
    'Procede de la ficha de campo de un casete, y se modifica allí.',
  ),

  gainOf: (id: string): Text => text(`Response of ${id}`, `Respuesta de ${id}`),
  gain: text('Gain', 'Ganancia'),
  phase: terms.phase,
  motion: text('Ground motion', 'Movimiento del suelo'),

  sensor: text('Sensor', 'Sensor'),
  naturalPeriod: text('Natural period', 'Periodo natural'),
  damping: text('Damping', 'Amortiguamiento'),
  dampingHint: text(
    'As a share of critical damping.',
    'Como fracción del amortiguamiento crítico.',
  ),
  generator: text('Generator constant', 'Constante generadora'),
  generatorHint: text(
    'Volts for 1 m/s: 100 times the figure in V/(cm/s).',
    'Voltios por 1 m/s: 100 veces el valor en V/(cm/s).',
  ),
  amplifier: text('Amplifier gain', 'Amplificación'),
  countsPerVolt: text('Counts per volt', 'Cuentas por voltio'),
  antiAlias: text('Anti-alias corner', 'Filtro antialias'),
  antiAliasHint: text(
    'Of a Butterworth low-pass. Leave it empty for none.',
    'Esquina de un pasabajos Butterworth. Déjela vacía si no hay.',
  ),
  poles: text('Anti-alias poles', 'Polos del filtro'),
};
