import { terms } from '#core/terms';
import { text, type Text } from '#core/text';
import { words as shared } from '#studies/relocation/figures/messages';

export const words = {
  ...shared,
  event: terms.event,
  station: terms.station,
  depth: terms.depth,
  title: text('Double difference', 'Dobles diferencias'),
  view: text('View', 'Vista'),
  views: {
    shifts: text('Before and after', 'Antes y después'),
    links: text('Links', 'Enlaces'),
    misfit: text('Misfit', 'Desajuste'),
    families: text('Families', 'Familias'),
  },
  run: text('Relocate', 'Relocalizar'),
  runAction: text('Relocate by double difference', 'Relocalizar por dobles diferencias'),
  adopt: text('Adopt', 'Adoptar'),
  adoptHint: text(
    'Make these the preferred origins, which every other study uses.',
    'Hace de estos los orígenes preferidos, que usan los demás estudios.',
  ),
  revert: text('Go back', 'Volver atrás'),
  revertHint: text(
    'Prefer again the origins that it started from.',
    'Vuelve a preferir los orígenes de los que partió.',
  ),
  export: text('Export for hypoDD', 'Exportar para hypoDD'),
  files: {
    'dt.ct': text('Catalogue times (dt.ct)', 'Tiempos de catálogo (dt.ct)'),
    'dt.cc': text('Correlation times (dt.cc)', 'Tiempos de correlación (dt.cc)'),
    'event.dat': text('Starting events (event.dat)', 'Eventos de partida (event.dat)'),
  },
  empty: text('Not yet relocated', 'Aún sin relocalizar'),
  emptyHint: text(
    'Differences of travel time between neighbouring events sharpen a cluster. They come from the picks, from the waveforms, and from any dt.cc or dt.ct that you import.',
    'Las diferencias de tiempo de viaje entre eventos vecinos afinan un grupo. Salen de las lecturas, de las formas de onda y de los dt.cc o dt.ct que importe.',
  ),
  nonePlaced: text('No event was relocated', 'No se relocalizó ningún evento'),
  result: text('Result', 'Resultado'),
  relocated: text('Relocated', 'Relocalizados'),
  notRelocated: text('Not relocated', 'Sin relocalizar'),
  clusters: text('Clusters', 'Grupos'),
  adopted: text('Adopted', 'Adoptados'),
  ofAll: (count: number, total: number): Text =>
    text(`${count} of ${total}`, `${count} de ${total}`),
  medianErh: text('Median ERH', 'ERH mediano'),
  medianErz: text('Median ERZ', 'ERZ mediano'),
  relative: text(
    'Errors are within a cluster. Its centroid keeps the error of the ordinary locations.',
    'Los errores son dentro del grupo. Su centroide conserva el error de las localizaciones ordinarias.',
  ),
  stale: text(
    'What it rests on has changed. Relocate again.',
    'Cambió aquello en que se basa. Relocalice de nuevo.',
  ),
  warnings: text('Warnings', 'Avisos'),
  settings: text('Settings', 'Ajustes'),
  givenFiles: text('Differential times from files', 'Tiempos diferenciales de archivos'),
  timesInFile: (times: string, pairs: string): Text =>
    text(`${times} times in ${pairs} pairs`, `${times} tiempos en ${pairs} pares`),
  importFiles: text('Import dt.cc or dt.ct…', 'Importar dt.cc o dt.ct…'),
  moved: text('Moved', 'Desplazado'),
  deeper: text('Deeper by', 'Más hondo en'),
  latitude: text('Latitude', 'Latitud'),
  longitude: text('Longitude', 'Longitud'),
  time: text('Origin time', 'Hora de origen'),
  allClusters: text('All clusters', 'Todos los grupos'),
  clusterOf: (number: number, count: number): Text =>
    text(`Cluster ${number} (${count})`, `Grupo ${number} (${count})`),
  azimuth: text('Sections towards', 'Secciones hacia'),
  map: { start: text('Before', 'Antes'), origin: text('After', 'Después') },
  section: {
    start: text('Before, in section', 'Antes, en sección'),
    origin: text('After, in section', 'Después, en sección'),
  },
  method: text('Double-difference relocation', 'Relocalización por dobles diferencias'),
  ofEvents: (count: number): Text => text(`events: ${count}`, `eventos: ${count}`),
  ofCluster: (number: number, count: number): Text =>
    text(`cluster ${number}, events: ${count}`, `grupo ${number}, eventos: ${count}`),
  ofFamily: (number: number, count: number, wave: string): Text =>
    text(
      `${wave} waves of family ${number}, traces: ${count}`,
      `Ondas ${wave} de la familia ${number}, trazas: ${count}`,
    ),
  unlinkedKey: text('red: not relocated', 'rojo: sin relocalizar'),
  linked: (count: string): Text => text(`Linked pairs: ${count}`, `Pares enlazados: ${count}`),
  misfitByStage: text('Misfit by stage', 'Desajuste por etapa'),
  rms: text('RMS', 'RMS'),
  stages: text('Stages', 'Etapas'),
  used: { catalogue: text('Picked', 'Leídos'), correlation: text('Correlated', 'Correlados') },
  family: text('Family', 'Familia'),
  familyOf: (number: number, count: number, coefficient: string): Text =>
    text(
      `${number}: ${count} events, r = ${coefficient}`,
      `${number}: ${count} eventos, r = ${coefficient}`,
    ),
  noFamilies: text('No families', 'No hay familias'),
  noFamiliesHint: text(
    'Events whose waveforms correlate above 0.9 make a family. It takes records or tracings of neighbouring events.',
    'Los eventos cuyas formas de onda se correlacionan por encima de 0.9 forman una familia. Hacen falta registros o trazados de eventos vecinos.',
  ),
  noWaveforms: text(
    'No sound waveform of that wave here',
    'Aquí no hay una forma de onda sana de esa fase',
  ),
  wave: text('Wave', 'Onda'),
  apart: text('Apart', 'Separadas'),
  afterOnset: text('Time after the onset', 'Tiempo tras la llegada'),
  amplitude: text('Amplitude over its peak', 'Amplitud sobre su pico'),
};
