import { MAX_CELLS_ALONG_AXIS } from '#core/block-model';
import { InputError } from '#core/problem';
import { roundTo } from '#core/statistics';
import { problems } from './messages';

export function evenEdges(fromKm: number, toKm: number, count: number): number[] {
  return Array.from({ length: count + 1 }, (_, at) =>
    roundTo(fromKm + ((toKm - fromKm) * at) / count, 6),
  );
}

/**
 * `from:to:cells`, or a list. Where blanks or semicolons part the list, a comma within a number
 * is its decimal mark.
 */
export function parseEdges(written: string): number[] {
  const plain = written.trim().replaceAll('\u2212', '-');
  const isRange = plain.includes(':');
  const separator = isRange ? ':' : /[\s;]/.test(plain) ? /,?[\s;]+/ : ',';
  const numbers = plain
    .split(separator)
    .map((part) => (part.trim() ? Number(part.replace(',', '.')) : NaN));
  const [fromKm, toKm, count] = numbers;
  const isCount = numbers.length === 3 && Number.isInteger(count) && count <= MAX_CELLS_ALONG_AXIS;
  const edges = !isRange ? numbers : isCount ? evenEdges(fromKm, toKm, Math.max(0, count)) : [];
  const isRising = edges.every((km, at) => Number.isFinite(km) && !(km <= edges[at - 1]));
  if (edges.length >= 2 && isRising) return edges;
  throw new InputError(problems.notEdges(written, MAX_CELLS_ALONG_AXIS));
}

/** The shorter of the two forms that `parseEdges` reads. */
export function formatEdges(edges: readonly number[]): string {
  const range = [edges[0], edges[edges.length - 1], edges.length - 1] as const;
  return String(evenEdges(...range)) === String(edges) ? range.join(':') : edges.join(' ');
}
