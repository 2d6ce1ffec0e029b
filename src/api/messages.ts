import { InputError, problem, type Problem } from '#core/problem';

export const problems = {
  notFound: (name: string): Problem =>
    problem(
      'not-found',
      `Sootline has nothing called "${name}". Reload the window.`,
      `Sootline no tiene nada llamado "${name}". Recargue la ventana.`,
    ),
  malformed: problem(
    'malformed-request',
    'The request was not understood. Reload the window and try again.',
    'No se entendió la petición. Recargue la ventana e inténtelo de nuevo.',
  ),
  requestTooLarge: (limitMb: number): Problem =>
    problem(
      'request-too-large',
      `That is more than ${limitMb} MB at once. Save it as a file and import the file.`,
      `Son más de ${limitMb} MB de una vez. Guárdelo como archivo e importe el archivo.`,
    ),
  fileTooLarge: (limitGb: number): Problem =>
    problem(
      'file-too-large',
      `The file is larger than ${limitGb} GB, the most that Sootline takes. Split it.`,
      `El archivo supera los ${limitGb} GB, el máximo que admite Sootline. Divídalo.`,
    ),
  cannotReceive: (cause: string): Problem =>
    problem(
      'cannot-receive',
      `The file could not be copied to the temporary folder (${cause}). Free some space and try again.`,
      `No se pudo copiar el archivo a la carpeta temporal (${cause}). Libere espacio e inténtelo de nuevo.`,
    ),
  notAFile: (name: string): Problem =>
    problem(
      'not-a-file',
      `"${name}" cannot be asked for as a file. Call it as a command.`,
      `"${name}" no se puede pedir como archivo. Llámelo como comando.`,
    ),
  givesAFile: (name: string): Problem =>
    problem(
      'gives-a-file',
      `"${name}" gives a file. Ask for it as one.`,
      `"${name}" produce un archivo. Pídalo como tal.`,
    ),
  forbidden: problem(
    'forbidden',
    'This address does not open Sootline. Use the whole address that `sootline serve` printed.',
    'Esta dirección no abre Sootline. Use la dirección completa que mostró `sootline serve`.',
  ),
  cannotListen: (port: number, cause: string): Problem =>
    problem(
      'cannot-listen',
      `Port ${port} cannot be used (${cause}). Choose another, or leave the choice to Sootline.`,
      `No se puede usar el puerto ${port} (${cause}). Elija otro, o deje que Sootline lo elija.`,
    ),
  campaignClosed: problem(
    'campaign-closed',
    'The campaign was closed before this finished, so nothing was changed. Open it and try again.',
    'La campaña se cerró antes de terminar, así que no se cambió nada. Ábrala e inténtelo de nuevo.',
  ),
};

/** Bad input as it was stated; anything else as Sootline's own fault, with its trace in the log. */
export function problemOf(error: unknown): Problem {
  if (error instanceof InputError) return error.problem;
  console.error(error);
  const cause = error instanceof Error ? error.message : String(error);
  return problem(
    'internal-fault',
    `Sootline failed through a fault of its own (${cause}). Your saved work is intact. Try again, and report it if it recurs.`,
    `Sootline falló por un error propio (${cause}). Su trabajo guardado está intacto. Inténtelo de nuevo y, si se repite, infórmelo.`,
  );
}
