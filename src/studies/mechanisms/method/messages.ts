import { problem, type Problem } from '#core/problem';

export const problems = {
  tooFew: (count: number, least: number): Problem =>
    problem(
      'too-few-polarities',
      `Too few polarities: ${count}, where a mechanism needs ${least}. Read more first motions, or pool events in a composite.`,
      `Muy pocas polaridades: ${count}, y un mecanismo necesita ${least}. Lea más primeros movimientos, o reúna eventos en un mecanismo compuesto.`,
    ),
  azimuthGap: (gapDeg: number, mostDeg: number): Problem =>
    problem(
      'azimuth-gap',
      `The rays leave a gap of ${Math.ceil(gapDeg)}° in azimuth, and at most ${mostDeg}° will do. Add stations on that side, or pool events in a composite.`,
      `Los rayos dejan una brecha de ${Math.ceil(gapDeg)}° en acimut, y se admiten hasta ${mostDeg}°. Añada estaciones de ese lado, o reúna eventos en un mecanismo compuesto.`,
    ),
  takeoffGap: (gapDeg: number, mostDeg: number): Problem =>
    problem(
      'takeoff-gap',
      `The rays leave a gap of ${Math.ceil(gapDeg)}° in take-off angle, and at most ${mostDeg}° will do. Add stations at other distances, or pool events in a composite.`,
      `Los rayos dejan una brecha de ${Math.ceil(gapDeg)}° en ángulo de salida, y se admiten hasta ${mostDeg}°. Añada estaciones a otras distancias, o reúna eventos en un mecanismo compuesto.`,
    ),
  noOrigin: problem(
    'no-origin',
    'The event has no origin, or is rejected. A mechanism needs a located event.',
    'El evento no tiene origen, o está rechazado. Un mecanismo necesita un evento localizado.',
  ),
  unplaced: (code: string): Problem =>
    problem(
      'unknown-station',
      `Station ${code} is not in the list for that date, so its polarity is not used. Add it to the stations.`,
      `La estación ${code} no está en la lista para esa fecha, así que no se usa su polaridad. Añádala a las estaciones.`,
    ),
  disputed: (code: string): Problem =>
    problem(
      'disputed-polarity',
      `Station ${code} is read both up and down, with equal weight, so neither is used. Correct one.`,
      `La estación ${code} se leyó arriba y abajo, con igual peso, así que no se usa ninguna. Corrija una.`,
    ),
  ratiosDisagree: problem(
    'ratios-disagree',
    'The S/P ratios fit no mechanism that the polarities allow, and were left out. Check the gains and the S picks.',
    'Los cocientes S/P no se ajustan a ningún mecanismo que permitan las polaridades, y se excluyeron. Revise las ganancias y las lecturas de S.',
  ),
  needsThree: problem(
    'not-three-components',
    'An S/P ratio needs three components, and picks of P and S.',
    'Un cociente S/P necesita tres componentes, y lecturas de P y S.',
  ),
  tooClose: problem(
    's-too-soon',
    'S follows P too closely for their amplitudes to be told apart.',
    'S sigue a P demasiado de cerca para separar sus amplitudes.',
  ),
  weakP: problem(
    'weak-p',
    'P is less than three times the noise before it, or no noise was recorded, so it gives no S/P ratio.',
    'P no llega al triple del ruido previo, o no se registró ruido, así que no da cociente S/P.',
  ),
};
