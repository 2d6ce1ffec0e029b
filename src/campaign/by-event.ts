import { splitResults, splitReviews } from './anisotropy';
import { codaResults } from './coda';
import { eventSources, sourceResults, sourceReviews } from './source';

/** Measurements that are stored under their event's id, and so go when it goes. */
export const BY_EVENT = [
  codaResults,
  sourceResults,
  eventSources,
  sourceReviews,
  splitResults,
  splitReviews,
];
