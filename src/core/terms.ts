import { text, type Text } from './text';

/** The names of what all studies share, as every heading and label spells them. */
export const terms = {
  station: text('Station', 'Estación'),
  stations: text('Stations', 'Estaciones'),
  event: text('Event', 'Evento'),
  events: text('Events', 'Eventos'),
  records: text('Records', 'Registros'),
  picks: text('Picks', 'Lecturas'),
  phase: text('Phase', 'Fase'),
  name: text('Name', 'Nombre'),
  latitude: text('Latitude', 'Latitud'),
  longitude: text('Longitude', 'Longitud'),
  depth: text('Depth', 'Profundidad'),
  distance: text('Distance', 'Distancia'),
  magnitude: text('Magnitude', 'Magnitud'),
  velocity: text('Velocity', 'Velocidad'),
};

export const eventNamed = (id: string): Text => text(`Event ${id}`, `Evento ${id}`);
