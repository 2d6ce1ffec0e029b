import type { StaleReason } from '#campaign/location/staleness';
import type { Quality } from '#core/origin';
import type { ReadingSource } from '#core/reading';
import { terms } from '#core/terms';
import { text, type Text } from '#core/text';

export const words = {
  time: text('Origin time', 'Hora de origen'),
  timeError: text('Time error', 'Error de la hora'),
  latitude: terms.latitude,
  longitude: terms.longitude,
  depth: terms.depth,
  oneError: text('With one standard error', 'Con un error estándar'),
  erhHint: text('One standard error of the epicentre', 'Un error estándar del epicentro'),
  ellipse: text('95% ellipse', 'Elipse al 95 %'),
  ellipseHint: text('Semi-axes, and azimuth of the longer', 'Semiejes, y acimut del mayor'),
  phases: text('Readings used', 'Lecturas usadas'),
  gap: text('Azimuthal gap', 'Brecha acimutal'),
  nearest: text('Nearest station', 'Estación más cercana'),
  mlHint: text(
    'Median of the stations, and their deviation',
    'Mediana de las estaciones, y su desviación',
  ),
  notLocated: text('This event has no origin yet.', 'Este evento aún no tiene origen.'),
  locate: text('Locate', 'Localizar'),
  holds: text('Holds', 'Valores fijos'),
  holdDepth: text('Hold depth', 'Fijar la profundidad'),
  holdEpicentre: text('Hold epicentre', 'Fijar el epicentro'),
  holdTime: text('Hold origin time', 'Fijar la hora de origen'),
  heldDepth: text('Held depth', 'Profundidad fija'),
  heldLatitude: text('Held latitude', 'Latitud fija'),
  heldLongitude: text('Held longitude', 'Longitud fija'),
  heldTime: text('Held time', 'Hora fija'),
  origins: (count: number): Text => text(`Origins (${count})`, `Orígenes (${count})`),
  originLine: (depthKm: string, rmsS: string): Text =>
    text(`${depthKm} km deep · RMS ${rmsS} s`, `prof. ${depthKm} km · RMS ${rmsS} s`),
  away: (km: string): Text => text(`${km} km away`, `a ${km} km`),
  prefer: text('Prefer', 'Preferir'),
  preferred: text('Preferred', 'Preferido'),
  notes: text('Type and note', 'Tipo y nota'),
  type: text('Type', 'Tipo'),
  note: text('Note', 'Nota'),
  remove: text('Delete the event', 'Eliminar el evento'),
  settings: text('Location settings', 'Ajustes de localización'),
  elevation: text('Station elevations', 'Elevación de las estaciones'),
  delays: text('Station delays', 'Retardos de estación'),
  pickError: text('Reading error', 'Error de lectura'),
  pickErrorHint: text(
    'Standard deviation of a weight-0 reading. Leave it empty to take it from the residuals.',
    'Desviación estándar de una lectura de peso 0. Déjelo vacío para tomarla de los residuos.',
  ),
  automatic: text('auto', 'auto'),
  shallowest: text('Shallowest depth', 'Profundidad mínima'),
  shallowestHint: text(
    'Leave it empty to take the ground from the nearest stations.',
    'Déjelo vacío para tomar el terreno de las estaciones más cercanas.',
  ),
  scheme: text('Weight codes', 'Códigos de peso'),
  schemeHint: text(
    'Codes 0 to 3 weigh 1, 3/4, 1/2, 1/4 in HYPO71, and 1, 1/4, 1/16, 1/64 in VELEST.',
    'Los códigos 0 a 3 pesan 1, 3/4, 1/2, 1/4 en HYPO71, y 1, 1/4, 1/16, 1/64 en VELEST.',
  ),
  sWeight: text('Weight of S', 'Peso de S'),
  byDistance: text('Weight by distance', 'Ponderar por distancia'),
  near: text('Full weight up to', 'Peso completo hasta'),
  far: text('No weight from', 'Sin peso desde'),
  byAzimuth: text('Weight by azimuth', 'Ponderar por acimut'),
  loss: text('Robust loss', 'Pérdida robusta'),
  none: text('None', 'Ninguna'),
  jeffreysFrom: text('From an RMS of', 'Desde un RMS de'),
  magnitudes: text('Magnitude scales', 'Escalas de magnitud'),
  scale: text('Scale', 'Escala'),
  own: text('Your own', 'Propia'),
  durationTerms: text(
    'T is the duration in s; D is epicentral, in km.',
    'T es la duración en s; D es epicentral, en km.',
  ),
  localTerms: text(
    'A is zero to peak in nm; R is hypocentral, in km.',
    'A es de cero a pico en nm; R es hipocentral, en km.',
  ),
};

export const sourceSwitches: Record<ReadingSource, Text> = {
  paper: text('Use paper readings', 'Usar lecturas en papel'),
  digital: text('Use digital readings', 'Usar lecturas digitales'),
  automatic: text('Use automatic readings', 'Usar lecturas automáticas'),
};

export const qualities: Record<Quality, Text> = {
  A: text('Excellent epicentre, good depth', 'Epicentro excelente, profundidad buena'),
  B: text('Good epicentre, fair depth', 'Epicentro bueno, profundidad regular'),
  C: text('Fair epicentre, poor depth', 'Epicentro regular, profundidad mala'),
  D: text('Poor epicentre and depth', 'Epicentro y profundidad malos'),
};

export const staleReasons: Record<StaleReason, Text> = {
  data: text(
    'Its readings or the stations have changed.',
    'Cambiaron sus lecturas o las estaciones.',
  ),
  holds: text('It was located with other holds.', 'Se localizó con otros valores fijos.'),
  model: text('It was located with other velocities.', 'Se localizó con otras velocidades.'),
  settings: text('It was located with other settings.', 'Se localizó con otros ajustes.'),
};

export { caveats } from '#campaign/location/method/caveats';
