import { text, type Text } from '#core/text';

/** By their headings in the README. */
export const manualParts: Record<string, Text> = {
  Start: text('Start', 'Para empezar'),
  Workspaces: text('Workspaces', 'Espacios de trabajo'),
  Examples: text('Published studies', 'Estudios publicados'),
  Methods: text('Methods', 'Métodos'),
  Reference: text('Reference', 'Consulta'),
  Developing: text('Developing', 'Desarrollo'),
};
