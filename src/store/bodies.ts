import type { Collection } from './collection';

/** Where a collection that points into another keeps the id of its record there. */
export const POINTER_FIELD = 'to';

export function bodyOf<Value>(
  { pointsInto, unnamedFields }: Collection<Value>,
  value: Value,
): string {
  if (pointsInto) return JSON.stringify({ [POINTER_FIELD]: pointsInto.idOf(value) });
  const fields = value as Record<string, unknown>;
  if (!unnamedFields?.every((name) => fields[name] !== undefined)) return JSON.stringify(value);
  const named = Object.entries(fields).filter(([name]) => !unnamedFields.includes(name));
  return JSON.stringify([Object.fromEntries(named), ...unnamedFields.map((name) => fields[name])]);
}

/** Of a pointer, give the collection and the body of the record that it points at. */
export function valueOf<Value>({ unnamedFields }: Collection<Value>, body: string): Value {
  const stored = JSON.parse(body);
  if (!unnamedFields || !Array.isArray(stored)) return stored;
  const value: Record<string, unknown> = {};
  unnamedFields.forEach((name, at) => (value[name] = stored[at + 1]));
  return Object.assign(value, stored[0]);
}
