import { formatIso } from '#core/time';

export type Difference = Readonly<{ field: string; ours: string | null; theirs: string | null }>;

/** When and by what a result was made. Two that agree in all else are the same result. */
const PROVENANCE = new Set([
  'inputs',
  'programVersion',
  'createdUs',
  'formerCodes',
  'onRecord',
  'onSheet',
  'measured',
]);

/** Each plain value in which two records differ, by its path. */
export function differences(ours: unknown, theirs: unknown, field = ''): Difference[] {
  if (!isNested(ours) || !isNested(theirs)) {
    const isSame = (ours ?? null) === (theirs ?? null);
    return isSame ? [] : [{ field, ours: shown(ours, field), theirs: shown(theirs, field) }];
  }
  return [...new Set([...Object.keys(ours), ...Object.keys(theirs)])]
    .filter((key) => !PROVENANCE.has(key))
    .flatMap((key) => differences(ours[key], theirs[key], `${field} ${key}`.trim()));
}

function isNested(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function shown(value: unknown, field: string): string | null {
  if (value === undefined || value === null) return null;
  if (typeof value !== 'number') return isNested(value) ? '…' : String(value).slice(0, 200);
  return field.endsWith('Us') ? formatIso(value, 3) : String(Number(value.toPrecision(8)));
}
