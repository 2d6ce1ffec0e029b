import type { Pixel } from '#core/pixel';
import { problem, type Problem } from '#core/problem';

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
    "The end of one line does not meet the start of the next, so whole minutes may be missing between them. Give the minutes in a line (minutesPerLine), or trust only the times on the anchor's line.",
    'El final de una línea no empalma con el comienzo de la siguiente, así que pueden faltar minutos enteros entre ellas. Indique los minutos por línea (minutesPerLine), o confíe solo en las horas de la línea del ancla.',
  ),
  pieceNotTimed: problem(
    'piece-not-timed',
    'This scan shows only one cut edge of the sheet, so the time from one line to the next is unknown. Give the minutes in a line (minutesPerLine), or stitch the pieces of the sheet together.',
    'Este escaneo muestra solo un borde de corte de la hoja, así que se desconoce el tiempo de una línea a la siguiente. Indique los minutos por línea (minutesPerLine), o una las piezas de la hoja.',
  ),
  cuttingNotTimed: problem(
    'piece-not-timed',
    "This scan shows neither cut edge of the sheet, so only the anchor's line is dated. For the others, give the minutes in a line (minutesPerLine), or stitch the pieces of the sheet together.",
    'Este escaneo no muestra ningún borde de corte de la hoja, así que solo está fechada la línea del ancla. Para las demás, indique los minutos por línea (minutesPerLine), o una las piezas de la hoja.',
  ),
  columnsUnsteady: problem(
    'columns-unsteady',
    "The marks shift unevenly from line to line, so the minutes off the scan cannot be counted, and only the anchor's line is dated. For the others, scan the sheet with both its cut edges.",
    'Las marcas se desplazan de forma irregular de una línea a otra, así que no se pueden contar los minutos que quedan fuera del escaneo, y solo está fechada la línea del ancla. Para las demás, escanee la hoja con sus dos bordes de corte.',
  ),
  turnFromHourMarks: (minutes: number): Problem =>
    problem(
      'turn-from-hour-marks',
      `The scan does not hold whole lines. Its long marks were taken to be an hour apart, which makes a line ${minutes.toFixed(1)} minutes. Give the minutes in a line (minutesPerLine) to confirm or correct that.`,
      `El escaneo no contiene líneas enteras. Se supuso que sus marcas largas distan una hora, lo que da líneas de ${minutes.toFixed(1)} minutos. Indique los minutos por línea (minutesPerLine) para confirmarlo o corregirlo.`,
    ),
  turnTooShort: (given: number, shown: number): Problem =>
    problem(
      'turn-too-short',
      `A line is said to last ${given} minutes, but this scan shows ${shown.toFixed(1)} on each. Correct the minutes in a line (minutesPerLine).`,
      `Se indica que una línea dura ${given} minutos, pero este escaneo muestra ${shown.toFixed(1)} en cada una. Corrija los minutos por línea (minutesPerLine).`,
    ),
  turnDisagrees: (given: number, measured: number): Problem =>
    problem(
      'turn-disagrees',
      `A line is said to last ${given} minutes, but the marks suggest ${measured.toFixed(1)}. Check the minutes in a line (minutesPerLine): every line but the anchor's is timed by them.`,
      `Se indica que una línea dura ${given} minutos, pero las marcas sugieren ${measured.toFixed(1)}. Revise los minutos por línea (minutesPerLine): de ellos depende la hora de todas las líneas salvo la del ancla.`,
    ),
  seam: (where: Pixel, acrossPx: number, alongPx: number): Problem =>
    problem(
      'joined-out-of-line',
      `The scan seems joined out of line near ${at(where)}, by ${acrossPx.toFixed(0)} px across the lines and ${alongPx.toFixed(0)} px along them. That was allowed for, but times in the minute that holds the join may still be off by the shift along the lines. Check that each baseline goes on along its own line there.`,
      `El escaneo parece empalmado con un desfase cerca de ${at(where)}, de ${acrossPx.toFixed(0)} px a través de las líneas y ${alongPx.toFixed(0)} px a lo largo. Se tuvo en cuenta, pero en el minuto del empalme los tiempos aún pueden errar tanto como el desfase a lo largo. Compruebe que ahí cada línea base sigue por su propia línea.`,
    ),
  keystone: (percent: number): Problem =>
    problem(
      'keystone',
      `The scale changes by ${percent.toFixed(1)}% over the sheet, as in a photograph taken at an angle. That was allowed for, but amplitudes are more exact from a flatbed scan.`,
      `La escala cambia un ${percent.toFixed(1)} % sobre la hoja, como en una fotografía tomada en ángulo. Se tuvo en cuenta, pero las amplitudes son más exactas con un escáner plano.`,
    ),
  liesOtherwise: ({ time, lines }: Readonly<{ time: number; lines: number }>): Problem =>
    problem(
      'sheet-turned',
      `The sheet was read as ${time === lines ? 'upside down' : 'mirrored'}: time runs to the ${time > 0 ? 'right' : 'left'}, and later lines lie ${lines > 0 ? 'below' : 'above'}. If that is wrong, put the anchor at the other end of its mark.`,
      `La hoja se leyó como ${time === lines ? 'puesta de cabeza' : 'reflejada'}: el tiempo avanza hacia la ${time > 0 ? 'derecha' : 'izquierda'}, y las líneas posteriores quedan ${lines > 0 ? 'debajo' : 'encima'}. Si no es así, ponga el ancla en el otro extremo de su marca.`,
    ),
  orderAssumed: ({ lines }: Readonly<{ lines: number }>): Problem =>
    problem(
      'order-assumed',
      `Nothing on this scan shows the order of its lines, and later ones were taken to lie ${lines > 0 ? 'below' : 'above'}. Check one known time on a line other than the anchor's.`,
      `Nada en este escaneo muestra el orden de sus líneas, y se supuso que las posteriores quedan ${lines > 0 ? 'debajo' : 'encima'}. Compruebe una hora conocida en una línea distinta de la del ancla.`,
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
