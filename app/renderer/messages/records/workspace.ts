import { terms } from '#core/terms';
import { text, verbatim, type Text } from '#core/text';

type Band = Readonly<{ lowHz: number | null; highHz: number | null }>;

export const views = {
  event: terms.events,
  continuous: text('Continuous', 'Continuo'),
  archive: text('All records', 'Archivo'),
  cassettes: text('Cassettes', 'Casetes'),
  responses: text('Responses', 'Respuestas'),
};

export const outputs = {
  counts: text('As recorded', 'Sin corregir'),
  displacement: text('Displacement', 'Desplazamiento'),
  velocity: terms.velocity,
  acceleration: text('Acceleration', 'Aceleración'),
  woodAnderson: verbatim('Wood-Anderson'),
};

export const analyses = {
  none: text('No spectrum', 'Sin espectro'),
  spectrum: text('Spectrum', 'Espectro'),
  spectrogram: text('Spectrogram', 'Espectrograma'),
};

export const kinds = { cassette: text('cassette', 'casete'), paper: text('paper', 'papel') };

export const words = {
  records: terms.records,
  view: text('View', 'Vista'),
  event: terms.event,
  station: terms.station,
  channel: text('Channel', 'Canal'),
  time: text('Time (UTC)', 'Hora (UTC)'),
  counts: text('counts', 'cuentas'),
  clipped: text('clipped', 'saturado'),
  noTimeControl: text('no time control', 'sin control de tiempo'),
  importFiles: text('Import files…', 'Importar archivos…'),
  takeBack: text('Take back', 'Revertir'),
  loading: text('Loading samples', 'Cargando muestras'),

  display: text('Processing', 'Procesado'),
  filter: text('Butterworth filter', 'Filtro Butterworth'),
  noFilter: text('No filter', 'Sin filtro'),
  band: ({ lowHz, highHz }: Band): Text =>
    verbatim(
      lowHz === null
        ? `< ${highHz} Hz`
        : highHz === null
          ? `> ${lowHz} Hz`
          : `${lowHz}–${highHz} Hz`,
    ),
  otherBand: text('Another band…', 'Otra banda…'),
  lowCorner: text('Low corner', 'Esquina baja'),
  highCorner: text('High corner', 'Esquina alta'),
  zeroPhase: text('Zero phase', 'Fase cero'),
  zeroPhaseHint: text(
    'Filters forward and back. Onsets then seem to come early, so do not pick on it.',
    'Filtra hacia delante y hacia atrás. Las llegadas parecen adelantarse, así que no lea fases con él.',
  ),
  apply: text('Apply', 'Aplicar'),
  toggleFilter: text('Switch the filter on or off', 'Activar o desactivar el filtro'),
  nextBand: text('Next filter band', 'Banda siguiente'),
  previousBand: text('Previous filter band', 'Banda anterior'),
  rotate: text('Rotate to radial and transverse', 'Rotar a radial y transversal'),
  output: text('Instrument', 'Instrumento'),
  analysis: text('Analysis', 'Análisis'),
  export: text('Export the records as shown', 'Exportar los registros como se ven'),
  frequency: text('Frequency', 'Frecuencia'),
  amplitude: text('Amplitude', 'Amplitud'),
  spectrogramOf: (name: string, rangeDb: number): Text =>
    text(
      `Spectrogram of ${name}: violet is the strongest, and clear ${rangeDb} dB below`,
      `Espectrograma de ${name}: violeta es el máximo, y transparente ${rangeDb} dB menos`,
    ),
  noSpectrum: text('Clipped channels give no spectrum.', 'Los canales saturados no dan espectro.'),

  waveforms: text('Waveforms', 'Formas de onda'),
  zoomIn: text('Zoom in on time', 'Ampliar el tiempo'),
  zoomOut: text('Zoom out', 'Reducir el tiempo'),
  scrollBack: text('Scroll back', 'Retroceder'),
  scrollOn: text('Scroll on', 'Avanzar'),
  taller: text('Raise the gain', 'Subir la ganancia'),
  lower: text('Lower the gain', 'Bajar la ganancia'),
  showAll: text('Show the whole record', 'Mostrar todo el registro'),
};
