import { secondsBetween, type TimeUs } from '#core/time';
import type { Coda } from './models';

/** The outline of a paper record at one time. Deflection is positive upward. */
export type EnvelopeRow = Readonly<{ timeUs: TimeUs; upperMm: number; lowerMm: number }>;

/** The peak-to-peak amplitude, which an error in the baseline does not change. */
export function codaOfEnvelope(rows: readonly EnvelopeRow[], originUs: TimeUs, sUs: TimeUs): Coda {
  const sorted = [...rows].sort((one, other) => one.timeUs - other.timeUs);
  return {
    lapseS: sorted.map(({ timeUs }) => secondsBetween(originUs, timeUs)),
    amplitudes: sorted.map(({ upperMm, lowerMm }) => upperMm - lowerMm),
    sTravelS: secondsBetween(originUs, sUs),
  };
}
