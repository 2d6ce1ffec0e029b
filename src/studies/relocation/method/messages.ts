import { problem, type Problem } from '#core/problem';
import type { RelocationSettings } from './settings';

const MOST_NAMED = 5;

function some(names: readonly string[]): string {
  return names.slice(0, MOST_NAMED).join(', ') + (names.length > MOST_NAMED ? ', …' : '');
}

export const problems = {
  noPair: ({ maxSeparationKm, leastLinks }: RelocationSettings): Problem =>
    problem(
      'no-pair',
      `No pair qualifies: no two events within ${maxSeparationKm} km share ${leastLinks} readings, so none was relocated. Allow a greater separation, or ask for fewer shared readings.`,
      `Ningún par cumple: no hay dos eventos a menos de ${maxSeparationKm} km que compartan ${leastLinks} lecturas, así que no se relocalizó ninguno. Permita más separación, o pida menos lecturas compartidas.`,
    ),
  fewPicks: (count: number, least: number): Problem =>
    problem(
      'few-picks',
      `A pair must share ${least} readings, and it has ${count} that can be used. Pick more, or ask for fewer shared readings.`,
      `Un par debe compartir ${least} lecturas, y tiene ${count} utilizables. Lea más, o pida menos lecturas compartidas.`,
    ),
  fewShared: (most: number, least: number): Problem =>
    problem(
      'few-shared',
      `A pair must share ${least} readings, and it shares at most ${most} with a neighbour, not counting those that differ by more than their separation allows. Check its picks and its origin time.`,
      `Un par debe compartir ${least} lecturas, y comparte a lo sumo ${most} con un vecino, sin contar las que difieren más de lo que permite su separación. Revise sus lecturas y su hora de origen.`,
    ),
  notListed: problem(
    'not-listed',
    'The dt.ct gives it no pair with enough times. Add its pairs, or relocate without that file.',
    'El dt.ct no le da ningún par con tiempos suficientes. Añada sus pares, o relocalice sin ese archivo.',
  ),
  noNeighbour: (nearestKm: number, mostKm: number): Problem =>
    problem(
      'no-neighbour',
      `It has no neighbour to pair with: the nearest event is ${nearestKm.toFixed(1)} km away, and the limit is ${mostKm} km.`,
      `No tiene vecino con el que formar un par: el evento más cercano está a ${nearestKm.toFixed(1)} km, y el límite es ${mostKm} km.`,
    ),
  onlyEvent: problem(
    'no-neighbour',
    'There is no other located event to pair it with.',
    'No hay otro evento localizado con el que formar un par.',
  ),
  inTheAir: problem(
    'in-the-air',
    'It rises into the air: its differential times would put it above the ground. Check its picks and the stations’ elevations, or hold its depth.',
    'Sube al aire: sus tiempos diferenciales lo pondrían sobre el suelo. Revise sus lecturas y las elevaciones de las estaciones, o fije su profundidad.',
  ),
  weighedAway: problem(
    'weighed-away',
    'Too few of its differential times are left: they fit too badly, or its partners were dropped. Check its picks.',
    'Le quedan muy pocos tiempos diferenciales: ajustan demasiado mal, o se descartaron sus compañeros. Revise sus lecturas.',
  ),
  cutName: (name: string, code: string): Problem =>
    problem(
      'cut-station-name',
      `Station ${name} is taken to be ${code}: one of the names seems to have been cut to 7 characters, as hypoDD does.`,
      `La estación ${name} se toma por ${code}: uno de los nombres parece cortado a 7 caracteres, como hace hypoDD.`,
    ),
  cutNameShared: (name: string, codes: readonly string[]): Problem =>
    problem(
      'cut-station-name',
      `Names cut to 7 characters do not tell station ${name} from others (${some(codes)}), so its times are left out. Give the names in full.`,
      `Los nombres cortados a 7 caracteres no distinguen la estación ${name} de otras (${some(codes)}), así que se omiten sus tiempos. Dé los nombres completos.`,
    ),
  noStation: (name: string, similar?: string): Problem =>
    problem(
      'unknown-station',
      `Station ${name} is not in the list, so its times are left out. ${similar ? `If it is ${similar} and one name was cut, give both the same.` : 'Add it, or correct its name.'}`,
      `La estación ${name} no está en la lista, así que se omiten sus tiempos. ${similar ? `Si es ${similar} y se cortó un nombre, dé el mismo a ambas.` : 'Añádala, o corrija su nombre.'}`,
    ),
  unknownEvents: (labels: readonly string[]): Problem =>
    problem(
      'unknown-events',
      `It names events that are missing or have no origin (${labels.length}: ${some(labels)}), so their pairs are left out. Give the events with the ids that the file uses.`,
      `Nombra eventos que faltan o no tienen origen (${labels.length}: ${some(labels)}), así que se omiten sus pares. Dé los eventos con los identificadores que usa el archivo.`,
    ),
  distantPairs: (count: number, mostKm: number): Problem =>
    problem(
      'distant-pairs',
      `Pairs more than ${mostKm} km apart are left out: ${count}. If they are many, check that its ids are those of these events.`,
      `Se omiten los pares separados más de ${mostKm} km: ${count}. Si son muchos, compruebe que sus identificadores son los de estos eventos.`,
    ),
  impossibleTimes: (count: number): Problem =>
    problem(
      'impossible-differences',
      `Differences that are larger than their events’ separation allows are left out: ${count}.`,
      `Se omiten las diferencias mayores de lo que permite la separación de sus eventos: ${count}.`,
    ),
  reversed: problem(
    'reversed-sign',
    'Its sign is reversed: its times run against those of the picks, so they are used with the opposite sign. A dt.cc should give the first event less the second.',
    'Su signo está invertido: sus tiempos van contra los de las lecturas, así que se usan con el signo opuesto. Un dt.cc debe dar el primer evento menos el segundo.',
  ),
  perhapsReversed: problem(
    'perhaps-reversed-sign',
    'Its sign may be reversed, though the picks are too few to be sure, and it is used as it is. Check that it gives the first event less the second.',
    'Puede que su signo esté invertido, aunque las lecturas son pocas para asegurarlo, y se usa tal cual. Compruebe que da el primer evento menos el segundo.',
  ),
};
