import { problem, type Problem } from '#core/problem';

export const problems = {
  unknownStation: (station: string): Problem =>
    problem(
      'unknown-station',
      `Station ${station} is not in the list of stations, so its readings are not used. Add it, or correct its name.`,
      `La estación ${station} no está en la lista de estaciones, así que sus lecturas no se usan. Añádala o corrija su nombre.`,
    ),
  outsideEpochs: (station: string, time: string): Problem =>
    problem(
      'station-not-running',
      `Station ${station} has no position for ${time}, so its readings are not used. Check its dates.`,
      `La estación ${station} no tiene posición para ${time}, así que sus lecturas no se usan. Revise sus fechas.`,
    ),
  unpaired: (station: string): Problem =>
    problem(
      'unpaired-reading',
      `The clock of ${station} is not trusted, and it lacks the P or the S for an S−P time. Read both, or trust the clock.`,
      `El reloj de ${station} no es fiable y le falta la P o la S para un tiempo S−P. Lea ambas, o confíe en el reloj.`,
    ),
  repeated: (station: string, phase: string): Problem =>
    problem(
      'repeated-reading',
      `${station} has more than one ${phase} reading. They agree, and weigh as one. If it was read or pasted twice, keep one.`,
      `${station} tiene más de una lectura de ${phase}. Concuerdan, y pesan como una. Si se leyó o se pegó dos veces, deje una.`,
    ),
  disputed: (station: string, phase: string, apartS: number, isTied: boolean): Problem =>
    problem(
      'repeated-reading',
      `${station} has more than one ${phase} reading, ${apartS.toFixed(2)} s apart, and ${isTied ? 'none is used' : 'only that of the best weight is used'}. Switch off or delete the wrong one.`,
      `${station} tiene más de una lectura de ${phase}, a ${apartS.toFixed(2)} s entre sí, y ${isTied ? 'no se usa ninguna' : 'solo se usa la de mejor peso'}. Desactive o elimine la errónea.`,
    ),
  sBeforeP: (station: string): Problem =>
    problem(
      's-before-p',
      `At ${station} the S reading does not come after the P, so neither is used. Correct or switch off the wrong one.`,
      `En ${station} la lectura de S no es posterior a la de P, así que no se usa ninguna. Corrija o desactive la errónea.`,
    ),
  codaTooEarly: (station: string, phase: string): Problem =>
    problem(
      'coda-before-arrival',
      `At ${station} the coda ends before ${phase}, so it gives no duration magnitude. Check both times.`,
      `En ${station} la coda termina antes de la ${phase}, así que no da magnitud de duración. Revise ambos tiempos.`,
    ),
  farInTime: (station: string, phase: string, minutes: number): Problem =>
    problem(
      'reading-far-in-time',
      `The ${phase} at ${station} lies ${minutes} minutes from the event's other readings, so it is not used. Check its date and hour.`,
      `La ${phase} de ${station} dista ${minutes} minutos de las demás lecturas del evento, así que no se usa. Revise su fecha y su hora.`,
    ),
  tooFewReadings: (readings: number, stations: number): Problem =>
    problem(
      'too-few-readings',
      `Too few readings: ${readings} usable, at ${stations} ${stations === 1 ? 'station' : 'stations'}. A location needs three stations, or a held epicentre.`,
      `Muy pocas lecturas: ${readings} utilizables, en ${stations} ${stations === 1 ? 'estación' : 'estaciones'}. Una localización necesita tres estaciones, o un epicentro fijo.`,
    ),
  weightedAway: problem(
    'weighted-away',
    'Too few readings keep any weight once distance and residuals are weighed. Widen the distance limits, or turn that weighting off.',
    'Muy pocas lecturas conservan peso tras ponderar por distancia y residuo. Amplíe los límites de distancia, o desactive esa ponderación.',
  ),
  runaway: (limitKm: number): Problem =>
    problem(
      'runaway',
      `The readings fit no hypocentre within ${limitKm} km of the stations. Look for a wrong minute or a wrong station position, or add an S reading.`,
      `Las lecturas no ajustan ningún hipocentro a menos de ${limitKm} km de las estaciones. Busque un minuto o una posición de estación erróneos, o añada una lectura de S.`,
    ),
};
