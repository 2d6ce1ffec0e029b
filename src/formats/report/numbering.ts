import { text } from '#core/text';
import { t } from '#figures/look';
import { said, type FigureBlock, type TableBlock } from '#figures/report/document';

export const CONTENTS = text('Contents', 'Contenido');
const NAMES = { figure: text('Figure', 'Figura'), table: text('Table', 'Tabla') };

/** Gives each figure and table its numbered caption, in the order in which they are asked for. */
export function captioner(): (block: FigureBlock | TableBlock) => string {
  const counts = { figure: 0, table: 0 };
  return ({ kind, caption }) => `${t(NAMES[kind])} ${++counts[kind]}. ${said(caption)}`;
}
