import { terms } from '#core/terms';
import { text, type Text } from '#core/text';

export const words = {
  events: terms.events,
  eventsFrom: text('Events of that size or more', 'Eventos de ese tamaño o más'),
  allEvents: text('All', 'Todos'),
  noType: text('No type', 'Sin tipo'),
  time: text('Time', 'Tiempo'),
  magnitude: terms.magnitude,
  moment: text('Moment', 'Momento'),
  atOrAbove: text('At or above', 'Acumulados'),
  inBin: text('In each bin', 'Por intervalo'),
  bMethod: text('b by maximum likelihood (Aki, 1965)', 'b por máxima verosimilitud (Aki, 1965)'),
  aboveCompleteness: (count: number, completeness: string): Text =>
    text(`${count} events from Mc ${completeness}`, `${count} eventos desde Mc ${completeness}`),
  binsOf: (width: string): Text => text(`Bins of ${width}`, `Intervalos de ${width}`),
  fitted: text('Fitted', 'Ajustada'),
  drawn: text('Drawn', 'Dibujada'),
  zones: text('Zones', 'Zonas'),
  section: text('Section', 'Sección'),
  otherSections: text('Other sections', 'Otras secciones'),
  sectionEnds: text('Ends of the section', 'Extremos de la sección'),
  errorBars: text('ERH and ERZ', 'ERH y ERZ'),
  noErrorBars: (most: number): Text =>
    text(`Error bars: up to ${most} events`, `Barras de error: hasta ${most} eventos`),
  eventsPer: (hours: number): Text => {
    if (hours === 1) return text('Events an hour', 'Eventos por hora');
    if (hours === 24) return text('Events a day', 'Eventos por día');
    const [count, en, es] = hours < 24 ? [hours, 'hours', 'horas'] : [hours / 24, 'days', 'días'];
    return text(`Events in ${count} ${en}`, `Eventos en ${count} ${es}`);
  },
};
