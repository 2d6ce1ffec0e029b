import type { DamageKind } from './damage';

export const CODA_METHODS = ['sato', 'aki-chouet'] as const;
export type CodaMethod = (typeof CODA_METHODS)[number];

/** Amplitudes in any one unit, at increasing times since the origin. */
export type Coda = Readonly<{
  lapseS: ArrayLike<number>;
  amplitudes: ArrayLike<number>;
  sTravelS: number;
  /** Moves Sato's intercept, never Q. */
  sAmplitude?: number;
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
   * Single backscattering of body waves, valid for t > 2 ts. Aki and Chouet (1975), J. Geophys.
   * Res. 80, 3322-3342: ln[A t] = c − π (f / Q) t.
   */
  'aki-chouet': {
    slopeFactor: -Math.PI,
    abscissa: (lapseS) => lapseS,
    ordinate: (lapseS, amplitude) => Math.log(amplitude * lapseS),
    amplitude: (lapseS, ordinate) => Math.exp(ordinate) / lapseS,
  },
};
