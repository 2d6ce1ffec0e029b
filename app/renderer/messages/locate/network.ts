import { terms } from '#core/terms';
import { text, verbatim, type Text } from '#core/text';

export const words = {
  part: text('Part of the network’s view', 'Parte de la vista de la red'),
  station: terms.station,
  stations: terms.stations,
  times: text('Travel times', 'Tiempos de viaje'),
  magnitudes: text('Duration magnitude', 'Magnitud de duración'),
  surveying: text('Comparing the stations', 'Comparando las estaciones'),
  staleOrigins: (count: number): Text =>
    text(
      `Stale origins: ${count}. What shows here rests on them until they are relocated.`,
      `Orígenes desactualizados: ${count}. Lo que se ve aquí se basa en ellos hasta relocalizarlos.`,
    ),
  code: text('Code', 'Código'),
  count: verbatim('N'),
  agreement: text('Agree', 'Coinc.'),
  proposalCount: text('Steps of clock', 'Saltos de reloj'),
  periods: text('Periods', 'Periodos'),
  hasStep: text('Its clock seems to step', 'Su reloj parece dar un salto'),
  hasPeriod: text('It has a period', 'Tiene un periodo'),
  listHint: text(
    'P and S are median residuals. Agree is the share of first motions that are as expected.',
    'P y S son medianas de residuos. Coinc. es la parte de los primeros movimientos que son los esperados.',
  ),
  noReadings: (code: string): Text =>
    text(
      `${code} has no readings in located events`,
      `${code} no tiene lecturas en eventos localizados`,
    ),

  time: text('Time', 'Hora'),
  periodKey: text('green: a period of the station', 'verde: un periodo de la estación'),
  proposalKey: text('red: a suspected fault', 'rojo: una posible avería'),
  residualsOf: (code: string): Text => text(`Residuals of ${code}`, `Residuos de ${code}`),
  residual: text('Residual', 'Residuo'),
  clock: text('Clock, against the other stations', 'Reloj, frente a las demás estaciones'),
  lag: text('Late by', 'Retraso'),
  polarity: text('First motions as expected', 'Primeros movimientos esperados'),
  share: text('Agree', 'Coinciden'),
  withStations: text('By other stations', 'Según otras estaciones'),
  withMechanism: text('By the mechanism', 'Según el mecanismo'),
  running: (count: number): Text => text(`Of ${count} in a row`, `De ${count} seguidos`),
  noMotions: text(
    'None of its first motions can be compared: that takes other stations whose rays leave near its own.',
    'No se puede comparar ninguno de sus primeros movimientos: hacen falta otras estaciones cuyos rayos salgan cerca del suyo.',
  ),

  proposals: text('Steps in its clock', 'Saltos de su reloj'),
  noProposal: text(
    'None was found. A step must pass 0.2 s and the scatter, and last for five events.',
    'No se halló ninguno. Un salto debe superar 0.2 s y la dispersión, y durar cinco eventos.',
  ),
  step: (isLate: boolean, size: string, count: number): Text =>
    text(
      `Its picks are ${size} s ${isLate ? 'late' : 'early'} in ${count} events.`,
      `Sus lecturas llegan ${size} s ${isLate ? 'tarde' : 'antes de tiempo'} en ${count} eventos.`,
    ),
  between: (before: string, after: string): Text =>
    text(
      `Nearest readings outside:\n${before}, ${after}.`,
      `Lecturas más cercanas fuera:\n${before}, ${after}.`,
    ),
  nothing: text('none', 'ninguna'),
  mayBePath: text(
    'These earthquakes lie apart from the rest, so the ground may be the cause. Check the station’s log.',
    'Estos sismos están apartados del resto, así que la causa puede ser el terreno. Revise la bitácora de la estación.',
  ),
  shiftBy: (size: string): Text => text(`Shift by ${size} s`, `Desplazar ${size} s`),
  adjust: text('Adjust…', 'Ajustar…'),
  addPeriod: text('Add a period', 'Añadir un periodo'),
  editPeriod: text('Edit the period', 'Editar el periodo'),
  removePeriod: text('Delete the period', 'Eliminar el periodo'),
  noPeriods: text(
    'A period shifts the station’s times, reverses its polarity, or uses only its S−P. The picks stay as they were read.',
    'Un periodo desplaza los tiempos de la estación, invierte su polaridad o usa solo su S−P. Las lecturas quedan como se leyeron.',
  ),
  periodOf: (code: string): Text => text(`Period of ${code}`, `Periodo de ${code}`),
  from: text('From', 'Desde'),
  to: text('To', 'Hasta'),
  start: text('the start', 'el principio'),
  end: text('the end', 'el final'),
  shift: text('Add to its times', 'Sumar a sus tiempos'),
  shiftHint: text(
    'Negative for a clock that was ahead. The shifts of periods that overlap add up.',
    'Negativo para un reloj adelantado. Los desplazamientos de periodos que se solapan se suman.',
  ),
  reversed: text('Reverse its polarity', 'Invertir su polaridad'),
  untrusted: text('Use S−P only', 'Usar solo S−P'),
  save: text('Save', 'Guardar'),

  wadati: text('Wadati diagram of all events', 'Diagrama de Wadati de todos los eventos'),
  pTime: text('P after the event’s own t₀', 'P tras el t₀ de cada evento'),
  pairs: text('Pairs', 'Pares'),
  offLine: text('Left out', 'Excluidos'),
  fit: text('Fit', 'Ajuste'),
  wadatiCounts: (pairs: string, events: string): Text =>
    text(`${pairs} pairs of ${events} events`, `${pairs} pares de ${events} eventos`),
  noWadati: text(
    'It takes an event with P and S at three stations.',
    'Hace falta un evento con P y S en tres estaciones.',
  ),
  sample: (shown: string, count: string): Text =>
    text(`${shown} of ${count} are drawn`, `se dibujan ${shown} de ${count}`),
  timesByDistance: text('Travel times of all events', 'Tiempos de viaje de todos los eventos'),
  travelTime: text('Travel time', 'Tiempo de viaje'),
  reducedTime: (speed: number): Text => text(`Time − D / ${speed}`, `Tiempo − D / ${speed}`),
  reduce: text('Reduce at', 'Reducir a'),
  depthFrom: text('Depth from', 'Prof. desde'),
  depthTo: text('Depth to', 'Prof. hasta'),
  any: text('any', 'libre'),
  none: text('none', 'no'),
  model: text('Model', 'Modelo'),
  curves: (depth: string): Text =>
    text(
      `Lines: the model's layers, from the median depth of ${depth} km to sea level`,
      `Líneas: las capas del modelo, de la profundidad mediana de ${depth} km al nivel del mar`,
    ),
  timesHint: text(
    'These bear on the lower plot. Click a point to open its event.',
    'Afectan al gráfico inferior. Pulse un punto para abrir su evento.',
  ),

  stationMagnitudes: text('Station magnitudes', 'Magnitudes por estación'),
  fitTo: text('Fit to', 'Ajustar a'),
  holdC: text('Keep c as it is', 'Mantener c'),
  holdCHint: text(
    'For events whose distances differ too little to give the distance term.',
    'Para eventos cuyas distancias difieren muy poco para dar el término de distancia.',
  ),
  formula: text('Formula', 'Fórmula'),
  inUse: text('Scale in use', 'Escala en uso'),
  fitted: text('Fitted', 'Ajustada'),
  equal: text('Equal', 'Iguales'),
  against: (scale: string): Text => text(`Mc against ${scale}`, `Mc frente a ${scale}`),
  rmsBefore: text('RMS in use', 'RMS en uso'),
  rmsAfter: text('RMS fitted', 'RMS ajustada'),
  rmsAfterHint: text(
    'Each event is judged by a fit that left it out.',
    'Cada evento se juzga con un ajuste que lo dejó fuera.',
  ),
  range: (scale: string): Text => text(`Range of ${scale}`, `Intervalo de ${scale}`),
  useFit: text('Use this formula', 'Usar esta fórmula'),
  isInUse: text('This formula is in use', 'Esta fórmula está en uso'),
  useHint: text(
    'It replaces the scale and every station’s term. Relocate afterwards, to give each event its new Mc.',
    'Sustituye la escala y los términos de todas las estaciones. Relocalice después, para dar a cada evento su nueva Mc.',
  ),
  clearTerms: text('Clear the stations’ terms', 'Borrar los términos de estación'),
  stationTerms: text('Station terms', 'Términos de estación'),
  durations: text('Durations', 'Duraciones'),
  termFitted: text('Fitted term', 'Término ajustado'),
  termInUse: text('Term in use', 'Término en uso'),
  error: text('Error', 'Error'),
};
