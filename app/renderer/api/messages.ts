import { problem } from '#core/problem';

export const problems = {
  unreachable: problem(
    'unreachable',
    'Sootline has stopped answering. Your saved work is intact. Start it again.',
    'Sootline dejó de responder. Su trabajo guardado está intacto. Inícielo de nuevo.',
  ),
  unreadableFile: problem(
    'unreadable-file',
    'The file cannot be read. Check that it is still there and that you may open it.',
    'No se puede leer el archivo. Compruebe que sigue ahí y que tiene permiso para abrirlo.',
  ),
};
