import { CATALOGUE_RULES } from './catalogue-rules';
import { RECORDING_RULES } from './recording-rules';
import { MEASUREMENT_RULES } from './measurement-rules';
import type { Rule } from './rule';
import { STRUCTURE_RULES } from './structure-rules';

/** Every collection has one. A campaign that holds a collection without one is not merged. */
export const MERGE_RULES: readonly Rule<unknown>[] = [
  ...CATALOGUE_RULES,
  ...RECORDING_RULES,
  ...STRUCTURE_RULES,
  ...MEASUREMENT_RULES,
];
