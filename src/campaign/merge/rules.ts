import { CATALOGUE_RULES } from './catalogue-rules';
import type { Rule } from './rule';

/** Every collection has one. A campaign that holds a collection without one is not merged. */
export const MERGE_RULES: readonly Rule<unknown>[] = [...CATALOGUE_RULES];
