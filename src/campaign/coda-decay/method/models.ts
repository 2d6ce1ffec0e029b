import type { DamageKind } from './damage';

export const CODA_METHODS = ['sato', 'aki-chouet'] as const;
export type CodaMethod = (typeof CODA_METHODS)[number];

export const SPREADING = { body: 1, surface: 0.5 } as const;

/** Amplitudes in any one unit, at increasing times since the origin. */
export type Coda = Readonly<{
  lapseS: ArrayLike<number>;
  amplitudes: ArrayLike<number>;
  sTravelS: number;
  /** Moves Sato's intercept, never Q. */
  sAmplitude?: number;
  /** Aki and Chouet's exponent of geometrical spreading. Absent, it is that of body waves. */
  spreading?: number;
  /** What spoils each sample of a paper envelope, if anything. */
  damage?: readonly (DamageKind | undefined)[];
}>;

/** A model of the coda, written as a straight line whose slope is `slopeFactor` × f / Q. */
type LinearModel = Readonly<{
  slopeFactor: number;
  abscissa(lapseS: number, coda: Coda): number;
  ordinate(lapseS: number, amplitude: number, coda: Coda): number;
  /** The inverse of `ordinate`, to draw the line over the envelope. */
  amplitude(lapseS: number, ordinate: number, coda: Coda): number;
}>;

/** K(α) = ln((α + 1) / (α − 1)) / α, for α = t / ts above 1. */
export function satoKernel(alpha: number): number {
  return Math.log((alpha + 1) / (alpha - 1)) / alpha;
}

export const CODA_MODELS: Record<CodaMethod, LinearModel> = {
  /**
   * Single isotropic scattering, valid from just after S. Sato (1977), J. Phys. Earth 25, 27-41:
   * log10[(As / A)² K(t / ts)] = C + 2π log10(e) (f / Q) (t − ts).
   */
  sato: {
    slopeFactor: 2 * Math.PI * Math.LOG10E,
    abscissa: (lapseS, { sTravelS }) => lapseS - sTravelS,
    ordinate: (lapseS, amplitude, { sTravelS, sAmplitude = 1 }) =>
      Math.log10((sAmplitude / amplitude) ** 2 * satoKernel(lapseS / sTravelS)),
    amplitude: (lapseS, ordinate, { sTravelS, sAmplitude = 1 }) =>
      sAmplitude * Math.sqrt(satoKernel(lapseS / sTravelS) / 10 ** ordinate),
  },
  /**
   * Single backscattering, valid for t > 2 ts. Aki and Chouet (1975), J. Geophys. Res. 80,
   * 3322-3342: ln[A tᵃ] = c − π (f / Q) t, with a = 1 for body waves and 0.5 for surface waves.
   */
  'aki-chouet': {
    slopeFactor: -Math.PI,
    abscissa: (lapseS) => lapseS,
    ordinate: (lapseS, amplitude, { spreading = SPREADING.body }) =>
      Math.log(amplitude * lapseS ** spreading),
    amplitude: (lapseS, ordinate, { spreading = SPREADING.body }) =>
      Math.exp(ordinate) / lapseS ** spreading,
  },
};

/**
 * By what factor spreading alone lifts an RMS over ± `halfS` above the amplitude at its middle, by
 * Gauss's two-point rule. Left in, it steepens a coda's first seconds and lowers Q.
 */
export function smoothingGain(
  method: CodaMethod,
  coda: Coda,
  lapseS: number,
  halfS: number,
): number {
  const at = (byS: number): number => CODA_MODELS[method].amplitude(lapseS + byS, 0, coda);
  const nodeS = halfS / Math.sqrt(3);
  return Math.sqrt((at(-nodeS) ** 2 + at(nodeS) ** 2) / 2) / at(0);
}
