import { problem } from '#core/problem';
import { terms } from '#core/terms';
import { counted, text, type Text } from '#core/text';

const MOST_LISTED = 8;

function listed(names: string[]): string {
  const more = names.length > MOST_LISTED ? `, … (${names.length})` : '';
  return names.slice(0, MOST_LISTED).join(', ') + more;
}

export const actions = {
  import: (names: string[]): Text =>
    names.length === 1
      ? text(`Import ${names[0]}`, `Importar ${names[0]}`)
      : text(`Import ${names.length} files`, `Importar ${names.length} archivos`),
};

export const counts = {
  stations: (count: number) =>
    counted(count, text('station', 'estación'), text('stations', 'estaciones')),
  regions: (count: number) =>
    counted(
      count,
      text('region of a block model', 'región de un modelo de bloques'),
      text('regions of a block model', 'regiones de un modelo de bloques'),
    ),
  layers: (count: number) => counted(count, text('layer', 'capa'), text('layers', 'capas')),
  events: (count: number) => counted(count, text('event', 'evento'), text('events', 'eventos')),
  readings: (count: number) =>
    counted(count, text('reading', 'lectura'), text('readings', 'lecturas')),
  origins: (count: number) => counted(count, text('origin', 'origen'), text('origins', 'orígenes')),
  spReadings: (count: number) =>
    counted(count, text('Sp reading', 'lectura de Sp'), text('Sp readings', 'lecturas de Sp')),
  codaRows: (count: number) =>
    counted(count, text('value of Q/f', 'valor de Q/f'), text('values of Q/f', 'valores de Q/f')),
};

export const headings = {
  event: terms.event,
  station: terms.station,
  phase: terms.phase,
  time: text('Time (UTC)', 'Hora (UTC)'),
  weight: text('Weight', 'Peso'),
  latitude: text('Latitude (°N)', 'Latitud (°N)'),
  longitude: text('Longitude (°E)', 'Longitud (°E)'),
  depth: text('Depth (km)', 'Profundidad (km)'),
  elevation: text('Elevation (m)', 'Elevación (m)'),
  interface: text('Interface', 'Interfaz'),
  distance: text('Distance (km)', 'Distancia (km)'),
  window: text('Window (s)', 'Ventana (s)'),
  region: text('Region', 'Región'),
  top: text('Top (km)', 'Techo (km)'),
};

export const notes = {
  stationChanged: (code: string, changes: string) =>
    problem(
      'station-changed',
      `The file changes station ${code}: ${changes}. If it moved, give each site a date in a column "from" instead.`,
      `El archivo modifica la estación ${code}: ${changes}. Si se trasladó, dé a cada sitio una fecha en una columna "desde".`,
    ),
  unknownStations: (codes: string[]) =>
    problem(
      'unknown-stations',
      `There are readings at stations that the campaign does not have: ${listed(codes)}. They are kept, and used once you add the stations.`,
      `Hay lecturas de estaciones que la campaña no tiene: ${listed(codes)}. Se conservan, y se usarán cuando añada las estaciones.`,
    ),
  ownCodes: (pairs: string[]) =>
    problem(
      'codes-restored',
      `These codes are those that an export in fixed columns gives the campaign's stations, and are taken as them: ${listed(pairs)}. If they are other stations, undo, add them to the campaign and import again.`,
      `Estos códigos son los que una exportación en columnas fijas da a estaciones de la campaña, y se toman por ellas: ${listed(pairs)}. Si son otras estaciones, deshaga, añádalas a la campaña e importe de nuevo.`,
    ),
  modelNotCurrent: (name: string, current: string) =>
    problem(
      'model-not-current',
      `The model is kept as "${name}". Events are still located in "${current}" until you choose it in Locate.`,
      `El modelo se guarda como "${name}". Los eventos se siguen localizando en "${current}" hasta que lo elija en Localizar.`,
    ),
  settingsKept: problem(
    'settings-kept',
    'The weighting in this file differs from that of the campaign, which stays as it is. You can change it in Locate.',
    'La ponderación de este archivo difiere de la de la campaña, que se mantiene. Puede cambiarla en Localizar.',
  ),
  renumbered: (pairs: string[]) =>
    problem(
      'events-renumbered',
      `Other earthquakes already have these ids, so the events are renumbered: ${listed(pairs)}.`,
      `Otros sismos ya tienen estos identificadores, así que los eventos se renumeran: ${listed(pairs)}.`,
    ),
  repeated: (pairs: string[]) =>
    problem(
      'events-repeated',
      `The campaign has these events, with the same readings, under other ids; they are not added again: ${listed(pairs)}.`,
      `La campaña ya tiene estos eventos, con las mismas lecturas y otro identificador; no se añaden de nuevo: ${listed(pairs)}.`,
    ),
  revised: (ids: string[]) =>
    problem(
      'events-revised',
      `These events already have readings. The file adds to them, and replaces those of the same station and phase: ${listed(ids)}.`,
      `Estos eventos ya tienen lecturas. El archivo las completa y sustituye las de igual estación y fase: ${listed(ids)}.`,
    ),
  newStatus: (ids: string[]) =>
    problem(
      'new-status',
      `These events are now confirmed or rejected, as the file says: ${listed(ids)}.`,
      `Estos eventos quedan confirmados o rechazados, según dice el archivo: ${listed(ids)}.`,
    ),
  secondOrigin: (ids: string[]) =>
    problem(
      'second-origin',
      `These events keep their preferred origin, and gain the one in the file beside it: ${listed(ids)}.`,
      `Estos eventos conservan su origen preferido y reciben además el del archivo: ${listed(ids)}.`,
    ),
};
