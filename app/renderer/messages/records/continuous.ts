import { counted, joinTexts, text, type Text } from '#core/text';

const events = (count: number): Text =>
  counted(count, text('event', 'evento'), text('events', 'eventos'));

export const pictures = {
  helicorder: text('Helicorder', 'Tambor'),
  stations: text('All stations', 'Todas las estaciones'),
};

export const components = [
  text('Vertical', 'Vertical'),
  text('North or 1', 'Norte o 1'),
  text('East or 2', 'Este o 2'),
];

export const words = {
  continuous: text('Continuous records', 'Registros continuos'),
  sensors: text('Sensors', 'Sensores'),
  recorded: text('Recorded', 'Registrado'),
  picture: text('Picture', 'Imagen'),
  otherPicture: text('Helicorder or all stations', 'Tambor o todas las estaciones'),
  component: text('Component', 'Componente'),
  page: text('Length of a page', 'Duración de una página'),
  earlier: text('Earlier', 'Antes'),
  later: text('Later', 'Después'),
  goTo: text('Go to (UTC)', 'Ir a (UTC)'),
  nextEvent: text('Next event', 'Evento siguiente'),
  previousEvent: text('Previous event', 'Evento anterior'),
  timeline: text(
    'All the time recorded, with its events. Click to go there.',
    'Todo el tiempo registrado, con sus eventos. Haga clic para ir allí.',
  ),
  helicorderOf: (channel: string, from: string): Text =>
    text(`${channel} from ${from}`, `${channel} desde ${from}`),
  stationsAt: (from: string): Text =>
    text(`All stations from ${from}`, `Todas las estaciones desde ${from}`),
  closeUp: (station: string): Text =>
    text(`${station} in the marked window`, `${station} en la ventana marcada`),
  noRecord: text('no record', 'sin registro'),

  search: text('Search', 'Búsqueda'),
  findEvents: text('Find events', 'Buscar eventos'),
  resume: text('Resume', 'Continuar'),
  searching: text('Finding events', 'Buscando eventos'),
  withTemplates: text('Match templates too', 'Correlacionar también plantillas'),
  templatesHint: text(
    'Slides the waveforms of the clearest events along the records, to find their fainter repeats.',
    'Desliza las formas de onda de los eventos más claros por los registros, para hallar sus repeticiones más débiles.',
  ),
  searched: (done: number, all: number): Text =>
    text(`Hours searched: ${done} of ${all}`, `Horas revisadas: ${done} de ${all}`),
  associate: text('Associate loose picks…', 'Asociar lecturas sueltas…'),
  associating: text('Associating picks', 'Asociando lecturas'),
  measureAll: text('Measure ML of all events', 'Medir ML de todos los eventos'),
  measuring: text('Measuring ML', 'Midiendo ML'),
  measured: (done: number, failed: number): Text =>
    joinTexts([
      text(`ML measured for ${events(done).en}.`, `ML medida en ${events(done).es}.`),
      ...(failed > 0
        ? [
            text(
              `No amplitude could be read for ${failed}.`,
              `En ${failed} no se pudo leer ninguna amplitud.`,
            ),
          ]
        : []),
    ]),
  outcome: (made: number, matched: number, known: number, leftOut: number): Text => {
    const parts: [number, Text][] = [
      [matched, text(`By templates: ${matched}.`, `Por plantillas: ${matched}.`)],
      [known, text(`Already in the campaign: ${known}.`, `Ya en la campaña: ${known}.`)],
      [leftOut, text(`Still left out: ${leftOut}.`, `Siguen descartados: ${leftOut}.`)],
    ];
    return joinTexts([
      made > 0
        ? text(`Events made: ${made}.`, `Eventos creados: ${made}.`)
        : text('No new events.', 'No hay eventos nuevos.'),
      ...parts.filter(([count]) => count > 0).map(([, part]) => part),
    ]);
  },
  review: text('Review', 'Revisar'),
  reviewHint: text("Open the event's picks", 'Abrir las lecturas del evento'),
  notes: (count: number): Text =>
    text(`Notes on the records (${count})`, `Avisos sobre los registros (${count})`),

  detections: text('Detections', 'Detecciones'),
  noDetections: text(
    'What the search finds is listed here. Untick an event to leave it out.',
    'Aquí aparece lo que halle la búsqueda. Desmarque un evento para descartarlo.',
  ),
  keep: text('Keep', 'Usar'),
  keepAt: (time: string): Text =>
    text(`Keep the event of ${time}`, `Conservar el evento de ${time}`),
  magnitude: text('M', 'M'),
  picks: text('Picks', 'Lect.'),
  template: text('Template', 'Plantilla'),
  correlation: text('Correlation', 'Correlación'),
  likeEvent: (id: string, correlation: string): Text =>
    text(
      `Found by the template of event ${id}; correlation ${correlation}`,
      `Hallado con la plantilla del evento ${id}; correlación ${correlation}`,
    ),
};
