import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import type { DamagedSpan, DamageKind } from './damage';
import type { Coda } from './models';

/** The outline of a paper record at one time. Deflection is positive upward. */
export type EnvelopeRow = Readonly<{
  timeUs: TimeUs;
  upperMm: number;
  lowerMm: number;
  /** Such a row stays out of every fit. */
  damage?: DamageKind;
}>;

/** The peak-to-peak amplitude, which an error in the baseline does not change. */
export function codaOfEnvelope(rows: readonly EnvelopeRow[], originUs: TimeUs, sUs: TimeUs): Coda {
  const sorted = [...rows].sort((one, other) => one.timeUs - other.timeUs);
  return {
    lapseS: sorted.map(({ timeUs }) => secondsBetween(originUs, timeUs)),
    amplitudes: sorted.map(({ upperMm, lowerMm }) => upperMm - lowerMm),
    sTravelS: secondsBetween(originUs, sUs),
    damage: sorted.map(({ damage }) => damage),
  };
}

/** The steps of the damaged rows, joined where they follow each other and are of one kind. */
export function damagedSpans(rows: readonly EnvelopeRow[], stepS: number): DamagedSpan[] {
  const spans: DamagedSpan[] = [];
  rows.forEach(({ timeUs, damage: kind }, at) => {
    if (!kind) return;
    const [fromUs, toUs] = [-stepS / 2, stepS / 2].map((byS) => addSeconds(timeUs, byS));
    const joined = rows[at - 1]?.damage === kind ? spans.pop() : undefined;
    spans.push({ fromUs: joined?.fromUs ?? fromUs, toUs, kind });
  });
  return spans;
}
