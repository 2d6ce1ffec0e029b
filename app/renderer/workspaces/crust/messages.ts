import { terms } from '#core/terms';
import { text, verbatim, type Text } from '#core/text';

export const words = {
  title: text('Crust', 'Corteza'),
  view: text('View', 'Vista'),
  views: {
    station: terms.station,
    means: text('Means', 'Medias'),
    map: text('Map and profile', 'Mapa y perfil'),
  },
  stations: terms.stations,
  station: terms.station,
  zone: text('Events of the zone', 'Eventos de la zona'),
  allZones: text('All events', 'Todos los eventos'),
  export: text('Export', 'Exportar'),
  exportStations: text('Results by station (CSV)', 'Resultados por estación (CSV)'),
  exportReadings: text('Sp readings in use (CSV)', 'Lecturas de Sp en uso (CSV)'),
  empty: text('No Sp readings yet', 'Aún no hay lecturas de Sp'),
  emptyHint: text(
    'Pick Sp and S on paper or digital records of deep events below a station. Or bring a table with the columns event, station, interface, distance_km, depth_km, s_minus_sp_s and amplitude_ratio.',
    'Lea Sp y S en papel o en registros digitales de eventos profundos bajo una estación. O traiga una tabla con las columnas event, station, interface, distance_km, depth_km, s_minus_sp_s y amplitude_ratio.',
  ),
  emptyZone: text(
    'No Sp reading is of an event in this zone',
    'Ninguna lectura de Sp es de un evento de esta zona',
  ),
  importFiles: text('Import files…', 'Importar archivos…'),
  scan: text('Scan of depths', 'Barrido de profundidades'),
  delays: text('Times', 'Tiempos'),
  ratios: text('Ratios', 'Cocientes'),
  figure: text('Figure', 'Figura'),
  unusable: text('Picks that make no reading', 'Lecturas de fase inservibles'),
  profile: text('Profile', 'Perfil'),
  through: text('Line of the profile', 'Línea del perfil'),
  allStations: text('Through all stations', 'Por todas las estaciones'),
  section: (name: string): Text => text(`Section ${name}`, `Sección ${name}`),
  azimuth: text('Azimuth', 'Acimut'),
  mohoDepth: text('Moho (km)', 'Moho (km)'),
  noSites: text('No positions for these stations', 'Estas estaciones no tienen posición'),
  noSitesHint: text(
    'Add the stations in Campaign, and they appear here with their conversion points.',
    'Añada las estaciones en Campaña, y aparecerán aquí con sus puntos de conversión.',
  ),
};

export const readingWords = {
  readings: text('Sp readings', 'Lecturas de Sp'),
  reading: text('Reading', 'Lectura'),
  add: text('Add reading…', 'Añadir lectura…'),
  addTitle: text('New Sp reading', 'Nueva lectura de Sp'),
  confirm: text('Add', 'Añadir'),
  remove: text('Delete this reading', 'Eliminar esta lectura'),
  toggle: text('Use or leave out the reading', 'Usar o excluir la lectura'),
  openRecord: text('Show the records of this event', 'Mostrar los registros de este evento'),
  used: text('Use', 'Usar'),
  useOf: (event: string): Text =>
    text(`Use the reading of ${event}`, `Usar la lectura de ${event}`),
  event: terms.event,
  interface: text('Interface', 'Interfaz'),
  distance: terms.distance,
  depth: terms.depth,
  delay: verbatim('S − Sp'),
  residual: text('Residual', 'Residuo'),
  ratio: verbatim('Sp / S'),
  ratioHint: text(
    'Amplitude of Sp over that of S, on the vertical.',
    'Amplitud de Sp entre la de S, en la vertical.',
  ),
  note: text('Note', 'Nota'),
  fromPicks: text('From picks', 'De lecturas de fase'),
  leftOut: {
    'past-critical-angle': text('Too far for its depth', 'Muy lejos para su profundidad'),
    'above-interface': text('Above the interface', 'Sobre la interfaz'),
    'above-held-moho': text('Not used for Q', 'No se usa para Q'),
    'critical-at-surface': text('Not used for Q', 'No se usa para Q'),
  } as Record<string, Text | undefined>,
};

export const resultWords = {
  depthOf: {
    moho: text('Depth of the Moho', 'Profundidad del Moho'),
    conrad: text('Depth of the Conrad', 'Profundidad del Conrad'),
  },
  depthHint: text(
    'The error is the customary V × RMS / 0.73: the scatter of one reading, not of their mean.',
    'El error es el usual V × RMS / 0.73: la dispersión de una lectura, no la de su media.',
  ),
  interval: text('95% bootstrap', 'Bootstrap del 95%'),
  rmsOf: (count: number): Text => text(`RMS of ${count} readings`, `RMS de ${count} lecturas`),
  vpShift: (change: number): Text => text(`With Vp + ${change} km/s`, `Con Vp + ${change} km/s`),
  vpVsShift: (change: number): Text => text(`With Vp/Vs + ${change}`, `Con Vp/Vs + ${change}`),
  quality: text('Qs of the crust', 'Qs de la corteza'),
  rough: text('Rough', 'Aproximado'),
  qHint: text(
    'In brackets, one standard error of the mean ratio. Radiation pattern and site effects are not allowed for.',
    'Entre paréntesis, un error estándar del cociente medio. No se consideran el patrón de radiación ni los efectos de sitio.',
  ),
  heldMoho: text('Hold the Moho at', 'Fijar el Moho a'),
  heldConrad: text('Hold the Conrad at', 'Fijar el Conrad a'),
  heldHint: text(
    'Computes Qs at this depth in place of the fitted one. The depths above do not change.',
    'Calcula Qs a esta profundidad en vez de la ajustada. Las profundidades de arriba no cambian.',
  ),
  asFitted: text('fitted', 'ajuste'),
  noConrad: text('none', 'no hay'),
  spread: text('Spread of the ratios', 'Dispersión de los cocientes'),
};

export const meanWords = {
  source: text('Results', 'Resultados'),
  sources: {
    computed: text('Computed here', 'Calculados aquí'),
    imported: text('Imported', 'Importados'),
  },
  byStation: text('Results by station', 'Resultados por estación'),
  plot: {
    computed: text('Qs and Moho by station', 'Qs y Moho por estación'),
    imported: text('Qs and Moho by station, as imported', 'Qs y Moho por estación, importados'),
  },
  means: {
    computed: text('Mean of the stations', 'Media de las estaciones'),
    imported: text('Mean of the imported', 'Media de los importados'),
  },
  meanHint: text(
    'The plain mean and standard deviation of the stations in use. Their count is in brackets.',
    'La media simple y la desviación estándar de las estaciones en uso. Su número va entre paréntesis.',
  ),
  useOf: (station: string): Text =>
    text(`Count ${station} in the means`, `Contar ${station} en las medias`),
  remove: text('Remove the imported results', 'Quitar los resultados importados'),
  noQs: text('No station has both a Moho and a Qs.', 'Ninguna estación tiene Moho y Qs a la vez.'),
};

export const modelWords = {
  title: text('Model', 'Modelo'),
  reset: text('Back to the customary model', 'Volver al modelo usual'),
  crustVpKmS: text('Vp, one-layer crust', 'Vp, corteza de una capa'),
  upperVpKmS: text('Vp, upper crust', 'Vp, corteza superior'),
  lowerVpKmS: text('Vp, lower crust', 'Vp, corteza inferior'),
  mantleVpKmS: text('Vp, mantle', 'Vp, manto'),
  vpVs: verbatim('Vp/Vs'),
  crustDensityKgM3: text('Density, crust', 'Densidad, corteza'),
  mantleDensityKgM3: text('Density, mantle', 'Densidad, manto'),
  frequencyHz: text('Frequency', 'Frecuencia'),
  scanFromKm: text('Seek the Moho from', 'Buscar el Moho desde'),
  scanToKm: text('Seek the Moho to', 'Buscar el Moho hasta'),
  freeSurface: text('Free surface in the amplitudes', 'Superficie libre en las amplitudes'),
};
