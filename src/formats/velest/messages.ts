import { problem } from '#core/problem';
import { text } from '#core/text';
import { quoted } from '../table/messages';

export const formatNames = {
  events: text('VELEST events and picks', 'Eventos y lecturas de VELEST'),
  stations: text('VELEST stations', 'Estaciones de VELEST'),
  model: text('VELEST model', 'Modelo de VELEST'),
  control: text('VELEST control file', 'Archivo de control de VELEST'),
};

export const problems = {
  notHeader: (written: string) =>
    problem(
      'velest-header',
      `${quoted(written)} is not an event's header. Write YYMMDD HHMM SS.SS, then latitude and longitude with their letters in columns 26 and 36.`,
      `${quoted(written)} no es la cabecera de un evento. Escriba AAMMDD HHMM SS.SS y luego latitud y longitud, con sus letras en las columnas 26 y 36.`,
    ),
  notPick: (written: string) =>
    problem(
      'velest-pick',
      `${quoted(written)} is not a whole pick. Each takes 12 columns: station (4), P or S, weight, and seconds (6). Check whether the file was truncated.`,
      `${quoted(written)} no es una lectura completa. Cada una ocupa 12 columnas: estación (4), P o S, peso y segundos (6). Compruebe si el archivo está truncado.`,
    ),
  otherPhase: (phase: string) =>
    problem(
      'velest-phase',
      `The reading of kind "${phase}" (a reflection, or S minus P) was left out: only P and S arrival times are read.`,
      `Se omitió la lectura de tipo "${phase}" (una reflexión, o S menos P): solo se leen llegadas P y S.`,
    ),
  smallLetter: problem(
    'velest-small-letter',
    'A small s or e was read as south or east. VELEST itself takes it as north or west, so its results for this file differ.',
    'Una s o e minúscula se leyó como sur o este. VELEST la toma por norte u oeste, así que sus resultados con este archivo difieren.',
  ),
  notAngle: (written: string) =>
    problem(
      'velest-angle',
      `${quoted(written)} is not a latitude or longitude. Write degrees with no sign, then N or S, E or W.`,
      `${quoted(written)} no es una latitud ni una longitud. Escriba grados sin signo, seguidos de N o S, E o W.`,
    ),
  empty: problem(
    'velest-empty',
    'The file ends before its first entry. Check whether it was truncated.',
    'El archivo termina antes de su primera entrada. Compruebe si está truncado.',
  ),
  badFormat: problem(
    'velest-format',
    'The first line must be a Fortran format for name, latitude, N/S, longitude, E/W and elevation, such as (a4,f7.4,a1,1x,f8.4,a1,1x,i5,1x,i1,1x,i3,1x,f5.2,2x,f5.2).',
    'La primera línea debe ser un formato Fortran para nombre, latitud, N/S, longitud, E/W y altitud, como (a4,f7.4,a1,1x,f8.4,a1,1x,i5,1x,i1,1x,i3,1x,f5.2,2x,f5.2).',
  ),
  badStation: (code: string) =>
    problem(
      'velest-station',
      `Station ${quoted(code)} is incomplete, is listed twice, or has an elevation that no station has. Check it against the format on line 1.`,
      `La estación ${quoted(code)} está incompleta, repetida, o tiene una altitud imposible. Compárela con el formato de la línea 1.`,
    ),
  cutCorrection: (code: string) =>
    problem(
      'velest-cut-correction',
      `VELEST writes a legend over the last digit of the first station's S correction. Check that of ${code} in its log.`,
      `VELEST escribe una leyenda sobre la última cifra de la corrección S de la primera estación. Compruebe la de ${code} en su registro.`,
    ),
  notLayer: (count: number) =>
    problem(
      'velest-layer',
      `A layer is expected here, as a velocity and then its top; the count above says ${count}. Correct the count or the line.`,
      `Aquí se espera una capa, con su velocidad y su techo; la cuenta de arriba dice ${count}. Corrija la cuenta o la línea.`,
    ),
  notCount: (most: number) =>
    problem(
      'velest-count',
      `The number of layers, from 1 to ${most}, is expected here. Check the count of the block above, and that the file begins with a title.`,
      `Aquí se espera el número de capas, de 1 a ${most}. Revise la cuenta del bloque anterior, y que el archivo empiece con un título.`,
    ),
  badControl: (names: string) =>
    problem(
      'velest-control',
      `This line should hold ${names}. Only the control file of VELEST 3.1 is read, and its blank lines count.`,
      `Esta línea debería contener ${names}. Solo se lee el archivo de control de VELEST 3.1, y sus líneas en blanco cuentan.`,
    ),
  noFileName: (kind: string) =>
    problem(
      'velest-file-name',
      `The name of a file (${kind}) is expected here. The blank lines that stand for unused files must be kept.`,
      `Aquí se espera el nombre de un archivo (${kind}). Deben conservarse las líneas en blanco de los archivos que no se usan.`,
    ),
  negativeControl: problem(
    'velest-negative',
    'ittmax must be a whole number, and it, vthet and swtfac zero or more. Correct them.',
    'ittmax debe ser entero, y este, vthet y swtfac deben ser cero o más. Corríjalos.',
  ),
  topsOutOfOrder: problem(
    'velest-order',
    'This top is not below the one before it. Write the velocity first, then the top, from shallow to deep.',
    'Este techo no queda bajo el anterior. Escriba primero la velocidad y luego el techo, de somero a profundo.',
  ),
  tiedCorrections: problem(
    'velest-tied',
    'Some stations share a correction index, or have index 0. Sootline solves for each station by itself.',
    'Algunas estaciones comparten índice de corrección, o tienen índice 0. Sootline resuelve cada estación por separado.',
  ),
  otherEventCount: (stated: number, found: number) =>
    problem(
      'velest-neqs',
      `The control file asks for ${stated} events, and the file of picks has ${found}. The first ${Math.min(stated, found)} were used.`,
      `El archivo de control pide ${stated} eventos, y el de lecturas tiene ${found}. Se usaron los primeros ${Math.min(stated, found)}.`,
    ),
  notJoint: problem(
    'velest-mode',
    'Only a joint inversion of a .cnv file is read. Set ised and isingle to 0.',
    'Solo se lee una inversión conjunta de un archivo .cnv. Ponga ised e isingle a 0.',
  ),
  notFollowed: (what: string) =>
    problem(
      'velest-not-followed',
      `The control file sets ${what}, which Sootline does not follow, so results will differ from VELEST's.`,
      `El archivo de control fija ${what}, que Sootline no aplica, así que el resultado diferirá del de VELEST.`,
    ),
  renamed: (pairs: string) =>
    problem(
      'velest-renamed',
      `VELEST's station names have four plain characters, so these were changed: ${pairs}.`,
      `Los nombres de estación de VELEST tienen cuatro caracteres simples, así que se cambiaron: ${pairs}.`,
    ),
  belowFirstLayer: (codes: string) =>
    problem(
      'velest-deep-station',
      `VELEST takes every station to be in the first layer, and gives wrong times for ${codes}. Deepen the second top before running it.`,
      `VELEST supone que toda estación está en la primera capa, y da tiempos erróneos para ${codes}. Baje el segundo techo antes de ejecutarlo.`,
    ),
  manyEvents: (count: number, limit: number) =>
    problem(
      'velest-size',
      `There are ${count} events, and VELEST is usually compiled for ${limit}. Raise its limit, or lower neqs.`,
      `Hay ${count} eventos, y VELEST suele compilarse para ${limit}. Suba su límite, o reduzca neqs.`,
    ),
};

export const losses = {
  unlocated: text(
    'Events with no origin or no picks are left out',
    'Se omiten los eventos sin origen o sin lecturas',
  ),
  picks: text(
    'Picks that are not P or S, repeat another, have an untrusted clock or lie far from the origin time are left out',
    'Se omiten las lecturas que no son P ni S, repiten otra, tienen reloj dudoso o distan mucho de la hora de origen',
  ),
  epochs: text(
    'Earlier sites of stations that moved are left out',
    'Se omiten los sitios anteriores de estaciones que se movieron',
  ),
};
