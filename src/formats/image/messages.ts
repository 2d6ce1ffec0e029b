import { problem, type Problem } from '#core/problem';
import { text, type Text } from '#core/text';

export const words = {
  onPage: (page: number): Text => text(`Page ${page}:`, `Página ${page}:`),
};

export const problems = {
  notAnImage: problem(
    'not-an-image',
    'This is not a PNG, JPEG or TIFF image, nor a PDF. Save the scan in one of those formats.',
    'Esto no es una imagen PNG, JPEG ni TIFF, ni un PDF. Guarde el escaneo en uno de esos formatos.',
  ),
  damaged: (detail: string): Problem =>
    problem(
      'damaged-image',
      `The image is truncated or damaged (${detail}). Copy it again from its source, or scan the sheet again.`,
      `La imagen está truncada o dañada (${detail}). Cópiela de nuevo desde su origen, o vuelva a escanear la hoja.`,
    ),
  fewerPixels: (widthPx: number, heightPx: number, share: number): Problem =>
    problem(
      'damaged-image',
      `The image is truncated: it declares ${widthPx} × ${heightPx} pixels, and holds only ${Math.floor(100 * share)}% of them. Copy it again from its source, or scan the sheet again.`,
      `La imagen está truncada: declara ${widthPx} × ${heightPx} píxeles y solo contiene el ${Math.floor(100 * share)}%. Cópiela de nuevo desde su origen, o vuelva a escanear la hoja.`,
    ),
  damagedPdf: problem(
    'damaged-pdf',
    'The PDF is truncated or damaged. Copy it again from its source, or scan the sheet again.',
    'El PDF está truncado o dañado. Cópielo de nuevo desde su origen, o vuelva a escanear la hoja.',
  ),
  lockedPdf: problem(
    'locked-pdf',
    'The PDF is locked with a password. Open it in a PDF viewer, and save a copy without one.',
    'El PDF está protegido con contraseña. Ábralo en un visor de PDF y guarde una copia sin ella.',
  ),
  noImage: problem(
    'pdf-without-image',
    'The PDF holds no scanned image, only text, drawings or blank pages. Give the file that the scanner wrote, or export the page as PNG or TIFF.',
    'El PDF no contiene ninguna imagen escaneada, solo texto, dibujos o páginas en blanco. Use el archivo que generó el escáner, o exporte la página como PNG o TIFF.',
  ),
  noScanOnPage: (page: number): Problem =>
    problem(
      'page-without-scan',
      `Page ${page} holds no scanned image of its own. Choose another page.`,
      `La página ${page} no contiene una imagen escaneada propia. Elija otra página.`,
    ),
  noSuchPage: (page: number, pages: number): Problem =>
    problem(
      'no-such-page',
      `There is no page ${page}: the file ends with page ${pages}. Choose one of its pages.`,
      `No hay página ${page}: el archivo termina en la página ${pages}. Elija una de sus páginas.`,
    ),
  tooManyPages: (most: number): Problem =>
    problem(
      'too-many-pages',
      `The file has more than ${most} pages, which is the limit. Split it into smaller files.`,
      `El archivo tiene más de ${most} páginas, que es el límite. Divídalo en archivos más pequeños.`,
    ),
  pdfTooLarge: (mostGb: number): Problem =>
    problem(
      'pdf-too-large',
      `The PDF is larger than ${mostGb} GB, which is the limit. Split it into files of fewer pages.`,
      `El PDF supera los ${mostGb} GB, que es el límite. Divídalo en archivos con menos páginas.`,
    ),
  tooLarge: (size: string, megapixels: number, sidePx: number): Problem =>
    problem(
      'image-too-large',
      `The image is ${size} pixels, and the limit is ${megapixels} million pixels and ${sidePx} on a side. Scan at 1200 dpi or less, or cut it in parts.`,
      `La imagen mide ${size} píxeles, y el límite es de ${megapixels} millones de píxeles y ${sidePx} por lado. Escanee a 1200 ppp o menos, o divídala en partes.`,
    ),
  outOfMemory: problem(
    'image-out-of-memory',
    'The image must be held whole to be decoded, and it does not fit in memory. Save it as TIFF, or without the progressive or interlaced option.',
    'La imagen debe cargarse entera para decodificarla, y no cabe en memoria. Guárdela como TIFF, o sin la opción progresiva o entrelazada.',
  ),
};
