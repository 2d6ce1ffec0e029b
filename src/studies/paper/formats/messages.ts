import { problem, type Problem } from '#core/problem';

export const problems = {
  stylusNotGiven: problem(
    'stylus-not-given',
    'It has no "stylusLengthMm", so no arc is corrected. Give the length, or null for a pen that draws no arc.',
    'No tiene "stylusLengthMm", así que no se corrige ningún arco. Indique el largo, o null si la pluma no dibuja arco.',
  ),
  checkWithoutTime: problem(
    'clock-check-without-time',
    'A clock error needs the time at which it was read. Give the start or the end of the sheet.',
    'Un error de reloj requiere la hora en que se leyó. Indique el inicio o el fin de la hoja.',
  ),
  endsBeforeStart: problem(
    'sheet-ends-before-start',
    'The sheet ends before it starts. Check its two dates: one that runs past midnight ends on the next day.',
    'La hoja termina antes de empezar. Revise sus dos fechas: si pasa de la medianoche, termina al día siguiente.',
  ),
  notPage: (written: string): Problem =>
    problem(
      'not-number',
      `"${written}" is no page. Give a whole number, counting from 1.`,
      `"${written}" no es una página. Indique un número entero, contando desde 1.`,
    ),
  scanTwice: problem(
    'scan-listed-twice',
    'This scan is listed twice. Keep one row for each sheet.',
    'Este escaneo aparece dos veces. Deje una fila por hoja.',
  ),
};
