import { problem, type Problem } from '#core/problem';
import { text, type Text } from '#core/text';
import type { ScanHeader } from '#formats/image/scan';

export const actions = {
  editSheet: text('Edit a sheet', 'Editar una hoja'),
  showSheet: text('Adjust the view of a sheet', 'Ajustar la vista de una hoja'),
  removeSheet: text('Remove a sheet', 'Quitar una hoja'),
  stitch: text('Stitch a sheet', 'Unir una hoja'),
  addEnvelope: text('Begin an envelope', 'Empezar una envolvente'),
  editEnvelope: text('Edit an envelope', 'Editar una envolvente'),
  tieEnvelope: text('Tie an envelope to an event', 'Asociar una envolvente a un sismo'),
  refreshEnvelopes: text('Recompute envelopes', 'Recalcular envolventes'),
  removeEnvelope: text('Remove an envelope', 'Quitar una envolvente'),
};

export const words = {
  sheetFile: text('Constants of a sheet', 'Constantes de una hoja'),
  sheetLog: text('Sheet log', 'Bitácora de hojas'),
  notesOn: (count: number): Text =>
    count === 1
      ? text('Notes on 1 sheet', 'Datos de 1 hoja')
      : text(`Notes on ${count} sheets`, `Datos de ${count} hojas`),
  scanFormat: (format: string): Text => text(`${format} scan`, `Escaneo ${format}`),
  scanSize: ({ widthPx, heightPx, bitsPerSample: bits, channels }: ScanHeader): Text =>
    text(
      `1 sheet of ${widthPx} × ${heightPx} pixels, ${bits}-bit ${channels === 1 ? 'grey' : 'colour'}`,
      `1 hoja de ${widthPx} × ${heightPx} píxeles, ${channels === 1 ? 'gris' : 'color'} de ${bits} bits`,
    ),
  sheetCount: (count: number): Text =>
    text(`${count} sheets, one from each page`, `${count} hojas, una de cada página`),
  dpi: (dpi: number): Text => text(`${dpi} dpi`, `${dpi} ppp`),
};

export const problems = {
  displacedEnvelope: problem(
    'envelope-displaced',
    'A newer envelope outlines the same coda, so this one stays out of the means. Delete the one that you do not want.',
    'Una envolvente más reciente recoge la misma coda, así que esta queda fuera de las medias. Elimine la que no quiera.',
  ),
  displacingEnvelope: problem(
    'envelope-displaces',
    'An older envelope outlines the same coda. A coda counts once, so only this one enters the means.',
    'Una envolvente anterior recoge la misma coda. Cada coda cuenta una vez, así que solo esta entra en las medias.',
  ),
  noDpi: problem(
    'no-dpi',
    'The image does not give its resolution. Type it in the Paper workspace; until then the minute marks and the paper speed give the scale.',
    'La imagen no indica su resolución. Escríbala en el espacio Papel; mientras tanto, las marcas de minuto y la velocidad del papel dan la escala.',
  ),
  unequalDpi: (across: number, down: number): Problem =>
    problem(
      'unequal-dpi',
      `The image has ${across} dpi across and ${down} dpi down. Sootline takes pixels to be square, so resample it to one resolution and import it again.`,
      `La imagen tiene ${across} ppp a lo ancho y ${down} ppp a lo alto. Sootline supone píxeles cuadrados: remuestréela a una sola resolución e impórtela de nuevo.`,
    ),
  pagesWithoutScan: (pages: readonly number[]): Problem =>
    problem(
      'pages-without-scan',
      `Pages that hold no scan of their own (only text, or a thumbnail) were left out: ${pages.join(', ')}.`,
      `Se omitieron las páginas sin un escaneo propio (solo texto, o una miniatura): ${pages.join(', ')}.`,
    ),
  otherPages: (page: number, count: number): Problem =>
    problem(
      'more-pages',
      `It holds ${count} scans, and only that of page ${page} was read. Choose one with --page.`,
      `Contiene ${count} escaneos y solo se leyó el de la página ${page}. Elija uno con --page.`,
    ),
  whichPage: (name: string): Problem =>
    problem(
      'which-page',
      `The notes name no page, and went to "${name}" alone. Give "page" in the notes on each page of that file.`,
      `Los datos no indican página y se aplicaron solo a "${name}". Indique "page" en los datos de cada página de ese archivo.`,
    ),
  seemsAPiece(pages: readonly number[]): Problem {
    const where = pages.length > 0 ? ` (p. ${pages.join(', ')})` : '';
    return problem(
      'piece-not-timed',
      `The lines run off the edge of the scan${where}, so it seems to be a piece of a sheet, which cannot be timed alone. Stitch the pieces in the Paper workspace, or give the minutes in a line (minutesPerLine).`,
      `Las líneas se salen del borde del escaneo${where}, así que parece un trozo de una hoja, que no puede fecharse solo. Una los trozos en el espacio Papel, o indique los minutos por línea (minutesPerLine).`,
    );
  },
  turnChanged: problem(
    'minutes-per-line-changed',
    'The minutes in a line were changed after this sheet was dated, and its times do not follow. Date it again.',
    'Los minutos por línea cambiaron después de fechar esta hoja, y sus horas no los siguen. Féchela de nuevo.',
  ),
  alreadyStitched: (name: string): Problem =>
    problem(
      'already-stitched',
      `These pieces are already stitched, as "${name}". Open that sheet.`,
      `Estos trozos ya están unidos en "${name}". Abra esa hoja.`,
    ),
  originalMissing: problem(
    'scan-original-missing',
    "The scan is missing from the campaign's originals folder. Import the same file again: all that was read from it is kept.",
    'Falta el escaneo en la carpeta originals de la campaña. Importe de nuevo el mismo archivo: se conserva todo lo leído en él.',
  ),
  cannotCache: (detail: string): Problem =>
    problem(
      'cannot-cache-scan',
      `The scan could not be unpacked into the campaign's cache folder (${detail}). Free some disk space and try again.`,
      `No se pudo desempaquetar el escaneo en la carpeta cache de la campaña (${detail}). Libere espacio en el disco e inténtelo de nuevo.`,
    ),
  noSuchScan: (name: string): Problem =>
    problem(
      'scan-not-imported',
      `The campaign has no scan for "${name}" yet. These notes will be used when it is imported.`,
      `La campaña aún no tiene un escaneo para "${name}". Estos datos se usarán cuando se importe.`,
    ),
  whichScan: (name: string, count: number): Problem =>
    problem(
      'which-scan',
      `"${name}" could be any of ${count} scans, so its notes were not used. Give each scan a name of its own, and name its notes after it.`,
      `"${name}" podría ser cualquiera de ${count} escaneos, así que no se usaron sus datos. Dé a cada escaneo un nombre propio, y el mismo a sus datos.`,
    ),
  noSuchTile: problem(
    'no-such-tile',
    'That tile lies outside the scan. Ask for one inside it.',
    'Ese mosaico queda fuera del escaneo. Pida uno que esté dentro.',
  ),
  repeatedTime: (time: string): Problem =>
    problem(
      'repeated-time',
      `The envelope has two rows for ${time}. Keep one row for each time, and one envelope in each file.`,
      `La envolvente tiene dos filas para ${time}. Deje una fila por cada hora y una envolvente por archivo.`,
    ),
};
