import { terms } from '#core/terms';
import { text, verbatim } from '#core/text';
import { measureWords } from '#figures/measure-words';

export const splitWords = {
  ...measureWords,
  anisotropy: text('Anisotropy', 'Anisotropía'),
  afterS: text('Time after S', 'Tiempo tras la S'),
  north: text('North', 'Norte'),
  east: text('East', 'Este'),
  fast: text('Fast', 'Rápida'),
  slow: text('Slow', 'Lenta'),
  fastDirection: text('Fast direction', 'Dirección rápida'),
  direction: text('Direction', 'Dirección'),
  delay: text('Delay', 'Retardo'),
  delayPerKm: text('Delay per km', 'Retardo por km'),
  delayShare: text('Delay over S time', 'Retardo sobre tiempo de S'),
  amplitude: text('Amplitude', 'Amplitud'),
  correlation: text('Correlation', 'Correlación'),
  coherence: text('Coherence', 'Coherencia'),
  phase: terms.phase,
  misfit: text('Misfit', 'Desajuste'),
  used: text('Used', 'Usadas'),
  notUsed: text('Not used', 'No usadas'),
  before: text('Before', 'Antes'),
  after: text('After', 'Después'),
  region: text('95% region', 'Región del 95 %'),
  trials: text('Windows', 'Ventanas'),
  ratio: text('Ratio', 'Cociente'),
  backAzimuth: text('Back-azimuth', 'Acimut inverso'),
  incidence: text('Incidence', 'Incidencia'),
  grade: text('Grade', 'Calidad'),
  velocity: terms.velocity,
  residual: text('Residual', 'Residuo'),
  travelTime: text('Travel time', 'Tiempo de viaje'),
  records: terms.records,
  /** The letters of north, east, south and west. */
  compass: text('NESW', 'NESO'),
  value: text('Value', 'Valor'),
  angle: text('Angle', 'Ángulo'),
};

export const methodNames = {
  eigenvalue: text('Eigenvalue', 'Valor propio'),
  rotationCorrelation: text('Correlation', 'Correlación'),
  crossSpectrum: terms.phase,
  aspectRatio: text('Aspect ratio', 'Razón de aspecto'),
};

export const attributeNames = {
  rectilinearity: text('Rectilinearity', 'Rectilinealidad'),
  linearity: text('Linearity', 'Linealidad'),
  planarity: text('Planarity', 'Planaridad'),
  globalPolarization: text('Global', 'Global'),
  correlationLinearity: text('By correlation', 'Por correlación'),
  ellipticity21: verbatim('√(λ2/λ1)'),
  ellipticity31: verbatim('√(λ3/λ1)'),
  ellipticity32: verbatim('√(λ3/λ2)'),
  fastLinearity: splitWords.fast,
  slowLinearity: splitWords.slow,
  azimuthDeg: text('Azimuth', 'Acimut'),
  incidenceDeg: splitWords.incidence,
  planesAzimuthDeg: text('Azimuth, by planes', 'Acimut, por planos'),
  planesInclinationDeg: text('Inclination, by planes', 'Inclinación, por planos'),
  amplitude: splitWords.amplitude,
};
