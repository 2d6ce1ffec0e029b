import { problem, type Problem } from '#core/problem';

export const problems = {
  noPairs: problem(
    'no-differential-times',
    'It holds no differential times. A dt.cc has "# id1 id2 otc" and then lines of "station dt weight phase"; a dt.ct has "# id1 id2" and then "station t1 t2 weight phase".',
    'No contiene tiempos diferenciales. Un dt.cc lleva "# id1 id2 otc" y luego líneas "estación dt peso fase"; un dt.ct lleva "# id1 id2" y luego "estación t1 t2 peso fase".',
  ),
  badPair: problem(
    'bad-pair-line',
    'A pair begins with "# id1 id2", two different events, and in a dt.cc the correction of their origin times. Correct the line; until then its times are left out.',
    'Un par empieza con "# id1 id2", dos eventos distintos, y en un dt.cc la corrección de sus horas de origen. Corrija la línea; mientras tanto se omiten sus tiempos.',
  ),
  badTime: (shape: string): Problem =>
    problem(
      'bad-time-line',
      `The line should be "${shape}", with P or S as its phase. Correct it.`,
      `La línea debería ser "${shape}", con P o S como fase. Corríjala.`,
    ),
  unknownCorrection: (count: number): Problem =>
    problem(
      'unknown-origin-correction',
      `Pairs whose correction of origin times is −999, unknown, are left out: ${count}.`,
      `Se omiten los pares cuya corrección de horas de origen es −999, desconocida: ${count}.`,
    ),
};
