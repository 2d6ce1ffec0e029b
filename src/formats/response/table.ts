import { RAD_PER_DEG } from '#core/geodesy';
import type { ResponsePoint, ResponseTable } from '#core/response-table';

export type ListedPoint = Readonly<{ frequencyHz: number; amplitude: number; phaseDeg: number }>;

/** Null if a number is missing, or fewer than two points can lie on logarithmic axes. */
export function tableOf(listed: readonly ListedPoint[]): ResponseTable | null {
  if (listed.some((one) => !Number.isFinite(one.frequencyHz + one.amplitude + one.phaseDeg)))
    return null;
  const table: ResponsePoint[] = [];
  const rising = [...listed].sort((one, other) => one.frequencyHz - other.frequencyHz);
  for (const { frequencyHz, amplitude, phaseDeg } of rising) {
    const before = table.at(-1);
    if (amplitude <= 0 || frequencyHz <= (before?.frequencyHz ?? 0)) continue;
    const turns = before ? Math.round((before.phaseRad / RAD_PER_DEG - phaseDeg) / 360) : 0;
    table.push({ frequencyHz, amplitude, phaseRad: (phaseDeg + 360 * turns) * RAD_PER_DEG });
  }
  return table.length > 1 ? table : null;
}
