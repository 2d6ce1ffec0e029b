import { terms } from '#core/terms';
import { text, type Text } from '#core/text';

export const words = {
  residuals: text('Residuals', 'Residuos'),
  use: text('Use', 'Usar'),
  useReading: (station: string, phase: string): Text =>
    text(`Use ${phase} of ${station}`, `Usar ${phase} de ${station}`),
  codeOf: (station: string, phase: string): Text =>
    text(`Weight code for ${phase} of ${station}`, `Código de peso de ${phase} de ${station}`),
  station: terms.station,
  phase: terms.phase,
  time: text('Time', 'Hora'),
  code: text('Code', 'Código'),
  weight: text('Weight', 'Peso'),
  residual: text('Residual', 'Residuo'),
  distance: terms.distance,
  distanceShort: text('Dist.', 'Dist.'),
  azimuth: text('Azimuth', 'Acimut'),
  azimuthShort: text('Az.', 'Acim.'),
  toggle: text('Switch the reading off or on', 'Desactivar o activar la lectura'),
  giveCode: (code: number): Text =>
    text(`Give the reading weight code ${code}`, `Dar a la lectura el código de peso ${code}`),
  recomputed: text(
    'Residuals are computed at the stored origin, in the model now in use.',
    'Los residuos se calculan en el origen guardado, con el modelo en uso.',
  ),
  byDistance: text('Residual by distance', 'Residuo y distancia'),
  byAzimuth: text('Residual by azimuth', 'Residuo y acimut'),
  wadati: text('Wadati diagram', 'Diagrama de Wadati'),
  pAfterOrigin: text('P after origin', 'P tras el origen'),
  pAfterFirst: text('P after the first', 'P tras la primera'),
  fit: text('Fit', 'Ajuste'),
  wadatiOrigin: (seconds: string): Text => text(`origin ${seconds} s`, `origen ${seconds} s`),
  offLine: (stations: string): Text =>
    text(`off the line: ${stations}`, `fuera de la recta: ${stations}`),
  noWadati: text(
    'It needs P and S at two stations with trusted clocks.',
    'Requiere P y S en dos estaciones con reloj fiable.',
  ),
  depthCurve: text('RMS by depth', 'RMS y profundidad'),
  depth: terms.depth,
  solution: text('Solution', 'Solución'),
  clickToHold: text('Click a depth to hold it', 'Un clic fija la profundidad'),
  release: text('Release the depth', 'Liberar la profundidad'),
  wholeCurve: text('Show every depth tried', 'Mostrar todas las profundidades probadas'),
  noCurve: text(
    'Locate the event to get this curve.',
    'Localice el evento para obtener esta curva.',
  ),
  firstMotions: text('First motions', 'Primeros movimientos'),
  residualKey: text('observed minus computed', 'observado menos calculado'),
  unusedKey: text('hollow: not used', 'huecos: sin usar'),
  curveKey: text('located again at each depth', 'relocalizado a cada profundidad'),
  solutionKey: (depthKm: string): Text =>
    text(`dot: the solution, at ${depthKm} km`, `punto: la solución, a ${depthKm} km`),
  sphereKey: text('● up  ○ down · lower hemisphere', '● arriba  ○ abajo · hemisf. inferior'),
};
