import { problem, type Problem } from '#core/problem';
import type { Pixel } from '../paper/pixel';

const at = ({ x, y }: Pixel): string => `(${Math.round(x)}, ${Math.round(y)})`;

export const problems = {
  noSeismogram: problem(
    'no-seismogram',
    'No lines of a seismogram were found in this image. Check that it is the scan of a record, tilted by less than 10 degrees.',
    'No se encontraron líneas de un sismograma en esta imagen. Compruebe que es el escaneo de un registro, inclinado menos de 10 grados.',
  ),
  noMarks: problem(
    'no-time-marks',
    'Lines were found, but no minute marks that recur along them. Check that this is a drum record with at least two marks a line, or measure it by hand.',
    'Se encontraron líneas, pero no marcas de minuto que se repitan en ellas. Compruebe que es un registro de tambor con al menos dos marcas por línea, o mídalo a mano.',
  ),
  anchorOnNoMark: (anchor: Pixel, nearest: Pixel): Problem =>
    problem(
      'anchor-on-no-mark',
      `The anchor at ${at(anchor)} is on no minute mark. Put it on the baseline where a mark begins; the nearest begins at ${at(nearest)}.`,
      `El ancla en ${at(anchor)} no está sobre ninguna marca de minuto. Póngala en la línea base, donde empieza una marca; la más cercana empieza en ${at(nearest)}.`,
    ),
  marksOutOfOrder: (time: string): Problem =>
    problem(
      'marks-out-of-order',
      `The mark of ${time} does not come after the one before it. Move it back between its neighbours.`,
      `La marca de ${time} no queda después de la anterior. Devuélvala a su lugar entre sus vecinas.`,
    ),
  notOnSheet: (asked: string, first: string, last: string): Problem =>
    problem(
      'time-not-on-sheet',
      `${asked} is not on this sheet, which runs from ${first} to ${last}. Check that time, and the anchor's.`,
      `${asked} no está en esta hoja, que va de ${first} a ${last}. Revise esa hora y la del ancla.`,
    ),
  emptyStretch: problem(
    'empty-stretch',
    'The stretch must end after it begins. Check its two times.',
    'El tramo debe terminar después de empezar. Revise sus dos horas.',
  ),
  stretchTooLong: (limitMin: number): Problem =>
    problem(
      'stretch-too-long',
      `At most ${limitMin} minutes are read at once. Ask for the stretch in parts.`,
      `Se leen como máximo ${limitMin} minutos de una vez. Pida el tramo por partes.`,
    ),
  dpiFromMarks: (dpi: number): Problem =>
    problem(
      'dpi-from-marks',
      `The resolution is not stated, so it was taken from the minute marks and the paper speed: ${dpi.toFixed(0)} dpi. Amplitudes are as exact as that speed.`,
      `No se indica la resolución, así que se obtuvo de las marcas de minuto y la velocidad del papel: ${dpi.toFixed(0)} ppp. Las amplitudes son tan exactas como esa velocidad.`,
    ),
  dpiDisagrees: (stated: number, measured: number, speed: number): Problem =>
    problem(
      'dpi-disagrees',
      `The resolution is given as ${stated} dpi, but at ${speed} mm/min the minute marks give ${measured.toFixed(0)} dpi, which was used. If it is the paper speed that is wrong, correct it: amplitudes depend on it.`,
      `La resolución indicada es de ${stated} ppp, pero a ${speed} mm/min las marcas de minuto dan ${measured.toFixed(0)} ppp, que es la que se usó. Si el error está en la velocidad del papel, corríjala: las amplitudes dependen de ella.`,
    ),
  linesDoNotJoin: problem(
    'lines-do-not-join',
    "The scan may not hold whole lines, and minutes that are missing between them cannot be counted. Trust only the times on the anchor's line, or scan the sheet with both its ends.",
    'Puede que el escaneo no contenga líneas enteras, y los minutos que falten entre ellas no se pueden contar. Confíe solo en las horas de la línea del ancla, o escanee la hoja con sus dos extremos.',
  ),
  liesOtherwise: ({ time, lines }: Readonly<{ time: number; lines: number }>): Problem =>
    problem(
      'sheet-turned',
      `The sheet was read as ${time === lines ? 'upside down' : 'mirrored'}: time runs to the ${time > 0 ? 'right' : 'left'}, and later lines lie ${lines > 0 ? 'below' : 'above'}. If that is wrong, put the anchor at the other end of its mark.`,
      `La hoja se leyó como ${time === lines ? 'puesta de cabeza' : 'reflejada'}: el tiempo avanza hacia la ${time > 0 ? 'derecha' : 'izquierda'}, y las líneas posteriores quedan ${lines > 0 ? 'debajo' : 'encima'}. Si no es así, ponga el ancla en el otro extremo de su marca.`,
    ),
  hourMarksOff: (minute: number): Problem =>
    problem(
      'hour-marks-off',
      `The long marks fall on minute ${minute}, not on the hour. Check the anchor's time.`,
      `Las marcas largas caen en el minuto ${minute}, no en la hora en punto. Revise la hora del ancla.`,
    ),
  fewMarksSeen: (seen: number, all: number): Problem =>
    problem(
      'few-marks-seen',
      `Only ${seen} of ${all} minute marks were seen; the rest were placed between them. Check those near your readings.`,
      `Solo se vieron ${seen} de ${all} marcas de minuto; las demás se colocaron entre ellas. Revise las cercanas a sus lecturas.`,
    ),
  offScan: (pixel: Pixel, widthPx: number, heightPx: number): Problem =>
    problem(
      'point-off-scan',
      `The point ${at(pixel)} is outside the image, which is ${widthPx} × ${heightPx} pixels. Count from its top left corner.`,
      `El punto ${at(pixel)} está fuera de la imagen, que mide ${widthPx} × ${heightPx} píxeles. Cuente desde su esquina superior izquierda.`,
    ),
  endsTooClose: problem(
    'ends-too-close',
    'The two ends are at the same place along the line. Put one to the left of the other.',
    'Los dos extremos están en el mismo lugar de la línea. Ponga uno a la izquierda del otro.',
  ),
  noTrace: problem(
    'no-trace',
    'No trace was found along this stretch. Check that it lies on one line of a seismogram, or trace it by hand.',
    'No se encontró ninguna traza en este tramo. Compruebe que está sobre una línea de un sismograma, o trácelo a mano.',
  ),
  waypointOffStretch: (pixel: Pixel): Problem =>
    problem(
      'waypoint-off-stretch',
      `The point ${at(pixel)} is not within the traced stretch. Put it on the trace, between its two ends.`,
      `El punto ${at(pixel)} no está dentro del tramo trazado. Póngalo sobre la traza, entre sus dos extremos.`,
    ),
  noScale: problem(
    'no-scale',
    'Neither the paper speed nor the resolution is known, so pixels cannot become millimetres. Give "paperSpeedMmPerMin" or "dpi".',
    'No se conocen ni la velocidad del papel ni la resolución, así que no se puede pasar de píxeles a milímetros. Indique "paperSpeedMmPerMin" o "dpi".',
  ),
  oneLineOnly: problem(
    'one-line-only',
    'Only the line through the two marks is dated, and its time marks stay in the trace.',
    'Solo está fechada la línea que pasa por las dos marcas, y sus marcas de tiempo quedan en la traza.',
  ),
  noStylus: problem(
    'no-stylus',
    'A pivot offset needs a stylus. Give the length of its arm first.',
    'El descentrado requiere un estilete. Indique primero el largo de su brazo.',
  ),
  tooFewSwings: (least: number): Problem =>
    problem(
      'too-few-swings',
      `The offset needs at least ${least} large swings. Trace a longer or stronger earthquake.`,
      `El descentrado requiere al menos ${least} oscilaciones grandes. Trace un sismo más largo o más fuerte.`,
    ),
  unsure: (count: number): Problem =>
    problem(
      'trace-unsure',
      `The trace is unsure in ${count} ${count === 1 ? 'stretch' : 'stretches'}, where it is faint, hidden or merged. Check ${count === 1 ? 'it' : 'them'} against the scan.`,
      `La traza es dudosa en ${count} ${count === 1 ? 'tramo' : 'tramos'}, donde es tenue, está oculta o se empasta. Compárela con el escaneo.`,
    ),
};
