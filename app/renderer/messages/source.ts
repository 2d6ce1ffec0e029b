import { text, verbatim, type Text } from '#core/text';
import { sourceWords } from '#drawing/source/words';
import { measuring } from './measuring';

export const words = {
  ...measuring,
  ...sourceWords,
  spectrum: text('Spectrum', 'Espectro'),
  spectra: text('Spectra', 'Espectros'),
  scalingTab: text('Scaling', 'Escala'),
  sites: text('Sites', 'Sitios'),
  attenuation: verbatim('Q(f)'),
  windows: text('Noise and signal windows', 'Ventanas de ruido y de señal'),
  asRecorded: text('As recorded', 'Tal como se registró'),
  atSource: text('Corrected to the source', 'Corregido a la fuente'),
  thisSpectrum: text('This spectrum', 'Este espectro'),
  byHand: text('By hand', 'A mano'),
  fitAgain: text('Return to the automatic fit', 'Volver al ajuste automático'),
  inMeans: text("Count in the event's means", 'Contar en las medias del evento'),
  toggleExcluded: text(
    'Leave this spectrum out, or count it again',
    'Omitir este espectro, o volver a contarlo',
  ),
  slope: text('Slope (t*)', 'Pendiente (t*)'),
  kappa: verbatim('κ'),
  fitIndexHint: text(
    '1 is a perfect fit; real records give about 1.4 to 3.',
    '1 es un ajuste perfecto; los registros reales dan de 1.4 a 3.',
  ),
  notes: text('Notes', 'Notas'),
  outlier: text('outlier', 'atípico'),
  excluded: text('left out', 'omitido'),
  edge: text('corner at edge', 'esquina en el borde'),
  predicted: text('S predicted', 'S predicha'),
  cornerFactor: text('Spread of corners', 'Dispersión de esquinas'),
  histograms: text('Histograms', 'Histogramas'),
  contourMaps: text('Contour maps in Catalogue', 'Mapas de contornos en Catálogo'),
  units: text('Units', 'Unidades'),
  constants: text('Constants', 'Constantes'),
  preset: text('Preset', 'Preajuste'),
  presets: {
    standard: text('Standard', 'Estándar'),
    older: text('Older work', 'Trabajos antiguos'),
    own: text('Own', 'Propio'),
  },
  modes: {
    combined: text('All combined', 'Todas juntas'),
    horizontal: text('Horizontals', 'Horizontales'),
    single: text('Each alone', 'Cada una sola'),
  },
  distances: {
    hypocentral: text('Hypocentral', 'Hipocentral'),
    epicentral: text('Epicentral', 'Epicentral'),
  },
  same: text('same', 'igual'),
  fitted: text('fitted', 'ajustado'),
  free: text('free', 'libre'),
  siteHint: text(
    'A station or component that always fits badly has a site effect. Fit each component alone to tell them apart.',
    'Una estación o componente que siempre ajusta mal tiene un efecto de sitio. Ajuste cada componente sola para distinguirlas.',
  ),
  mwResidual: text('Mw less the mean', 'Mw menos la media'),
  q0: verbatim('Q0'),
  exponent: verbatim('n'),
  origin: text('From', 'Origen'),
  origins: {
    typed: text('Typed', 'Escrita'),
    coda: text('Coda Q', 'Q de coda'),
    calibrated: text('Calibrated', 'Calibrada'),
  },
  uncorrected: text('None: t* takes the path', 'Ninguna: t* absorbe el trayecto'),
  fromCoda: (windowS: number): Text =>
    text(`Take from coda Q (${windowS} s)`, `Tomar de la Q de coda (${windowS} s)`),
  fromCodaMenu: text('Take from coda Q', 'Tomar de la Q de coda'),
  calibrate: text('Calibrate the others', 'Calibrar las demás'),
  calibrateHint: text(
    "Finds the Q(f) that makes each other station's spectra agree with those of the stations whose Q is typed or from the coda.",
    'Halla la Q(f) que hace concordar los espectros de las demás estaciones con los de las que tienen Q escrita o de coda.',
  ),
  stationsSet: (count: number): Text =>
    text(`Stations given a Q(f): ${count}.`, `Estaciones con nueva Q(f): ${count}.`),
  qOf: (station: string): Text => text(`Q(f) of ${station}`, `Q(f) de ${station}`),
  qByStation: text('Q(f) by station', 'Q(f) por estación'),
};
