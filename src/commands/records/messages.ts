import { problem } from '#core/problem';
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
};
