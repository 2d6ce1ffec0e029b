import { problem, type Problem } from '#core/problem';

export const problems = {
  shortBaseline: problem(
    'short-baseline',
    'The two baseline points are almost on top of each other. Put one before the event and one after it.',
    'Los dos puntos de la línea base casi coinciden. Ponga uno antes del sismo y otro después.',
  ),
  marksTogether: problem(
    'marks-together',
    'The two minute marks are at the same place along the line. Put them on different marks of one line.',
    'Las dos marcas de minuto están en el mismo lugar de la línea. Póngalas en marcas distintas de una misma línea.',
  ),
  beyondStylus: (deflectionMm: number): Problem =>
    problem(
      'beyond-stylus',
      `A deflection of ${deflectionMm.toFixed(1)} mm is beyond the reach of the stylus. Check its length, its pivot offset and the resolution.`,
      `Una deflexión de ${deflectionMm.toFixed(1)} mm queda fuera del alcance del estilete. Revise su longitud, el desplazamiento del pivote y la resolución.`,
    ),
  tooLong: (limitS: number): Problem =>
    problem(
      'envelope-too-long',
      `The envelope would last more than ${limitS} s. Check the minute marks and how many minutes lie between them.`,
      `La envolvente duraría más de ${limitS} s. Revise las marcas de minuto y cuántos minutos hay entre ellas.`,
    ),
  needsLandmarks: problem(
    'needs-landmarks',
    'Mark the baseline, two minute marks, the S arrival and the end of the coda.',
    'Marque la línea base, dos marcas de minuto, la llegada de la S y el fin de la coda.',
  ),
  needsOutlines: problem(
    'needs-outlines',
    'Trace the upper and the lower outline between the S arrival and the end.',
    'Trace el contorno superior y el inferior entre la llegada de la S y el fin.',
  ),
  needsMarkTime: problem(
    'needs-mark-time',
    'Type the time of the earlier minute mark.',
    'Escriba la hora de la primera marca de minuto.',
  ),
  needsOrigin: problem(
    'needs-origin',
    'Choose a located event, or type its origin time.',
    'Elija un sismo localizado o escriba su hora de origen.',
  ),
  speedDisagrees: (measured: number, nominal: number): Problem =>
    problem(
      'speed-disagrees',
      `The marks give ${measured.toFixed(1)} mm/min, but the sheet says ${nominal}. Check the minutes between the marks, the resolution and the paper speed.`,
      `Las marcas dan ${measured.toFixed(1)} mm/min, pero la hoja indica ${nominal}. Revise los minutos entre las marcas, la resolución y la velocidad del papel.`,
    ),
  sDisagrees: (lateS: number): Problem =>
    problem(
      's-disagrees',
      `The start is ${Math.abs(lateS).toFixed(1)} s from this station's S reading. Check the time of the mark, the event and the station.`,
      `El inicio está a ${Math.abs(lateS).toFixed(1)} s de la lectura de S de esta estación. Revise la hora de la marca, el sismo y la estación.`,
    ),
  sVeryLate: (sTravelS: number): Problem =>
    problem(
      's-very-late',
      `S comes ${sTravelS.toFixed(0)} s after the origin, too late for a local coda. Check the time of the mark and the origin time.`,
      `La S llega ${sTravelS.toFixed(0)} s después del origen, demasiado tarde para una coda local. Revise la hora de la marca y la hora de origen.`,
    ),
};
