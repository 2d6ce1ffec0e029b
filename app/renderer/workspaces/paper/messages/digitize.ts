import type { Phase } from '#core/reading';
import { terms } from '#core/terms';
import { text, type Text } from '#core/text';

export const modes = {
  title: text('Tool', 'Herramienta'),
  time: text('Time', 'Tiempo'),
  picks: terms.picks,
  envelope: text('Envelope', 'Envolvente'),
  trace: text('Trace', 'Traza'),
  needsDate: text(
    'Date the sheet first: it takes one click on a minute mark.',
    'Feche primero la hoja: basta un clic en una marca de minuto.',
  ),
  opening: text('Opening the sheet', 'Abriendo la hoja'),
  goDate: text('Date the sheet', 'Fechar la hoja'),
};

export const timing = {
  title: text('Time', 'Tiempo'),
  clickMark: text(
    'Zoom in on a minute mark whose time you know, and click where it begins.',
    'Acérquese a una marca de minuto cuya hora conozca y haga clic donde empieza.',
  ),
  clickLater: text(
    'Now click where the later mark of the same line begins.',
    'Ahora haga clic donde empieza la marca posterior de la misma línea.',
  ),
  correct: text(
    'Zoom in and drag any mark or baseline point that is wrong. Hollow marks were not seen.',
    'Acérquese y arrastre la marca o el punto que esté mal. Las marcas huecas no se vieron.',
  ),
  fromFile: text("Use its file's anchor", 'Usar el ancla de su archivo'),
  again: text('Date again', 'Fechar de nuevo'),
  cancel: text('Cancel', 'Cancelar'),
  dialog: text('Date this mark', 'Fechar esta marca'),
  markTime: text("Time by the recorder's clock", 'Hora según el reloj del registrador'),
  oneLine: text(
    'Date only this line, from a second mark',
    'Fechar solo esta línea, con una segunda marca',
  ),
  oneLineHint: text(
    'For a cutting, or a sheet whose marks are not found.',
    'Para un recorte, o una hoja cuyas marcas no se encuentran.',
  ),
  submit: text('Date the sheet', 'Fechar la hoja'),
  finding: text('Finding lines and marks', 'Buscando líneas y marcas'),
  anchorTime: text('Time of the anchor', 'Hora del ancla'),
  begins: text('Begins', 'Empieza'),
  ends: text('Ends', 'Termina'),
  lines: text('Lines', 'Líneas'),
  marksSeen: text('Marks seen', 'Marcas vistas'),
  tilt: text('Tilt', 'Inclinación'),
  measuredSpeed: text('Measured speed', 'Velocidad medida'),
  nextUnseen: text('Next unseen mark', 'Siguiente marca no vista'),
  mark: (time: string): Text => text(`Mark of ${time}`, `Marca de ${time}`),
  baselinePoint: (line: number): Text =>
    text(`Baseline of line ${line}`, `Base de la línea ${line}`),
  goToTime: text('Go to a time', 'Ir a una hora'),
};

export const quaking = {
  title: text('Earthquakes', 'Sismos'),
  proposed: text('Proposed', 'Propuesto'),
  none: text('None was found on this sheet.', 'No se encontró ninguno en esta hoja.'),
  next: text('Next earthquake', 'Sismo siguiente'),
  previous: text('Previous earthquake', 'Sismo anterior'),
  release: text('Let go of the earthquake or the pick', 'Soltar el sismo o la lectura'),
  holdsEvent: text('Holds the chosen event', 'Contiene el sismo elegido'),
};

export const picking = {
  title: terms.picks,
  hint: text(
    'Point and press P, S, D (Sp), C (coda) or A, or choose a phase and click.',
    'Apunte y pulse P, S, D (Sp), C (coda) o A, o elija una fase y haga clic.',
  ),
  otherTip: text(
    'Now mark the opposite tip of the swing.',
    'Ahora marque la punta opuesta de la oscilación.',
  ),
  needsStation: text(
    'Type the station of this sheet in the inspector, and its picks can be read.',
    'Escriba la estación de esta hoja en el inspector para poder leer sus fases.',
  ),
  pointFirst: text(
    'Put the pointer on the sheet first.',
    'Ponga primero el puntero sobre la hoja.',
  ),
  none: text('None at this station yet.', 'Aún no hay ninguna en esta estación.'),
  time: text('Time', 'Hora'),
  weight: text('Weight code', 'Código de peso'),
  polarity: text('First motion', 'Primer movimiento'),
  polarities: [
    { value: undefined, label: text('Not read', 'Sin leer') },
    { value: 'up', label: text('Up', 'Arriba') },
    { value: 'down', label: text('Down', 'Abajo') },
  ] as const,
  amplitude: text('Peak to peak', 'Pico a pico'),
  remove: text('Remove the pick', 'Eliminar la lectura'),
  inLocate: text('Open the event in Locate', 'Abrir el sismo en Localizar'),
  phases: {
    P: text('P', 'P'),
    S: text('S', 'S'),
    Sp: text('Sp', 'Sp'),
    coda: text('End of coda', 'Fin de la coda'),
    amplitude: text('Amplitude', 'Amplitud'),
    other: text('Other phase', 'Otra fase'),
  } satisfies Record<Phase, Text>,
};

export const spanning = {
  envelope: {
    first: text(
      'Click the S arrival on its line, and then the end of the coda.',
      'Haga clic en la llegada de la S sobre su línea, y luego en el fin de la coda.',
    ),
    second: text('Now click the end of the coda.', 'Ahora haga clic en el fin de la coda.'),
    suggested: text('Find it from S', 'Buscarla desde la S'),
    job: text('Finding the envelope', 'Buscando la envolvente'),
  },
  trace: {
    first: text(
      'Click the line where the trace is to begin, and then where it is to end.',
      'Haga clic en la línea donde debe empezar la traza, y luego donde debe terminar.',
    ),
    second: text(
      'Now click where the trace is to end.',
      'Ahora haga clic donde debe terminar la traza.',
    ),
    suggested: text('Follow this earthquake', 'Seguir este sismo'),
    job: text('Following the trace', 'Siguiendo la traza'),
  },
  byHand: text('By hand', 'A mano'),
  startOver: text('Forget the first click', 'Olvidar el primer clic'),
};

export const tracing = {
  title: text('Tracing', 'Trazado'),
  add: text('New tracing', 'Nuevo trazado'),
  numbered: (id: string): Text => text(`Tracing ${id}`, `Trazado ${id}`),
  ofEvent: (id: string): Text => text(`Trace of event ${id}`, `Traza del sismo ${id}`),
  hint: text(
    'Where the tracing leaves the line, click the line. Orange stretches are unsure.',
    'Donde el trazado se aparte de la línea, haga clic en ella. Los tramos naranjas son dudosos.',
  ),
  handHint: text(
    'Click each tip in turn, then press Enter. Backspace takes one back.',
    'Haga clic en cada punta y pulse Intro. Retroceso quita la última.',
  ),
  staleHint: text(
    "The sheet's times or constants have changed since this was followed.",
    'Las horas o las constantes de la hoja cambiaron después de seguirlo.',
  ),
  byHand: text('Draw by hand', 'Dibujar a mano'),
  finish: text('Use these points', 'Usar estos puntos'),
  takeBack: text('Take the last point back', 'Quitar el último punto'),
  nextUnsure: text('Next unsure', 'Siguiente duda'),
  previousUnsure: text('Previous unsure', 'Duda anterior'),
  confirm: text('It is right', 'Está bien'),
  letGo: text('Let go of this stretch', 'Soltar este tramo'),
  atUnsure: (number: number, count: number): Text =>
    text(
      `Unsure stretch ${number} of ${count}. If it is wrong, click its line or draw it.`,
      `Tramo dudoso ${number} de ${count}. Si está mal, haga clic en su línea o dibújelo.`,
    ),
  whole: text('Whole sheet', 'Hoja entera'),
  traceWhole: text('Trace the whole sheet', 'Trazar la hoja entera'),
  wholeJob: text('Tracing the whole sheet', 'Trazando la hoja entera'),
  maskTable: text('Table of unsure stretches', 'Tabla de tramos dudosos'),
  unsureCount: text('Unsure stretches', 'Tramos dudosos'),
  unseen: text('Not on the scan', 'Fuera del escaneo'),
  highest: text('Usable up to', 'Útil hasta'),
  overlay: text('Show the tracing on the scan', 'Mostrar el trazado sobre el escaneo'),
  show: text('Zoom to the tracing', 'Acercar al trazado'),
  redo: text('Follow again', 'Volver a seguir'),
  reset: text('Forget the corrections', 'Olvidar las correcciones'),
  remove: text('Remove the tracing', 'Quitar el trazado'),
  export: text('Export the waveform', 'Exportar la forma de onda'),
  inRecords: text('Open in Records', 'Abrir en Registros'),
  waveform: text('Traced waveform', 'Forma de onda trazada'),
  length: text('Length', 'Duración'),
  rate: text('Sampling rate', 'Muestreo'),
  unsure: text('Unsure', 'Dudoso'),
  corrections: text('Corrections', 'Correcciones'),
  estimate: text('Estimate the pivot offset', 'Estimar el descentrado'),
  offset: text('Pivot offset', 'Descentrado'),
  useOffset: text('Use it for this sheet', 'Usarlo en esta hoja'),
};

export const logging = {
  clock: text('Clock', 'Reloj'),
  clockHint: text(
    'Clock less UTC: positive when the clock is fast.',
    'Reloj menos UTC: positivo si el reloj adelanta.',
  ),
  checkedAt: text('Checked at', 'Comprobado a las'),
  error: text('Error', 'Error'),
  addCheck: text('Add a clock check', 'Añadir un control del reloj'),
  removeCheck: text('Remove this check', 'Quitar este control'),
  checksUnused: text(
    "The sheet is not dated, so these checks correct nothing yet. Date it under Time. An envelope's typed minute is taken as UTC, uncorrected.",
    'La hoja no está fechada, así que estos controles aún no corrigen nada. Féchela en Tiempo. El minuto escrito en una envolvente se toma como UTC, sin corregir.',
  ),
  noChecks: text(
    'No checks: the clock is taken to be right.',
    'Sin controles: el reloj se da por bueno.',
  ),
  recorder: text('Recorder', 'Registrador'),
  component: text('Component', 'Componente'),
  putOn: text('Put on', 'Puesta'),
  takenOff: text('Taken off', 'Retirada'),
  gainDb: text('Gain', 'Ganancia'),
  lowCutHz: text('Low cut', 'Corte bajo'),
  highCutHz: text('High cut', 'Corte alto'),
  penMmPerV: text('Pen', 'Pluma'),
  naturalPeriodS: text('Sensor period', 'Periodo propio'),
  damping: text('Damping', 'Amortiguamiento'),
  generatorVPerMS: text('Generator', 'Generador'),
  hasResponse: text(
    'Tracings of this sheet can be turned into ground motion.',
    'Los trazados de esta hoja pueden convertirse en movimiento del suelo.',
  ),
  noResponse: text(
    'Ground motion needs the gain, the pen and the three constants of the sensor.',
    'El movimiento del suelo requiere la ganancia, la pluma y las tres constantes del sensor.',
  ),
};
