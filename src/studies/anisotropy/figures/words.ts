import { terms } from '#core/terms';
import { text, verbatim, type Text } from '#core/text';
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
  meanVelocity: text('Mean velocity', 'Velocidad media'),
  velocityResidual: text('R/t, observed − model', 'R/t, observada − modelo'),
  axialAzimuth: text('Azimuth, opposites joined', 'Acimut, opuestos unidos'),
  sector: text('Sector', 'Sector'),
  incidenceOf: (range: string): Text => text(`Incidence ${range}`, `Incidencia ${range}`),
  depthSide: (isAbove: boolean, km: number): Text =>
    isAbove
      ? text(`Above ${km} km`, `Sobre ${km} km`)
      : text(`${km} km or deeper`, `A ${km} km o más`),
  maxErrorKm: text('ERH and ERZ at most (km)', 'ERH y ERZ máximos (km)'),
  yearlyMeans: text('Yearly mean ± deviation', 'Media anual ± desviación'),
  leadingSector: text('Leading sector', 'Sector dominante'),
  leadingAt: (percent: string, degrees: string): Text =>
    text(`Leading ${percent}% at ${degrees}°`, `Domina ${percent} % a ${degrees}°`),
  leadingShare: text('Its share', 'Su proporción'),
  leadingMean: text('Its mean', 'Su media'),
  overEye: text('Delay over that by eye', 'Retardo entre el leído a ojo'),
  alongEye: text('Along the direction read by eye', 'En la dirección leída a ojo'),
  roseScale: text(
    'Area shows the count; the bar is the mean',
    'El área muestra el número; la barra es la media',
  ),
  hollowIsNoisy: text('hollow: noisy', 'huecas: ruidosos'),
  barsAreDeviations: text('R/t, mean ± deviation', 'R/t, media ± desviación'),
  perYear: text('year', 'año'),
  slope: text('slope', 'pendiente'),
  shadedWithin: (share: number): Text =>
    text(`shaded: ±${100 * share}%`, `sombreado: ±${100 * share} %`),
  signal: text('Signal', 'Señal'),
  goodSignal: text('Good (A)', 'Buena (A)'),
  noisySignal: text('Noisy (B, C)', 'Ruidosa (B, C)'),
  withDelay: text('With a delay', 'Con retardo'),
  within: (share: number): Text => text(`Within ${100 * share}%`, `A menos del ${100 * share} %`),
  medianRatio: text('Median ratio', 'Cociente mediano'),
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

export const delayMethodNames = {
  correlation: methodNames.rotationCorrelation,
  wholePhase: text('Phase, whole window', 'Fase, ventana entera'),
  slidingPhase: text('Phase, sliding windows', 'Fase, ventanas deslizantes'),
};

export const incidenceNames = {
  ray: text("Model's ray", 'Rayo del modelo'),
  straight: text('Straight line', 'Línea recta'),
};

export const incidenceAxes = {
  ray: text('Incidence of the ray', 'Incidencia del rayo'),
  straight: text('Straight incidence', 'Incidencia en recta'),
};

export const answerNames = {
  eye: text('By eye, if read', 'A ojo, si se leyó'),
  automatic: text('Automatic', 'Automática'),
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
