import { problem, type Problem } from '#core/problem';
import { text } from '#core/text';

export const packetFaults = {
  checksum: text('its checksum does not match', 'su suma de control no coincide'),
  lastSample: text('its last sample fails the check', 'su última muestra no pasa la comprobación'),
};

export const problems = {
  onlyStatus: problem(
    'only-state-of-health',
    "It holds only the recorder's settings or state of health. Choose the files of a data stream.",
    'Solo contiene los ajustes o el estado del registrador. Elija los archivos de un flujo de datos.',
  ),
  usualWiring: problem(
    'directions-assumed',
    "Its channels have numbers and no names. Each three are taken as vertical, north and east, which is the usual wiring. If yours differs, give the directions in the channels' responses.",
    'Sus canales tienen número pero no nombre. Cada tres se toman como vertical, norte y este, que es el cableado habitual. Si el suyo es otro, indique las direcciones en las respuestas de los canales.',
  ),
  noDirections: problem(
    'directions-unknown',
    "It does not say which way its channels point. Methods that need a component take that from the channels' responses.",
    'No dice hacia dónde apuntan sus canales. Los métodos que necesitan una componente lo toman de las respuestas de los canales.',
  ),
  winNumbers: problem(
    'win-without-names',
    'WIN names no station, component or time zone. Each channel is listed as a station, by its number, and times are taken as UTC. If the recorder kept Japanese time, correct its clock by −32400 s.',
    'WIN no nombra estación, componente ni zona horaria. Cada canal figura como una estación, con su número, y las horas se toman como UTC. Si el registrador llevaba la hora de Japón, corrija su reloj en −32400 s.',
  ),
  freeClock: problem(
    'clock-never-locked',
    "The recorder's clock had not locked to a time signal, so its times may be wrong. Correct the clock of its records, or use only S−P.",
    'El reloj del registrador no se había sincronizado con una señal horaria, así que sus horas pueden estar mal. Corrija el reloj de sus registros, o use solo S−P.',
  ),
  localTime: problem(
    'local-time',
    'Its header says that the clock kept local time, which is given as if it were UTC. Correct the clock of its records by the difference.',
    'Su encabezado dice que el reloj llevaba la hora local, que se da como si fuera UTC. Corrija el reloj de sus registros con la diferencia.',
  ),
  delayNotApplied: (delayS: number): Problem =>
    problem(
      'delay-not-applied',
      `Its first samples lie ${delayS} s from the shot or trigger, but are given the header's time. If that is the shot's time, correct the clock of its records by ${delayS} s.`,
      `Sus primeras muestras están a ${delayS} s del disparo, pero se les da la hora del encabezado. Si esa es la hora del disparo, corrija el reloj de sus registros en ${delayS} s.`,
    ),
  overscale: (id: string): Problem =>
    problem(
      'overscale',
      `The recorder marked samples of ${id} as beyond its scale. Check the channel for clipping.`,
      `El registrador marcó muestras de ${id} como fuera de escala. Revise si el canal está saturado.`,
    ),
  tooManyTraces: (most: number): Problem =>
    problem(
      'too-many-traces',
      `It holds more than ${most} traces. Cut out the shots or receivers that you need.`,
      `Contiene más de ${most} trazas. Extraiga los disparos o receptores que necesite.`,
    ),
};
