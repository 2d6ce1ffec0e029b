import {
  complex,
  minus,
  modulus,
  plus,
  scaled,
  squareRoot,
  times,
  type Complex,
} from '#core/complex';
import type { Medium } from './model';

/** Sizes of displacement for an incident wave of size 1: "sp" is S turned into P. */
export type Scattering = Readonly<{
  transmitted: { ss: number; sp: number; pp: number };
  reflected: { ss: number; sp: number };
}>;

/** cos θ / V. Past the critical angle it is imaginary. */
function verticalSlowness(speedKmS: number, slownessSPerKm: number): Complex {
  return squareRoot(complex(1 / speedKmS ** 2 - slownessSPerKm ** 2));
}

/**
 * A plane P or SV wave at a welded contact, by the closed form of the Zoeppritz equations in
 * Aki and Richards, Quantitative Seismology, chapter 5. The letters are theirs.
 */
export function scatter(from: Medium, into: Medium, slownessSPerKm: number): Scattering {
  const p = slownessSPerKm;
  const [xi1, eta1, xi2, eta2] = [from.vpKmS, from.vsKmS, into.vpKmS, into.vsKmS].map((speed) =>
    verticalSlowness(speed, p),
  );
  const d = 2 * (into.densityKgM3 * into.vsKmS ** 2 - from.densityKgM3 * from.vsKmS ** 2);
  const a = into.densityKgM3 - from.densityKgM3 - d * p * p;
  const b = into.densityKgM3 - d * p * p;
  const c = from.densityKgM3 + d * p * p;
  const E = plus(scaled(xi1, b), scaled(xi2, c));
  const F = plus(scaled(eta1, b), scaled(eta2, c));
  const G = minus(complex(a), scaled(times(xi1, eta2), d));
  const H = minus(complex(a), scaled(times(xi2, eta1), d));
  const D = modulus(plus(times(E, F), scaled(times(G, H), p * p)));
  const incidentS = (2 * modulus(eta1) * from.vsKmS) / D;
  const incidentP = (2 * modulus(xi1) * from.vpKmS) / D;
  const reflectedS = minus(
    times(minus(scaled(eta1, b), scaled(eta2, c)), E),
    scaled(times(plus(complex(a), scaled(times(xi2, eta1), d)), G), p * p),
  );
  const reflectedP = plus(complex(a * b), scaled(times(xi2, eta2), c * d));
  return {
    transmitted: {
      ss: (incidentS * from.densityKgM3 * modulus(E)) / into.vsKmS,
      sp: (incidentS * from.densityKgM3 * modulus(G) * p) / into.vpKmS,
      pp: (incidentP * from.densityKgM3 * modulus(F)) / into.vpKmS,
    },
    reflected: {
      ss: modulus(reflectedS) / D,
      sp: (incidentS * modulus(reflectedP) * p) / from.vpKmS,
    },
  };
}

/** Vertical motion of a free surface under a P or SV wave of size 1, short of the critical angle. */
export function freeSurfaceVertical(
  { vpKmS, vsKmS }: Medium,
  slownessSPerKm: number,
  isP: boolean,
): number {
  const p = slownessSPerKm;
  const [xi, eta] = [vpKmS, vsKmS].map((speed) => Math.sqrt(1 / speed ** 2 - p * p));
  const bend = 1 / vsKmS ** 2 - 2 * p * p;
  const rayleigh = bend ** 2 + 4 * p * p * xi * eta;
  const motion = isP ? 2 * vpKmS * xi * bend : 4 * vsKmS * p * xi * eta;
  return motion / (vsKmS ** 2 * rayleigh);
}
