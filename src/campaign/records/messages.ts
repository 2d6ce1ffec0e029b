import { problem, type Problem } from '#core/problem';
import type { Reading } from '#core/reading';
import { counted, text } from '#core/text';

const MOST_LISTED = 8;

function listed(names: string[]): string {
  const shown = names.slice(0, MOST_LISTED).map((name) => `"${name}"`);
  return shown.join(', ') + (names.length > MOST_LISTED ? ', …' : '');
}

export const actions = {
  pick: ([{ phase, station }, ...more]: readonly Reading[]) =>
    more.length === 0
      ? text(`Pick ${phase} at ${station}`, `Marcar ${phase} en ${station}`)
      : text(`Add ${more.length + 1} picks`, `Añadir ${more.length + 1} lecturas`),
  removePick: ({ phase, station }: Reading) =>
    text(`Remove ${phase} at ${station}`, `Eliminar ${phase} en ${station}`),
  measure: text('Measure amplitudes', 'Medir amplitudes'),
  detect: text('Searching for events', 'Buscando eventos'),
  makeEvents: text('Make events from triggers', 'Crear eventos a partir de disparos'),
  editRecords: text('Change a record', 'Modificar un registro'),
  removeFile: text("Remove a file's records", 'Eliminar los registros de un archivo'),
  flagClipping: text('Change a clip flag', 'Cambiar una marca de saturación'),
  despike: text('Mend spikes', 'Reparar picos'),
  reviewMend: text('Review a mend', 'Revisar una reparación'),
  dropMends: text('Take back the mends', 'Retirar las reparaciones'),
  putResponse: text('Save a response', 'Guardar una respuesta'),
  removeResponse: text('Remove a response', 'Eliminar una respuesta'),
};

export const counts = {
  records: (count: number) =>
    counted(count, text('record', 'registro'), text('records', 'registros')),
  traces: (count: number) => counted(count, text('trace', 'traza'), text('traces', 'trazas')),
  responses: (count: number) =>
    counted(count, text('response', 'respuesta'), text('responses', 'respuestas')),
};

export const headings = {
  channel: text('Channel', 'Canal'),
  from: text('From (UTC)', 'Desde (UTC)'),
  to: text('To (UTC)', 'Hasta (UTC)'),
  rate: text('Rate (Hz)', 'Muestreo (Hz)'),
};

export const problems = {
  unknownStations: (codes: string[]) =>
    problem(
      'records-of-unknown-stations',
      `The campaign has no station ${listed(codes)}. The records are kept. Add the station, or change the records' station in Records.`,
      `La campaña no tiene la estación ${listed(codes)}. Los registros se conservan. Añada la estación, o cambie la de los registros en Registros.`,
    ),
  unnamedResponse: problem(
    'response-names-no-channel',
    'The file does not say which channel it describes. Give it one in Records, under Responses.',
    'El archivo no indica qué canal describe. Asígnele uno en Registros, en Respuestas.',
  ),
  tooMuchToPick: (mostMb: number) =>
    problem(
      'too-much-to-pick',
      `The files hold more than ${mostMb} MB together. Pick one earthquake at a time, or import them and search for events in Records.`,
      `Los archivos suman más de ${mostMb} MB. Lea un sismo cada vez, o impórtelos y busque eventos en Registros.`,
    ),
  noOnset: (station: string) =>
    problem(
      'no-onset',
      `Station "${station}" has no pick: no onset stands above its noise, or it has under 2 s at 10 Hz or more.`,
      `La estación "${station}" queda sin lectura: ninguna llegada destaca sobre su ruido, o tiene menos de 2 s a 10 Hz o más.`,
    ),
  tooManySamples: (most: number) =>
    problem(
      'too-many-samples',
      `That is more than ${most / 1e6} million samples. Choose a shorter stretch.`,
      `Son más de ${most / 1e6} millones de muestras. Elija un tramo más corto.`,
    ),
  tooLongToDespike: (most: number) =>
    problem(
      'too-long-to-despike',
      `A record of more than ${most / 1e6} million samples cannot be mended. Import it as files of a day each.`,
      `No se puede reparar un registro de más de ${most / 1e6} millones de muestras. Impórtelo en archivos de un día.`,
    ),
  tooManyMends: (most: number) =>
    problem(
      'too-many-mends',
      `A record has more than ${most} spikes, so nothing was mended. Raise the threshold, or check the layout.`,
      `Un registro tiene más de ${most} picos, así que no se reparó nada. Suba el umbral, o revise el formato.`,
    ),
  amplitudeUnmeasurable: (channel: string): Problem =>
    problem(
      'amplitude-unmeasurable',
      `The event no longer has a record of ${channel}, so its amplitude stays out of ML. Delete it, or tie the record to the event.`,
      `El evento ya no tiene un registro de ${channel}, así que su amplitud queda fuera de ML. Elimínela, o vincule el registro al evento.`,
    ),
  notLocated: problem(
    'event-not-located',
    'A magnitude needs a hypocentre and a model. Pick enough phases to locate the event first.',
    'Una magnitud necesita un hipocentro y un modelo. Marque antes fases suficientes para localizar el evento.',
  ),
  windowsReversed: problem(
    'trigger-windows',
    'The long window must be longer than the short one. Correct them.',
    'La ventana larga debe ser mayor que la corta. Corríjalas.',
  ),
  tooManyDetections: (count: number, most: number) =>
    problem(
      'too-many-detections',
      `The search found ${count} coincidences, and ${most} is the most that can be listed. Raise the ratio or the number of stations.`,
      `La búsqueda halló ${count} coincidencias, y solo pueden listarse ${most}. Suba el cociente o el número de estaciones.`,
    ),
  badChannel: (id: string) =>
    problem(
      'bad-channel-id',
      `"${id}" is not a channel. Write NET.STA.LOC.CHA, such as XX.ARL..EHZ; only the station may not be empty.`,
      `"${id}" no es un canal. Escriba RED.EST.LOC.CAN, como XX.ARL..EHZ; solo la estación no puede quedar vacía.`,
    ),
  epochReversed: problem(
    'epoch-reversed',
    'The epoch must end after it starts. Correct its dates.',
    'La época debe terminar después de empezar. Corrija sus fechas.',
  ),
  noConstants: problem(
    'no-constants',
    "A new response needs the sensor's constants. Type them, or import a file.",
    'Una respuesta nueva necesita las constantes del sensor. Escríbalas, o importe un archivo.',
  ),
};
