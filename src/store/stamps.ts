import { hashText } from './records';

/** What a result was computed from: the digest of each part of its inputs. */
export type Inputs = Readonly<Record<string, string>>;

/** Sines and powers differ in their last digits between versions of JavaScript. */
const SIGNIFICANT_DIGITS = 10;

/** A hash of plain data. The order of an object's fields does not count. */
export function digest(value: unknown): string {
  return hashText(canonical(value));
}

/** Stamps a result with the inputs that its method was given, part by part. */
export function stampOf(parts: Readonly<Record<string, unknown>>): Inputs {
  return Object.fromEntries(Object.entries(parts).map(([name, part]) => [name, digest(part)]));
}

/** `now` is null where the result could no longer be computed. */
export function isOutdated(stored: Inputs | undefined, now: Inputs | null): boolean {
  return now === null || Object.entries(now).some(([part, hash]) => stored?.[part] !== hash);
}

function canonical(value: unknown): string {
  if (typeof value === 'number' && !Number.isInteger(value))
    return Number.isFinite(value) ? String(Number(value.toPrecision(SIGNIFICANT_DIGITS))) : 'null';
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null';
  if (Array.isArray(value)) return `[${value.map(canonical).join()}]`;
  const fields = Object.entries(value)
    .filter(([, field]) => field !== undefined)
    .sort(([one], [other]) => (one < other ? -1 : 1));
  return `{${fields.map(([name, field]) => `${JSON.stringify(name)}:${canonical(field)}`).join()}}`;
}
