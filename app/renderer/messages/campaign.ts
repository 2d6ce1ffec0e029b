import { problem } from '#core/problem';
import { terms } from '#core/terms';
import { text, verbatim } from '#core/text';

export const words = {
  campaign: text('Campaign', 'Campaña'),
  overview: text('Overview', 'Resumen'),
  stations: terms.stations,
  station: terms.station,
  readings: text('Readings', 'Lecturas'),
  events: terms.events,
  event: terms.event,
  sheets: text('Sheets', 'Hojas'),
  time: text('Time', 'Hora'),
  weight: text('Weight', 'Peso'),
  latitude: terms.latitude,
  longitude: terms.longitude,
  depth: terms.depth,
  rms: verbatim('RMS'),
  origin: text('Origin', 'Origen'),
  export: text('Export', 'Exportar'),
  chooseFiles: text('Choose files…', 'Elegir archivos…'),
  typeStations: text('Type stations', 'Escribir estaciones'),
  typeReadings: text('Type readings', 'Escribir lecturas'),
  network: text('Network', 'Red'),
  records: terms.records,
  nextSteps: text('Next steps', 'Siguientes pasos'),
  about: text('About', 'Descripción'),
  name: terms.name,
  note: text('Note', 'Nota'),
  noteHint: text('Where, when, and with which instruments', 'Dónde, cuándo y con qué instrumentos'),
  importedFiles: text('Imported files', 'Archivos importados'),
  noFiles: text(
    'None yet. Each one is kept, byte for byte.',
    'Ninguno todavía. Cada uno se conserva, byte a byte.',
  ),
  dropTitle: text('Drop your files here', 'Suelte aquí sus archivos'),
  dropHint: text(
    'HYPO71 decks and other bulletins, tables (CSV or Excel), scanned sheets, waveforms and responses. You will see what was understood before anything is added.',
    'Archivos HYPO71 y otros boletines, tablas (CSV o Excel), hojas escaneadas, formas de onda y respuestas. Verá lo que se entendió antes de añadir nada.',
  ),
  mapHint: text(
    'Stations appear here as you type them.',
    'Las estaciones aparecen aquí a medida que las escribe.',
  ),
  howToType: text('How to type', 'Cómo escribir'),
  stationHints: [
    text(
      'Positions may be -93.118, 93 07.08 W or 93°07′05″W. Without a letter, south and west are negative.',
      'Las posiciones pueden ser -93.118, 93 07.08 O o 93°07′05″O. Sin letra, el sur y el oeste son negativos.',
    ),
    text(
      'A station that moved gets a second row, with its date under From.',
      'Una estación trasladada lleva otra fila, con su fecha en Desde.',
    ),
    text(
      'Retype a code to rename the station, in its readings and records too. If it has several rows, use Rename a station.',
      'Reescriba un código para renombrar la estación, también en sus lecturas y registros. Si tiene varias filas, use Renombrar una estación.',
    ),
    text(
      'A row with a marked cell is saved, but not used until you mend it.',
      'Una fila con una celda marcada se guarda, pero no se usa hasta corregirla.',
    ),
  ],
  readingHints: [
    text(
      'Time: seconds alone (25.37, or 84.2 past the minute), hh:mm:ss, or a whole date and time.',
      'Hora: solo segundos (25.37, u 84.2 pasado el minuto), hh:mm:ss, o fecha y hora completas.',
    ),
    text(
      'Phase: P, S, Sp or coda (where it ends). IPU also sets onset and polarity.',
      'Fase: P, S, Sp o coda (donde termina). IPU fija también inicio y polaridad.',
    ),
    text(
      'Weight: 0 is best and 4 unused. Type 9, or x under S−P, if the clock is not trusted.',
      'Peso: 0 es el mejor y 4 no se usa. Escriba 9, o x en S−P, si el reloj no es fiable.',
    ),
  ],
  readingsHint: text(
    'Choose an event, or add one and type its readings as they stand in the notebook.',
    'Elija un evento, o añada uno y escriba sus lecturas tal como están en la libreta.',
  ),
  newEvent: text('New event', 'Nuevo evento'),
  eventMinute: text(
    'Date, hour and minute of the first reading (UTC)',
    'Fecha, hora y minuto de la primera lectura (UTC)',
  ),
  correctMinute: text('Correct the minute', 'Corregir el minuto'),
  correct: text('Correct', 'Corregir'),
  moveReadings: text('Move its readings by as much', 'Desplazar sus lecturas otro tanto'),
  moveReadingsHint: text(
    'Picks that were made on a record or a sheet keep their times.',
    'Las lecturas hechas en un registro o una hoja conservan su hora.',
  ),
  eventId: text('Id', 'Identificador'),
  nextNumber: text('The next number', 'El siguiente número'),
  add: text('Add', 'Añadir'),
  review: text('Review in Locate', 'Revisar en Localizar'),
  notLocated: text(
    'Not located yet. It locates as you edit its readings.',
    'Aún sin localizar. Se localiza al editar sus lecturas.',
  ),
  secondsFrom: (minute: string) =>
    text(`Seconds count from ${minute}`, `Los segundos cuentan desde ${minute}`),
  unknownStations: (codes: string[]) =>
    problem(
      'unknown-stations',
      `Not among the stations, so not used: ${codes.join(', ')}.`,
      `No están entre las estaciones, así que no se usan: ${codes.join(', ')}.`,
    ),
};

export const invitation = {
  title: (count: number) =>
    count === 1
      ? text('One sheet has not been read', 'Hay una hoja sin leer')
      : text(`${count} sheets have not been read`, `Hay ${count} hojas sin leer`),
  hint: text(
    'Sootline dates each from its log, picks and locates its earthquakes, and outlines their codas. You review.',
    'Sootline fecha cada hoja con su bitácora, lee y localiza sus sismos, y contornea sus codas. Usted revisa.',
  ),
  read: (count: number) =>
    count === 1 ? text('Read it now', 'Leerla ahora') : text('Read them now', 'Leerlas ahora'),
};

export const steps = {
  done: text('Done', 'Hecho'),
  stations: {
    title: text('Add the stations', 'Añadir las estaciones'),
    hint: text('Drop a deck or table, or type them.', 'Suelte un archivo o escríbalas.'),
  },
  readings: {
    title: text('Add the readings', 'Añadir las lecturas'),
    hint: text(
      'Drop phase cards or picks, or type them.',
      'Suelte tarjetas de fases o tablas, o escríbalas.',
    ),
  },
  model: {
    title: text('Choose a velocity model', 'Elegir un modelo de velocidades'),
    hint: text('Start from a published one, or your own.', 'Parta de uno publicado o del suyo.'),
  },
  drawer: (count: number) => ({
    title: text('Read the drawer', 'Leer el cajón'),
    hint: text(
      `Sheets that are not dated, or wait: ${count}.`,
      `Hojas sin fechar, o en espera: ${count}.`,
    ),
  }),
  review: (count: number) => ({
    title: text('Review the events', 'Revisar los eventos'),
    hint: text(
      `To confirm or reject on their records: ${count}.`,
      `Por confirmar o rechazar sobre sus registros: ${count}.`,
    ),
  }),
  bulletin: {
    title: text('Issue a bulletin', 'Emitir un boletín'),
    hint: text('For any period, as text or PDF.', 'De cualquier periodo, como texto o PDF.'),
  },
  locate: (waiting: number) => ({
    title: text('Locate the events', 'Localizar los eventos'),
    hint: text(
      `With no origin, or a stale one: ${waiting}.`,
      `Sin origen, o con uno desactualizado: ${waiting}.`,
    ),
  }),
};

/** In the order of the cells of `stations.grid`. */
export const stationColumns = [
  { label: words.station, width: 75 },
  { label: words.latitude, unit: '°N', numeric: true, width: 100 },
  { label: words.longitude, unit: '°E', numeric: true, width: 105 },
  { label: text('Elevation', 'Elevación'), unit: 'm', numeric: true, width: 95 },
  { label: text('P delay', 'Retardo P'), unit: 's', numeric: true, width: 90 },
  { label: text('S delay', 'Retardo S'), unit: 's', numeric: true, width: 90 },
  { label: words.weight, numeric: true, width: 65 },
  { label: text('From', 'Desde'), width: 95 },
  { label: text('To', 'Hasta'), width: 95 },
];

/** In the order of the cells of `readings.grid`. */
export const readingColumns = [
  { label: words.station, width: 75 },
  { label: terms.phase, width: 70 },
  { label: words.time, unit: 'UTC', numeric: true, width: 120 },
  { label: words.weight, numeric: true, width: 65 },
  { label: text('Onset', 'Inicio'), width: 60 },
  { label: text('Polarity', 'Polaridad'), width: 78 },
  { label: verbatim('S−P'), width: 50 },
  { label: text('Off', 'Excluida'), width: 70 },
];
