import { terms } from '#core/terms';
import { text, verbatim, type Text } from '#core/text';

const WEIGHT_NAMES = [
  text('0, best', '0, el mejor'),
  ...['1', '2', '3'].map(verbatim),
  text('4, unused', '4, sin usar'),
];

export const words = {
  recordedEvents: text('Events with records', 'Eventos con registros'),
  magnitudeShort: verbatim('M'),
  noEvents: text('No event has records yet', 'Ningún evento tiene registros aún'),
  noEventsHint: text(
    'Import waveform files: they join the events of their time. Where there are no events, search the records for them.',
    'Importe archivos de formas de onda: se unen a los eventos de su hora. Si no hay eventos, búsquelos en los registros.',
  ),
  searchRecords: text('Go to all records', 'Ir al archivo'),
  locate: text('Locate the event again', 'Volver a localizar el evento'),

  titled: (id: string, day: string): Text => text(`Event ${id} · ${day}`, `Evento ${id} · ${day}`),
  layout: text('Layout', 'Disposición'),
  section: text('Section', 'Sección'),
  stack: text('List', 'Lista'),
  nextLayout: text(
    'One station, the record section, or all in a list',
    'Una estación, la sección o todas en lista',
  ),
  distance: terms.distance,
  otherStations: text('Neighbouring stations', 'Estaciones vecinas'),
  nextStation: text('Next station', 'Estación siguiente'),
  previousStation: text('Previous station', 'Estación anterior'),
  onlyVertical: text('Show the vertical', 'Mostrar la vertical'),
  onlyNorth: text('Show north, or radial', 'Mostrar la norte, o la radial'),
  onlyEast: text('Show east, or transverse', 'Mostrar la este, o la transversal'),
  allThree: text('Show three components', 'Mostrar las tres componentes'),
  deselect: text('Leave the pick', 'Soltar la lectura'),

  location: text('Location', 'Localización'),
  openInLocate: text('Open in Locate', 'Abrir en Localizar'),
  originTime: text('Origin time', 'Hora de origen'),
  epicentre: text('Epicentre', 'Epicentro'),
  depth: terms.depth,
  rms: verbatim('RMS'),
  ml: (count: number): Text =>
    count === 1
      ? text('ML, 1 station', 'ML, 1 estación')
      : text(`ML, ${count} stations`, `ML, ${count} estaciones`),
  notLocated: text(
    'Picks at three stations will locate it.',
    'Se localizará con lecturas en tres estaciones.',
  ),

  picks: terms.picks,
  pick: text('Pick', 'Lectura'),
  pickAt: (phase: string, station: string): Text =>
    phase === 'amplitude'
      ? text(`Amplitude at ${station}`, `Amplitud en ${station}`)
      : text(`${phase} at ${station}`, `${phase} en ${station}`),
  howToPick: text(
    'Point at an onset and press P or S, or choose a phase above and click. Drag a pick to move it. Press ? for all keys.',
    'Señale una llegada y pulse P o S, o elija arriba una fase y haga clic. Arrastre una lectura para moverla. Pulse ? para ver las teclas.',
  ),
  tool: text('What a click picks', 'Qué marca un clic'),
  noTool: text('Move', 'Mover'),
  keymap: text('Keys as in…', 'Teclas como en…'),
  phase: terms.phase,
  minutesSeconds: verbatim('min:s'),
  residual: text('Resid.', 'Resid.'),
  weight: text('Weight', 'Peso'),
  weightCode: (code: number): Text => WEIGHT_NAMES[code],
  firstMotion: text('First motion', 'Polaridad'),
  unread: text('Not read', 'Sin leer'),
  up: text('Up', 'Arriba'),
  down: text('Down', 'Abajo'),
  uncertainty: text('Uncertainty', 'Incertidumbre'),
  duration: text('Duration from P', 'Duración desde P'),
  staleShort: text('Stale', 'Desact.'),
  staleAmplitude: text(
    'Its record or response has changed, so it is left out of ML until it is measured again.',
    'Cambió su registro o su respuesta, así que se excluye de ML hasta medirla de nuevo.',
  ),
  peakToPeak: text('Peak to peak', 'De pico a pico'),
  period: text('Period', 'Periodo'),

  propose: text('Auto-pick', 'Proponer'),
  picking: text('Picking', 'Leyendo fases'),
  proposals: (count: number): Text =>
    text(`Proposed picks (${count})`, `Lecturas propuestas (${count})`),
  nothingProposed: (keptCount: number): Text =>
    keptCount > 0
      ? text(
          `Nothing new: the ${keptCount} phases that were found are picked already.`,
          `Nada nuevo: las ${keptCount} fases halladas ya están leídas.`,
        )
      : text('No onset stands above the noise.', 'Ninguna llegada destaca sobre el ruido.'),
  accept: (phase: string, station: string): Text =>
    text(`Accept ${phase} at ${station}`, `Aceptar ${phase} en ${station}`),
  reject: (phase: string, station: string): Text =>
    text(`Reject ${phase} at ${station}`, `Rechazar ${phase} en ${station}`),
  acceptAll: text('Accept all', 'Aceptar todas'),
  rejectAll: text('Reject all', 'Rechazar todas'),
  acceptAndAdvance: text(
    "Accept this station's proposals and go on",
    'Aceptar las propuestas de esta estación y seguir',
  ),

  measureMl: text('Measure ML', 'Medir ML'),
  measureHint: text(
    'Reads the largest Wood-Anderson swing on each horizontal. Amplitudes that you read are kept.',
    'Lee la mayor oscilación Wood-Anderson en cada horizontal. Las amplitudes leídas por usted se conservan.',
  ),
  measuring: text('Measuring amplitudes', 'Midiendo amplitudes'),
  measured: (count: number): Text =>
    text(`Stations measured: ${count}.`, `Estaciones medidas: ${count}.`),
  measurePhase: text(
    "Measure the selected phase's amplitude",
    'Medir la amplitud de la fase elegida',
  ),
  measureUnrotated: text(
    'Amplitudes are read on the recorded components. Switch off the rotation first.',
    'Las amplitudes se leen en las componentes registradas. Desactive antes la rotación.',
  ),
};
