import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

const ROOT = resolve(process.env.SOOTLINE_REFERENCE_DATA ?? '../shared/data');

/** Real data that may not be shipped. Tests that need them skip where they are absent. */
export const hasReferenceData = existsSync(ROOT);

export function referencePath(...parts) {
  return resolve(ROOT, ...parts);
}
