import type { TimeSpan } from '#core/spans';
import { formatIso } from '#core/time';

export type Files = Readonly<{ scan: string; page?: number; sheet: string }>;

export function inIso(spans: readonly TimeSpan[]): { from: string; to: string }[] {
  return spans.map(({ fromUs, toUs }) => ({ from: formatIso(fromUs, 3), to: formatIso(toUs, 3) }));
}
