import { problem } from '#core/problem';
import { BYTES_PER_MB } from './source';

const megabytes = (bytes: number): number => Math.ceil(bytes / BYTES_PER_MB);

export const problems = {
  tooLarge: (sizeBytes: number, limitBytes: number) =>
    problem(
      'file-too-large',
      `The file holds ${megabytes(sizeBytes)} MB, and the limit for its kind is ${megabytes(limitBytes)} MB. Split it into smaller files.`,
      `El archivo contiene ${megabytes(sizeBytes)} MB, y el límite para su tipo es de ${megabytes(limitBytes)} MB. Divídalo en archivos menores.`,
    ),
  unreadable: (cause: string) =>
    problem(
      'file-unreadable',
      `The file cannot be read (${cause}). Check that it is still there and that you may open it.`,
      `No se puede leer el archivo (${cause}). Compruebe que siga ahí y que tenga permiso para abrirlo.`,
    ),
  empty: problem(
    'file-empty',
    'The file is empty. Save or export it again.',
    'El archivo está vacío. Guárdelo o expórtelo de nuevo.',
  ),
  binary: problem(
    'not-text',
    'This is not a text file. Save it as plain text or CSV, or as .xlsx if it is a spreadsheet.',
    'No es un archivo de texto. Guárdelo como texto plano o CSV, o como .xlsx si es una hoja de cálculo.',
  ),
  legacyEncoding: (encoding: string, word: string) =>
    problem(
      'legacy-encoding',
      `The file is not UTF-8, so it was read as ${encoding}, which gives "${word}". If that looks wrong, save it as UTF-8.`,
      `El archivo no está en UTF-8, así que se leyó como ${encoding}, lo que da "${word}". Si no es correcto, guárdelo como UTF-8.`,
    ),
  jsonSyntax: (cause: string) =>
    problem(
      'json-syntax',
      `This is not valid JSON (${cause}). Look here for a missing comma, quote or bracket, or a file cut short.`,
      `No es JSON válido (${cause}). Busque aquí una coma, comilla o llave que falte, o un archivo cortado.`,
    ),
  jsonDepth: (limit: number) =>
    problem(
      'json-depth',
      `Brackets are nested more than ${limit} deep. Check that this is the right file.`,
      `Hay más de ${limit} niveles de llaves anidadas. Compruebe que sea el archivo correcto.`,
    ),
  jsonField: (field: string, cause: string) =>
    problem(
      'json-field',
      `The field "${field}" is missing or not valid (${cause}). Correct it and try again.`,
      `El campo "${field}" falta o no es válido (${cause}). Corríjalo e inténtelo de nuevo.`,
    ),
};
