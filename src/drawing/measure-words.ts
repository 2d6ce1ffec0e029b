import { text } from '#core/text';

/** Words that the pictures of coda, source and splitting share. */
export const measureWords = {
  medium: text('Medium', 'Soporte'),
  paper: text('Paper', 'Papel'),
  onPaper: text('On paper', 'En papel'),
  withPaper: text('With records on paper', 'Con registros en papel'),
  digital: text('Digital', 'Digital'),
  event: text('Event', 'Evento'),
  events: text('Events', 'Eventos'),
  station: text('Station', 'Estación'),
  stations: text('Stations', 'Estaciones'),
  frequency: text('Frequency', 'Frecuencia'),
  time: text('Time', 'Tiempo'),
  date: text('Date', 'Fecha'),
  window: text('Window', 'Ventana'),
  band: text('Band', 'Banda'),
  method: text('Method', 'Método'),
  noise: text('Noise', 'Ruido'),
  fit: text('Fit', 'Ajuste'),
  mean: text('Mean', 'Media'),
  deviation: text('Deviation', 'Desviación'),
  count: text('Count', 'Número'),
  depth: text('Depth', 'Profundidad'),
  distance: text('Distance', 'Distancia'),
  magnitude: text('Magnitude', 'Magnitud'),
  error: text('Error', 'Error'),
};
