import { terms } from '#core/terms';
import { text, type Text } from '#core/text';

export const words = {
  title: text('Catalogue', 'Catálogo'),
  view: text('View', 'Vista'),
  views: {
    map: text('Map and section', 'Mapa y sección'),
    statistics: text('Statistics', 'Estadística'),
    time: text('Time', 'Tiempo'),
    contours: text('Contours', 'Contornos'),
  },
  show: (view: Text): Text => text(`Show: ${view.en}`, `Mostrar: ${view.es}`),
  byZone: text('By zone', 'Por zona'),
  export: text('Export', 'Exportar'),
  exportAs: (format: string): Text => text(`Export as ${format}`, `Exportar como ${format}`),
  events: terms.events,
  event: terms.event,
  originTime: text('Origin time', 'Hora de origen'),
  type: text('Type', 'Tipo'),
  quality: text('Quality', 'Calidad'),
  loading: text('Reading the catalogue', 'Leyendo el catálogo'),
  empty: text('No located events yet', 'Aún no hay eventos localizados'),
  emptyHint: text(
    'Locate the events of this campaign, or import a catalogue: a table, Nordic, QuakeML, HYPOINVERSE, hypoDD, NonLinLoc and others.',
    'Localice los eventos de esta campaña, o importe un catálogo: una tabla, Nórdico, QuakeML, HYPOINVERSE, hypoDD, NonLinLoc y otros.',
  ),
  importFiles: text('Import files…', 'Importar archivos…'),
  goLocate: text('Go to Locate', 'Ir a Localizar'),
  nonePass: text('No event passes the filter', 'Ningún evento pasa el filtro'),
  nonePassHint: text(
    'There is nothing to count or fit. Loosen a limit, or move the area.',
    'No hay nada que contar ni ajustar. Relaje un límite, o mueva el área.',
  ),
};

export const filterWords = {
  title: text('Filter', 'Filtro'),
  clear: text('Clear the filter', 'Quitar el filtro'),
  from: text('From', 'Desde'),
  to: text('To', 'Hasta'),
  depth: text('Depth (km)', 'Prof. (km)'),
  magnitude: terms.magnitude,
  minDepthKm: text('Least depth', 'Profundidad mínima'),
  maxDepthKm: text('Greatest depth', 'Profundidad máxima'),
  minMagnitude: text('Least magnitude', 'Magnitud mínima'),
  maxMagnitude: text('Greatest magnitude', 'Magnitud máxima'),
  anyQuality: text('Any', 'Cualquiera'),
  upTo: (quality: string): Text => text(`A to ${quality}`, `De A a ${quality}`),
  allTypes: text('All', 'Todos'),
  noType: text('No type', 'Sin tipo'),
  area: text('Area', 'Área'),
  corners: (count: number): Text => text(`${count} corners`, `${count} vértices`),
  typeCorners: text('Type the corners…', 'Escribir los vértices…'),
  cornersTitle: text('Corners of the area', 'Vértices del área'),
  cornersHint: text(
    'Give three or more, in order round the area.',
    'Dé tres o más, en orden alrededor del área.',
  ),
  latitude: terms.latitude,
  longitude: terms.longitude,
  apply: text('Apply', 'Aplicar'),
  dropArea: text('Remove the area', 'Quitar el área'),
};

export const mapWords = {
  drawArea: text('Draw area', 'Dibujar área'),
  drawSection: text('Draw section', 'Trazar sección'),
  drawDip: text('Draw dip', 'Trazar buzamiento'),
  finish: text('Close the area', 'Cerrar el área'),
  stop: text('Stop drawing', 'Dejar de dibujar'),
  prompts: {
    area: text(
      'Click each corner, then the first again or Enter. Esc cancels.',
      'Pulse cada vértice, y luego el primero otra vez o Intro. Esc cancela.',
    ),
    section: text(
      'Drag from the start of the section to its end.',
      'Arrastre del inicio de la sección a su final.',
    ),
    dip: text(
      'Drag along the middle of the seismic zone.',
      'Arrastre a lo largo del centro de la zona sísmica.',
    ),
  },
  section: (name: string): Text => text(`Section ${name}`, `Sección ${name}`),
  noSection: text('No section yet', 'Aún no hay secciones'),
  noSectionHint: text(
    'Draw one on the map to see depths, and to fit a dip.',
    'Trace una en el mapa para ver profundidades y ajustar un buzamiento.',
  ),
  scale: text('Vertical scale', 'Escala vertical'),
  beside: text('Side by side', 'Lado a lado'),
  swath: (widthKm: number, count: number): Text => {
    const half = Number((widthKm / 2).toPrecision(3));
    return text(`Events within ±${half} km: ${count}`, `Eventos a ±${half} km: ${count}`);
  },
  trueScale: text('True scale', 'Escala real'),
  stretched: (times: number): Text => text(`Depth × ${times}`, `Profundidad × ${times}`),
};

export const chartWords = {
  column: text('Column', 'Columna'),
  histogram: text('Histogram', 'Histograma'),
  binWidth: text('Bin', 'Intervalo'),
  automatic: text('auto', 'auto'),
  frequency: text('Frequency and magnitude', 'Frecuencia y magnitud'),
  scale: text('Magnitude scale', 'Escala de magnitud'),
  completenessHint: text(
    'The completeness magnitude. Leave it empty to have it estimated.',
    'La magnitud de completitud. Déjela vacía para que se estime.',
  ),
  zoneTable: text('Statistics by zone', 'Estadística por zona'),
  zone: text('Zone', 'Zona'),
  withValue: text('With value', 'Con valor'),
  mean: text('Mean', 'Media'),
  geometricMean: text('Geom. mean', 'Media geom.'),
  median: text('Median', 'Mediana'),
  deviation: text('Deviation', 'Desviación'),
  factor: text('Spread', 'Dispersión'),
  bError: text('Error of b', 'Error de b'),
  tTest: (one: string, other: string, t: string, p: string): Text =>
    text(
      `${one} against ${other}: Student's t = ${t}, p = ${p}.`,
      `${one} frente a ${other}: t de Student = ${t}, p = ${p}.`,
    ),
  emptyZone: text(
    'No event that passes the filter lies in this zone.',
    'Ningún evento que pase el filtro está en esta zona.',
  ),
  cumulativeEvents: text('Events over time', 'Eventos acumulados'),
  cumulativeMoment: text('Moment over time', 'Momento acumulado'),
  momentNote: text('measured, or from M', 'medido, o de M'),
  history: text('Against time', 'Frente al tiempo'),
  types: text('Counts by type', 'Conteos por tipo'),
  contours: text('Contour map', 'Mapa de contornos'),
  smoothing: text('Smoothing', 'Suavizado'),
  smoothingHint: text(
    'The standard deviation of the Gaussian weights. The map is blank beyond twice this from any event.',
    'La desviación estándar de los pesos gaussianos. El mapa queda en blanco a más del doble de cualquier evento.',
  ),
  logarithmic: text('Logarithmic', 'Logarítmico'),
  fewValues: (least: number): Text =>
    text(
      `A contour map needs ${least} events with a value in this column. Choose another, or loosen the filter.`,
      `Un mapa de contornos necesita ${least} eventos con valor en esta columna. Elija otra, o relaje el filtro.`,
    ),
  noMagnitudes: text('These events have no magnitudes.', 'Estos eventos no tienen magnitud.'),
};
