import { formatNumber } from '#page/state/index';

/** A figure, and in brackets how far it has changed, if that shows in so many decimals. */
export function withChange(
  value: number | null,
  change: number | null | undefined,
  decimals: number,
): string {
  const written = formatNumber(value, decimals);
  if (!change || Math.abs(change) < 0.5 * 10 ** -decimals) return written;
  return `${written} (${change > 0 ? '+' : ''}${formatNumber(change, decimals)})`;
}
