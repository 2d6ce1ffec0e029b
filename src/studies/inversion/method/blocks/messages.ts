import { problem } from '#core/problem';

export const problems = {
  tooManyBlocks: (count: number, limit: number) =>
    problem(
      'blocks-too-many',
      `That makes ${count} blocks, and an inversion can solve for at most ${limit}. Use larger cells, or strips.`,
      `Eso da ${count} bloques, y una inversión puede resolver ${limit} como máximo. Use celdas mayores, o franjas.`,
    ),
  notEdges: (written: string, most: number) =>
    problem(
      'blocks-edges',
      `"${written.slice(0, 40)}" are not cell edges. List them rising, as 0 5 12.5 20, or give from:to:cells, as -45:45:9, with at most ${most} cells.`,
      `"${written.slice(0, 40)}" no son bordes de celda. Lístelos en orden creciente, como 0 5 12.5 20, o escriba desde:hasta:celdas, como -45:45:9, con ${most} celdas como máximo.`,
    ),
  nothingToSplit: problem(
    'blocks-split',
    'The line leaves all of the region on one side. Draw it through the region.',
    'La línea deja toda la región a un lado. Trácela a través de la región.',
  ),
};
