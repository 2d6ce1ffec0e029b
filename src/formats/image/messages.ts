import { problem, type Problem } from '#core/problem';

export const problems = {
  notAnImage: problem(
    'not-an-image',
    'This is not a PNG, JPEG or TIFF image. Save the scan in one of those formats.',
    'Esto no es una imagen PNG, JPEG ni TIFF. Guarde el escaneo en uno de esos formatos.',
  ),
  damaged: (detail: string): Problem =>
    problem(
      'damaged-image',
      `The image is truncated or damaged (${detail}). Copy it again from its source, or scan the sheet again.`,
      `La imagen está truncada o dañada (${detail}). Cópiela de nuevo desde su origen, o vuelva a escanear la hoja.`,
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
