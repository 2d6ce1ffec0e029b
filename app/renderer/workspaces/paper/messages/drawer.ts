import { counted, text, type Text } from '#core/text';

const sheets = (count: number): Text =>
  counted(count, text('sheet', 'hoja'), text('sheets', 'hojas'));
const events = (count: number): Text =>
  counted(count, text('event', 'evento'), text('events', 'eventos'));
const codas = (count: number): Text => counted(count, text('coda', 'coda'), text('codas', 'codas'));

export const drawerWords = {
  read: text('Read the drawer', 'Leer el cajón'),
  readHint: text(
    'Date every sheet from its log, and pick, locate and outline its earthquakes. Your own work stays as it is.',
    'Fechar cada hoja con su bitácora, y leer, localizar y contornear sus sismos. Su propio trabajo queda como está.',
  ),
  reading: text('Reading the drawer', 'Leyendo el cajón'),
  stop: text('Stop', 'Detener'),
  stopHint: text(
    'What is done is kept, and the next reading goes on from there.',
    'Lo hecho se conserva, y la próxima lectura sigue desde ahí.',
  ),
  unread: (count: number): Text => text(`${count} unread`, `${count} sin leer`),
  allRead: text('All are read', 'Todas leídas'),
  waiting: (count: number): Text => text(`${count} waiting`, `${count} en espera`),
  remarked: (count: number): Text => text(`${count} with remarks`, `${count} con avisos`),
  done: (read: number, made: number, joined: number, outlined: number): Text =>
    text(
      `Read ${sheets(read).en}: ${events(made).en} made${joined > 0 ? `, ${joined} given more picks` : ''}, ${codas(outlined).en} outlined.`,
      `Lectura de ${sheets(read).es}: ${events(made).es} más${joined > 0 ? `, ${joined} con más lecturas` : ''} y ${codas(outlined).es} con su envolvente.`,
    ),
  showEvents: text('Show the events', 'Ver los eventos'),
  queue: text('Doubtful sheets', 'Hojas dudosas'),
  queueHint: text(
    'These sheets gave no picks. Compare each with what is written on it, and use it as proposed or as you correct it.',
    'Estas hojas no han dado lecturas. Compare cada una con lo que lleva escrito, y úsela como se propone o como usted la corrija.',
  ),
  noneWaits: text('No sheet waits.', 'Ninguna hoja está en espera.'),
  remarks: text('Read, with remarks', 'Leídas, con avisos'),
  more: (count: number): Text =>
    text(`${sheets(count).en} more, after these.`, `${sheets(count).es} más, después de estas.`),
  station: text('Station', 'Estación'),
  firstMark: text(
    "First minute mark, by the recorder's clock",
    'Primera marca de minuto, según el reloj del registrador',
  ),
  use: text('Use', 'Usar'),
  show: text('Show', 'Ver'),
};
