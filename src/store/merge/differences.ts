import { formatIso } from '#core/time';

export type Difference = Readonly<{ field: string; ours: string | null; theirs: string | null }>;

/** When and by what a result was made. Two that agree in all else are the same result. */
export const PROVENANCE = new Set([
  'inputs',
  'programVersion',
  'createdUs',
  'formerCodes',
  'isStale',
  'onRecord',
  'onSheet',
  'measured',
]);

export function isSame(ours: unknown, theirs: unknown): boolean {
  if (ours === theirs) return true;
  if (!isNested(ours) || !isNested(theirs)) return (ours ?? null) === (theirs ?? null);
  const differs = (key: string): boolean => !PROVENANCE.has(key) && !isSame(ours[key], theirs[key]);
  for (const key in ours) if (differs(key)) return false;
  for (const key in theirs) if (!Object.hasOwn(ours, key) && differs(key)) return false;
  return true;
}

/** Each plain value in which two records differ, by its path. */
export function differences(ours: unknown, theirs: unknown, field = ''): Difference[] {
  if (isSame(ours, theirs)) return [];
  const [own, other] = [ours ?? {}, theirs ?? {}];
  const inside =
    isNested(own) && isNested(other)
      ? keysOf(own, other).flatMap((key) =>
          differences(own[key], other[key], `${field} ${key}`.trim()),
        )
      : [];
  return inside.length > 0
    ? inside
    : [{ field, ours: shown(ours, field), theirs: shown(theirs, field) }];
}

function keysOf(ours: object, theirs: object): string[] {
  return Object.keys({ ...ours, ...theirs }).filter((key) => !PROVENANCE.has(key));
}

function isNested(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null;
}

function shown(value: unknown, field: string): string | null {
  if (value === undefined || value === null) return null;
  if (typeof value !== 'number') return isNested(value) ? '…' : String(value).slice(0, 200);
  return field.endsWith('Us') ? formatIso(value, 3) : String(Number(value.toPrecision(8)));
}
