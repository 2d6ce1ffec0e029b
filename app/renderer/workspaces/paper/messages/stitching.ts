import { text, type Text } from '#core/text';

export const stitching = {
  title: text('Stitch pieces into one sheet', 'Unir trozos en una hoja'),
  hint: text(
    'Tick the overlapping scans of one sheet, in any order. The new sheet lies as the first does, and the pieces are kept.',
    'Marque los escaneos solapados de una hoja, en cualquier orden. La hoja nueva queda orientada como el primero, y los trozos se conservan.',
  ),
  find: text('Find', 'Buscar'),
  pieces: text('Pieces', 'Trozos'),
  needsOthers: text(
    'Add the scans of the other pieces first.',
    'Añada primero los escaneos de los demás trozos.',
  ),
  piece: text('This is a piece of a sheet', 'Esto es un trozo de una hoja'),
  instead: text('Stitch pieces…', 'Unir trozos…'),
  run: (count: number): Text =>
    count < 2 ? text('Stitch', 'Unir') : text(`Stitch ${count} pieces`, `Unir ${count} trozos`),
  running: text('Stitching', 'Uniendo'),
  done: (count: number, misfitPx: string): Text =>
    text(
      `${count} pieces were stitched, and fit to ${misfitPx} px.`,
      `Se unieron ${count} trozos, que encajan a ${misfitPx} px.`,
    ),
};
