import { problem, type Problem } from '#core/problem';
import { counted, text, type Text } from '#core/text';
import { formatIso, type TimeUs } from '#core/time';

const UNITS: [minutes: number, one: Text, many: Text][] = [
  [1440, text('day', 'día'), text('days', 'días')],
  [60, text('hour', 'hora'), text('hours', 'horas')],
  [1, text('minute', 'minuto'), text('minutes', 'minutos')],
];
const MOST_TIMES = 5;

/** In the largest unit of which it is a whole number. */
function lapse(byUs: number): Text {
  const minutes = Math.abs(Math.round(byUs / 60e6));
  const [size, one, many] = UNITS.find(([each]) => minutes % each === 0)!;
  return counted(minutes / size, one, many);
}

function quakes(count: number): Text {
  return counted(count, text('earthquake', 'sismo'), text('earthquakes', 'sismos'));
}

export const problems = {
  otherTime: (byUs: number, count: number): Problem =>
    problem(
      'log-time-belied',
      `It fits ${quakes(count).en} of the other stations if it began ${lapse(byUs).en} ${byUs > 0 ? 'later' : 'earlier'} than its log says. Check its date and time.`,
      `Concuerda con ${quakes(count).es} de las otras estaciones si empezó ${lapse(byUs).es} ${byUs > 0 ? 'después' : 'antes'} de lo que dice su bitácora. Revise su fecha y su hora.`,
    ),
  otherStation: (station: string, count: number): Problem =>
    problem(
      'log-station-belied',
      `It fits ${quakes(count).en} of the other stations as a sheet of ${station}, which is not what its log says. Check its station.`,
      `Concuerda con ${quakes(count).es} de las otras estaciones como hoja de ${station}, y no es eso lo que dice su bitácora. Revise su estación.`,
    ),
  fitsNone: (metCount: number, count: number): Problem =>
    problem(
      'sheet-fits-no-events',
      `Its onsets fit only ${metCount} of ${quakes(count).en} of the other stations. Check its station, its date and its clock.`,
      `Sus llegadas concuerdan solo con ${metCount} de ${quakes(count).es} de las otras estaciones. Revise su estación, su fecha y su reloj.`,
    ),
  overlaps: (name: string): Problem =>
    problem(
      'sheets-overlap',
      `The log gives the same station and time to ${name}, and no earthquake bears this sheet out. Check both.`,
      `La bitácora da la misma estación y la misma hora a ${name}, y ningún sismo confirma esta hoja. Revise ambas.`,
    ),
  noTime: problem(
    'sheet-not-in-log',
    'No log says when it was put on. Add it to the log, or give its time.',
    'Ninguna bitácora dice cuándo se puso. Añádala a la bitácora o indique su hora.',
  ),
  unlisted: (station: string | null): Problem =>
    station === null
      ? problem(
          'sheet-has-no-station',
          'No log names its station. Add it to the log, or give its station.',
          'Ninguna bitácora nombra su estación. Añádala a la bitácora o indique su estación.',
        )
      : problem(
          'sheet-station-unlisted',
          `Its station, ${station}, is not among the stations at that date. Correct the code, or add the station.`,
          `Su estación, ${station}, no está entre las estaciones en esa fecha. Corrija el código o añada la estación.`,
        ),
  noHours: problem(
    'no-hour-marks',
    'Neither an hour mark nor an earthquake fixes its minute, and a log may be a few minutes out. Check the time of its first mark.',
    'Ni una marca de hora ni un sismo fijan su minuto, y una bitácora puede errar en unos minutos. Revise la hora de su primera marca.',
  ),
  adrift: problem(
    'minute-from-logs',
    'No sheet of its time shows an hour mark. They agree with each other, but all may be a minute or two out.',
    'Ninguna hoja de su periodo muestra una marca de hora. Concuerdan entre sí, pero todas pueden errar en uno o dos minutos.',
  ),
  farFromLog: (byUs: number): Problem =>
    problem(
      'sheet-far-from-log',
      `Its lines and hour marks lie ${lapse(byUs).en} from the times in its log. Check them, and that the scan shows every line.`,
      `Sus líneas y sus marcas de hora distan ${lapse(byUs).es} de las horas de su bitácora. Revíselas, y que el escaneo muestre todas las líneas.`,
    ),
  clipped(timesUs: readonly TimeUs[]): Problem {
    const listed = timesUs.slice(0, MOST_TIMES).map((timeUs) => formatIso(timeUs, 0));
    const times = listed.join(', ') + (timesUs.length > MOST_TIMES ? ', …' : '');
    return problem(
      'sheet-clipped',
      `Clipped: the stylus hit its stops at ${times}. S and amplitudes cannot be read there.`,
      `Saturada: el estilete llegó a sus topes en ${times}. Ahí no se pueden leer la S ni las amplitudes.`,
    );
  },
};
