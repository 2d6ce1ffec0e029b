import { terms } from '#core/terms';
import { text, type Text } from '#core/text';

export const words = {
  inUse: text('Model in use', 'Modelo en uso'),
  add: text('New model', 'Nuevo modelo'),
  duplicate: text('Duplicate this one', 'Duplicar este'),
  preset: (name: string, credit: string): Text =>
    text(`${name}, from ${credit}`, `${name}, de ${credit}`),
  halfSpace: text('Half-space', 'Semiespacio'),
  rename: text('Rename the model', 'Renombrar el modelo'),
  name: terms.name,
  save: text('Save', 'Guardar'),
  remove: text('Delete the model', 'Eliminar el modelo'),
  none: text('No velocity model yet', 'Aún no hay modelo de velocidades'),
  noneHint: text(
    'Start from a published model or a half-space with "New model", or drop a table of layers on the window.',
    'Parta de un modelo publicado o de un semiespacio con «Nuevo modelo», o suelte una tabla de capas en la ventana.',
  ),
  layers: text('Layers', 'Capas'),
  top: text('Top', 'Techo'),
  ofLayer: (part: Text, layer: number): Text =>
    text(`${part.en} of layer ${layer}`, `${part.es} de la capa ${layer}`),
  oneRatio: text('One Vp/Vs', 'Un solo Vp/Vs'),
  needNumber: (layer: number): Text =>
    text(
      `Layer ${layer} needs a number in each cell.`,
      `La capa ${layer} necesita un número en cada celda.`,
    ),
  notSaved: text(
    'The model is not saved until this is mended.',
    'El modelo no se guarda hasta corregirlo.',
  ),
  printedProfile: text('Velocity model', 'Modelo de velocidades'),
  profile: text('Velocities: drag the handles', 'Velocidades: arrastre los puntos'),
  velocity: terms.velocity,
  depth: terms.depth,
  source: text('Source', 'Fuente'),
  travelTimes: (depthKm: string): Text =>
    text(`Travel times from ${depthKm} km`, `Tiempos desde ${depthKm} km`),
  distance: terms.distance,
  timeToSeaLevel: text('Time to sea level', 'Tiempo al nivel del mar'),
  read: (wave: string): Text => text(`${wave} read`, `${wave} leída`),
  trial: (id: string): Text => text(`Event ${id} in this model`, `Evento ${id} en este modelo`),
  moved: text('Moved', 'Se desplaza'),
  movedHint: text('From the preferred epicentre', 'Desde el epicentro preferido'),
  epicentres: text('Epicentres in this model', 'Epicentros en este modelo'),
  followers: (count: number, total: number): Text =>
    count === total
      ? text(`Events: ${count}`, `Eventos: ${count}`)
      : text(`${count} of ${total}`, `${count} de ${total}`),
  followersHint: text(
    'The located events, each at the nearest minimum in this model: their RMS, with its change from the saved model, and Δ, their median shift from the preferred hypocentres. Relocating searches more widely.',
    'Los eventos localizados, cada uno en el mínimo más cercano de este modelo: su RMS, con el cambio respecto al modelo guardado, y Δ, la mediana de su desplazamiento desde los hipocentros preferidos. Relocalizar hace una búsqueda más amplia.',
  ),
  rmsOfAll: text('RMS of all', 'RMS del conjunto'),
  medianShift: text('Median shift', 'Mediana del desplazamiento'),
  keep: text('Keep', 'Conservar'),
  corrections: text('Station corrections', 'Correcciones de estación'),
  dropCorrections: text('Remove the corrections', 'Quitar las correcciones'),
  station: terms.station,
};
