import { problem, type Problem } from '#core/problem';
import { text, type Text } from '#core/text';

function suggesting(name?: string): Text {
  return name ? text(` Did you mean "${name}"?`, ` ¿Quiso decir "${name}"?`) : text('', '');
}

export const problems = {
  unknownCommand: (name: string, nearest?: string): Problem =>
    problem(
      'unknown-command',
      `There is no command "${name}".${suggesting(nearest).en} \`sootline run --list\` names them all.`,
      `No existe el comando "${name}".${suggesting(nearest).es} \`sootline run --list\` los nombra todos.`,
    ),
  unknownField: (
    command: string,
    field: string,
    nearest: string | undefined,
    known: readonly string[],
  ): Problem =>
    problem(
      'unknown-field',
      `${command} takes no field "${field}".${suggesting(nearest).en} The fields there are: ${known.join(', ') || 'none'}. Correct or remove it; to hand back a whole result, use ignoreUnknown (--ignore-unknown).`,
      `${command} no admite el campo "${field}".${suggesting(nearest).es} Los campos ahí son: ${known.join(', ') || 'ninguno'}. Corríjalo o quítelo; para devolver un resultado entero, use ignoreUnknown (--ignore-unknown).`,
    ),
  noFolder: problem(
    'no-folder',
    "No folder was named. Give the path of the campaign's folder, as a string.",
    'No se indicó ninguna carpeta. Dé la ruta de la carpeta de la campaña, como cadena.',
  ),
  badThreads: (most: number): Problem =>
    problem(
      'bad-threads',
      `That number of threads cannot be used. Give a whole number from 1 to ${most}.`,
      `No se puede usar ese número de hilos. Dé un número entero de 1 a ${most}.`,
    ),
  closed: problem(
    'campaign-closed',
    'The campaign was closed, so this command changed nothing. Await each command before close().',
    'La campaña se cerró, así que este comando no cambió nada. Espere cada comando antes de close().',
  ),
  notJson: (written: string): Problem =>
    problem(
      'not-json',
      `The input arrived as ${written.slice(0, 200)}, which is not JSON. A shell may have taken its quotes: put it in a file, and name that with --input.`,
      `La entrada llegó como ${written.slice(0, 200)}, que no es JSON. El intérprete pudo quitarle las comillas: póngala en un archivo e indíquelo con --input.`,
    ),
  needsOut: (command: string): Problem =>
    problem(
      'needs-out',
      `${command} gives a file that a terminal cannot show. Name one with --out.`,
      `${command} produce un archivo que un terminal no puede mostrar. Indique uno con --out.`,
    ),
};
