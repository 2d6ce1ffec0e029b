import type { Attenuation, Constants } from './settings';

const BRUNE_COEFFICIENT = 2.34;
const M_PER_KM = 1000;
const PA_PER_MPA = 1e6;
export const DYNE_CM_PER_NM = 1e7;
export const BARS_PER_MPA = 10;

export type SourceSize = Readonly<{
  cornerHz: number;
  momentNm: number;
  mw: number;
  radiusM: number;
  stressDropMpa: number;
}>;

/** M0 = 4π √(ρ ρ′) β^2.5 β′^0.5 R Ω0 / (F Rθφ), primes for the rock under the station. */
export function seismicMomentNm(
  plateauMS: number,
  distanceKm: number,
  constants: Constants,
): number {
  const { vsKmS, densityKgM3, stationVsKmS, stationDensityKgM3, freeSurface, radiation } =
    constants;
  const density = Math.sqrt(densityKgM3 * (stationDensityKgM3 ?? densityKgM3));
  const speedCubed = vsKmS ** 2.5 * (stationVsKmS ?? vsKmS) ** 0.5 * M_PER_KM ** 3;
  const distanceM = distanceKm * M_PER_KM;
  return (4 * Math.PI * density * speedCubed * distanceM * plateauMS) / (freeSurface * radiation);
}

export function momentMagnitude(momentNm: number, rule: Constants['magnitudeRule']): number {
  if (rule === 'older') return (2 / 3) * Math.log10(momentNm * DYNE_CM_PER_NM) - 10.7;
  return (2 / 3) * (Math.log10(momentNm) - 9.1);
}

/**
 * A circular source: r = 2.34 β / (2π fc) and Δσ = 7 M0 / (16 r³).
 * Brune (1970), J. Geophys. Res. 75, 4997-5009. For S waves only.
 */
export function sourceSize(momentNm: number, cornerHz: number, constants: Constants): SourceSize {
  const radiusM = (BRUNE_COEFFICIENT * constants.vsKmS * M_PER_KM) / (2 * Math.PI * cornerHz);
  const stressDropMpa = (7 * momentNm) / (16 * radiusM ** 3) / PA_PER_MPA;
  const mw = momentMagnitude(momentNm, constants.magnitudeRule);
  return { cornerHz, momentNm, mw, radiusM, stressDropMpa };
}

/** Our own limit: over such a range of corners the stress drop changes 16 times. */
const POORLY_BOUND_RATIO = 2.5;

export function isPoorlyBound([lowHz, highHz]: readonly [number, number]): boolean {
  return highHz > POORLY_BOUND_RATIO * lowHz;
}

/** The moment of a source with that radius and stress drop. */
export function momentAtStressDropNm(radiusM: number, stressDropMpa: number): number {
  return (16 / 7) * stressDropMpa * PA_PER_MPA * radiusM ** 3;
}

/** The share of amplitude that a path leaves: exp(−π f R / (β Q(f))). */
export function pathFactor(
  frequencyHz: number,
  travelS: number,
  attenuation: Attenuation | null,
): number {
  if (!attenuation) return 1;
  return Math.exp(
    (-Math.PI * frequencyHz ** (1 - attenuation.exponent) * travelS) / attenuation.q0,
  );
}
