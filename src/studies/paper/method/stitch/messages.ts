import { problem, type Problem } from '#core/problem';

export const problems = {
  pieceCount: (count: number, most: number): Problem =>
    problem(
      'piece-count',
      `Stitching takes from 2 to ${most} pieces of one sheet, and was given ${count}. Each page of a TIFF or a PDF counts as a piece.`,
      `La unión admite de 2 a ${most} trozos de una hoja, y recibió ${count}. Cada página de un TIFF o un PDF cuenta como un trozo.`,
    ),
  tooLarge: (megapixels: number): Problem =>
    problem(
      'pieces-too-large',
      `The pieces have more than ${megapixels} million pixels in all, which is the limit. Scan them at 600 dpi.`,
      `Los trozos suman más de ${megapixels} millones de píxeles, que es el límite. Escanéelos a 600 ppp.`,
    ),
  apart: (others: string): Problem =>
    problem(
      'pieces-do-not-overlap',
      `It does not overlap ${others}: no part of the paper is seen in both. Check that they are of one sheet, and scan them with at least 3 cm in common.`,
      `No se solapa con ${others}: ninguna parte del papel aparece en ambos. Compruebe que son de una misma hoja y escanéelos con al menos 3 cm en común.`,
    ),
  ambiguous: (others: string): Problem =>
    problem(
      'overlap-not-unique',
      `It does not overlap ${others} in any one sure way: lines and marks fit at several places, and a wrong one would give wrong times. Check that they are of one sheet, and scan them with at least 3 cm in common.`,
      `No se solapa con ${others} de una única manera segura: las líneas y las marcas encajan en varios lugares, y uno equivocado daría horas erróneas. Compruebe que son de una misma hoja y escanéelos con al menos 3 cm en común.`,
    ),
  poorFit: (misfitPx: number): Problem =>
    problem(
      'pieces-fit-poorly',
      `It fits its neighbours only to ${misfitPx} px, so lines may step at the seam. Check the seam, or scan it again lying flat.`,
      `Encaja con sus vecinos solo a ${misfitPx} px, así que las líneas pueden saltar en la unión. Revise la unión, o vuelva a escanearlo bien plano.`,
    ),
  moved: (x: number, y: number): Problem =>
    problem(
      'first-piece-moved',
      `Other pieces reach beyond its top or left edge. To use a pixel that was measured on it, such as an anchor, add ${x} to x and ${y} to y.`,
      `Otros trozos sobresalen de su borde superior o izquierdo. Para usar un píxel medido en él, como un ancla, sume ${x} a x y ${y} a y.`,
    ),
};
