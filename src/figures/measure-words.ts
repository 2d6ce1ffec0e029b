import { terms } from '#core/terms';
import { text } from '#core/text';

/** Words that the pictures of coda, source and splitting share. */
export const measureWords = {
  medium: text('Medium', 'Soporte'),
  paper: text('Paper', 'Papel'),
  onPaper: text('On paper', 'En papel'),
  withPaper: text('With records on paper', 'Con registros en papel'),
  digital: text('Digital', 'Digital'),
  event: terms.event,
  events: terms.events,
  station: terms.station,
  stations: terms.stations,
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
  depth: terms.depth,
  distance: terms.distance,
  magnitude: terms.magnitude,
  error: text('Error', 'Error'),
};
