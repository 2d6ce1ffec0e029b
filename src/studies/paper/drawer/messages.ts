import { problem, type Problem } from '#core/problem';
import { text, type Text } from '#core/text';

export const actions = {
  read: text('Read the drawer', 'Leer el cajón'),
  accept: text('Use a doubtful sheet', 'Usar una hoja dudosa'),
};

export const steps = {
  surveying: (done: number, count: number): Text =>
    text(
      `Dating and picking: ${done} of ${count} sheets`,
      `Fechando y leyendo: ${done} de ${count} hojas`,
    ),
  associating: text('Finding the earthquakes', 'Buscando los sismos'),
  checking: text('Checking the log against them', 'Cotejando la bitácora con ellos'),
  storing: text('Storing the events', 'Guardando los eventos'),
  outlining: (done: number, count: number): Text =>
    text(
      `Reading the codas: ${done} of ${count} sheets`,
      `Leyendo las codas: ${done} de ${count} hojas`,
    ),
};

export const problems = {
  noSheets: problem(
    'no-sheets',
    'The campaign has no sheets. Import a folder of scans and its log first.',
    'La campaña no tiene hojas. Importe primero una carpeta de escaneos y su bitácora.',
  ),
  noLog: problem(
    'no-sheet-log',
    'Scans are dated from a log of sheets. Name it with --log.',
    'Los escaneos se fechan con una bitácora de hojas. Indíquela con --log.',
  ),
  noScans: problem(
    'no-scans',
    'There is a log of sheets, but no scan. Name the scans, or their folder.',
    'Hay una bitácora de hojas, pero ningún escaneo. Indique los escaneos o su carpeta.',
  ),
  noneRead: (first: Text): Problem =>
    problem(
      'no-sheet-read',
      `No sheet could be read. ${first.en}`,
      `No se pudo leer ninguna hoja. ${first.es}`,
    ),
  scanMissing: (name: string): Problem =>
    problem(
      'logged-scan-missing',
      `The log names ${name}, which is not among the scans.`,
      `La bitácora nombra ${name}, que no está entre los escaneos.`,
    ),
  noStylus: problem(
    'stylus-not-logged',
    'The log gives no stylus_mm, so the pens are taken to draw no arc. If they do, large swings are timed wrongly.',
    'La bitácora no da stylus_mm, así que se supone que las plumas no trazan arco. Si lo trazan, las oscilaciones grandes quedan mal fechadas.',
  ),
  nothingProposed: problem(
    'no-dating-proposed',
    'Its lines and marks have not been found. Read the drawer, or date the sheet by hand.',
    'No se han hallado sus líneas y marcas. Lea el cajón o feche la hoja a mano.',
  ),
  offMinute: problem(
    'mark-off-minute',
    "A minute mark falls on a whole minute of the recorder's clock. Leave out the seconds, and give the clock's error among the sheet's checks.",
    'Una marca de minuto cae en un minuto entero del reloj del registrador. Omita los segundos e indique el error del reloj entre las comprobaciones de la hoja.',
  ),
};
