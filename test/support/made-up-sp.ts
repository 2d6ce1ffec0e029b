import { Matrix, solve } from 'ml-matrix';
import { Random } from '#core/random';
import type { SpReading } from '#core/sp-reading';

type Leg = [thicknessKm: number, speedKmS: number];

/** Time along straight legs, by bisection on the ray parameter: not the way the product does it. */
function shoot(legs: Leg[], distanceKm: number) {
  let [low, high] = [0, 1 / Math.max(...legs.map(([, speed]) => speed))];
  const angles = () => legs.map(([, speed]) => Math.asin(((low + high) / 2) * speed));
  for (let step = 0; step < 60; step++) {
    const reachKm = angles().reduce((km, angle, at) => km + legs[at][0] * Math.tan(angle), 0);
    if (reachKm < distanceKm) low = (low + high) / 2;
    else high = (low + high) / 2;
  }
  const timesS = angles().map((angle, at) => legs[at][0] / Math.cos(angle) / legs[at][1]);
  return { angles: angles(), timesS, timeS: timesS.reduce((a, b) => a + b) };
}

/** Solves the four boundary conditions by elimination. Good short of any critical angle. */
export function transmittedByMatrix(angleRad: number, vpBelow = 8.2, vpAbove = 6.5) {
  const [a1, b1, r1] = [vpBelow, vpBelow / Math.sqrt(3), 3300];
  const [a2, b2, r2] = [vpAbove, vpAbove / Math.sqrt(3), 2800];
  const p = Math.sin(angleRad) / b1;
  // Displacement and traction of a wave that goes up (sign 1) or down (−1).
  const wave = (isP: boolean, sign: number, a: number, b: number, r: number) => {
    const speed = isP ? a : b;
    const q = (sign * Math.sqrt(1 - (p * speed) ** 2)) / speed;
    const [ux, uz] = isP ? [p * speed, q * speed] : [q * speed, -p * speed];
    const [mu, lambda] = [r * b * b, r * (a * a - 2 * b * b)];
    return [ux, uz, mu * (q * ux + p * uz), lambda * (p * ux + q * uz) + 2 * mu * q * uz];
  };
  const columns = [
    wave(true, -1, a1, b1, r1).map((term) => -term),
    wave(false, -1, a1, b1, r1).map((term) => -term),
    wave(true, 1, a2, b2, r2),
    wave(false, 1, a2, b2, r2),
  ];
  const matrix = new Matrix(columns).transpose();
  const [, , sp, ss] = solve(matrix, Matrix.columnVector(wave(false, 1, a1, b1, r1))).to1DArray();
  return { sp: Math.abs(sp), ss: Math.abs(ss) };
}

export type Crust = { mohoKm: number; conradKm?: number; qs?: number; qpPerQs?: number };

/** Made-up readings under the customary model. A one-layer crust with a Qs also gets amplitudes. */
export function madeUpSpReadings(seed: number, count: number, crust: Crust, errorS = 0) {
  const random = new Random(seed);
  const { mohoKm, conradKm, qs, qpPerQs = 1 } = crust;
  const s = (vp: number) => vp / Math.sqrt(3);
  return Array.from({ length: count }, (_, index): SpReading => {
    const depthKm = random.uniform(mohoKm + 40, 180);
    const distanceKm = random.uniform(0.05, 0.75) * depthKm;
    const kind = conradKm !== undefined && index % 2 ? 'conrad' : 'moho';
    const mantle: Leg = [depthKm - mohoKm, s(8.2)];
    const crustLegs: Leg[] =
      conradKm === undefined
        ? [[mohoKm, 6.5]]
        : [
            [mohoKm - conradKm, 7],
            [conradKm, 6],
          ];
    const asS = crustLegs.map(([km, vp]): Leg => [km, s(vp)]);
    const sLegs = [mantle, ...asS];
    const spLegs = kind === 'moho' ? [mantle, ...crustLegs] : [mantle, asS[0], crustLegs[1]];
    const [direct, converted] = [shoot(sLegs, distanceKm), shoot(spLegs, distanceKm)];
    const amplitude = (legs: Leg[], { angles, timesS }: typeof direct, q: number) => {
      const total = (power: number) =>
        legs.reduce((sum, [km, v], at) => sum + (km * v) / Math.cos(angles[at]) ** power, 0);
      const spreading = (Math.cos(angles[0]) / legs[0][1]) * Math.sqrt(total(1) * total(3));
      return Math.exp((-Math.PI * 6 * timesS[1]) / q) / spreading;
    };
    const ratio = (q: number) =>
      (Math.cos(converted.angles[1]) *
        transmittedByMatrix(converted.angles[0]).sp *
        amplitude(spLegs, converted, q * qpPerQs)) /
      (Math.sin(direct.angles[1]) *
        transmittedByMatrix(direct.angles[0]).ss *
        amplitude(sLegs, direct, q));
    return {
      event: String(index + 1),
      station: 'STA',
      interface: kind,
      distanceKm,
      depthKm,
      sMinusSpS: direct.timeS - converted.timeS + random.normal(0, errorS),
      amplitudeRatio: qs ? ratio(qs) : null,
    };
  });
}
