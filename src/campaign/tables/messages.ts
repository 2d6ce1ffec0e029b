import { problem, type Problem } from '#core/problem';
import { text } from '#core/text';
import type { ExportNeed } from '#formats/export-format';

const NEEDS = {
  stations: text('stations', 'estaciones'),
  layers: text('velocity model', 'modelo de velocidades'),
  events: text('events', 'eventos'),
  readings: text('readings', 'lecturas'),
  origins: text('located events', 'eventos localizados'),
};

export const actions = {
  editStations: text('Edit stations', 'Editar estaciones'),
  renameStation: (from: string, to: string) =>
    text(`Rename station ${from} to ${to}`, `Renombrar la estación ${from} a ${to}`),
  editReadings: (id: string) => text(`Edit the readings of ${id}`, `Editar las lecturas de ${id}`),
  setMinute: (id: string) => text(`Correct the minute of ${id}`, `Corregir el minuto de ${id}`),
  createEvent: (id: string) => text(`Add event ${id}`, `Añadir el evento ${id}`),
};

export const problems = {
  nothingToExport: (need: ExportNeed) =>
    problem(
      'nothing-to-export',
      `The campaign has no ${NEEDS[need].en}, which this format needs. Add what is missing, or choose another format.`,
      `La campaña no tiene ${NEEDS[need].es}, y este formato lo necesita. Añada lo que falta o elija otro formato.`,
    ),
  needed: problem('cell-needed', 'Fill in this cell.', 'Rellene esta celda.'),
  listedTwice: problem(
    'listed-twice',
    'This station is already listed. If it moved, give this row a date under "From".',
    'Esta estación ya está en la lista. Si se trasladó, dé a esta fila una fecha en "Desde".',
  ),
  needsDate: problem(
    'needs-date',
    'The event has no date yet. Type this time with its date.',
    'El evento aún no tiene fecha. Escriba esta hora con su fecha.',
  ),
  laterPhase: problem(
    'later-phase',
    'Only first arrivals are used. Write P, S, Sp, coda or amplitude.',
    'Solo se usan primeras llegadas. Escriba P, S, Sp, coda o amplitud.',
  ),
  notPolarity: problem(
    'not-polarity',
    'Write U or D, or leave the cell empty.',
    'Escriba U o D, o deje la celda vacía.',
  ),
  stationTaken: (code: string) =>
    problem(
      'station-taken',
      `There is already a station ${code}. Choose another code.`,
      `Ya existe una estación ${code}. Elija otro código.`,
    ),
  noSuchStation: (code: string) =>
    problem(
      'no-such-station',
      `The campaign has no station ${code}. Check its code.`,
      `La campaña no tiene la estación ${code}. Revise su código.`,
    ),
};

export const meanOfBlocks = problem(
  'blocks-as-layers',
  'The model has blocks, and this format only layers, so their mean at each depth was written.',
  'El modelo es de bloques y este formato solo admite capas, así que se escribió su media a cada profundidad.',
);

export const flatEarth = problem(
  'round-as-flat',
  'The model allows for the curvature of the Earth, and this format cannot say so. Beyond about 100 km its times differ.',
  'El modelo considera la curvatura de la Tierra, y este formato no puede indicarlo. Más allá de unos 100 km sus tiempos difieren.',
);

const MOST_NAMED = 5;

function doubt(code: string, en: [string, string], es: [string, string]) {
  return (ids: string[]): Problem => {
    const named = `${ids.slice(0, MOST_NAMED).join(', ')}${ids.length > MOST_NAMED ? '…' : ''}`;
    const said = ([cause, remedy]: string[]): string =>
      `${cause} (${ids.length}): ${named}. ${remedy}`;
    return problem(code, said(en), said(es));
  };
}

export const rejectedLeftOut = doubt(
  'rejected-left-out',
  ['Rejected events were left out', 'Only QuakeML can mark them as rejected.'],
  ['Se omitieron los eventos rechazados', 'Solo QuakeML puede marcarlos como rechazados.'],
);

export const doubts = {
  staleOrigins: doubt(
    'stale-origins',
    ['Events were written with a stale origin', 'Locate them again, then export.'],
    ['Se escribieron eventos con un origen desactualizado', 'Localícelos de nuevo y exporte.'],
  ),
  failedOrigins: doubt(
    'failed-origins',
    ['Events that failed to locate have an earlier origin, or none', 'Locate gives the reasons.'],
    [
      'Los eventos que no se pudieron localizar llevan un origen anterior, o ninguno',
      'Localizar da los motivos.',
    ],
  ),
  staleMagnitudes: doubt(
    'stale-magnitudes',
    ['Events were written with a stale ML or Mw', 'Bring them up to date, then export.'],
    ['Se escribieron eventos con ML o Mw desactualizada', 'Actualícelos y exporte.'],
  ),
};
