import type { Study } from '#campaign/study';
import { cassettes, layouts } from './collections';
import { cassetteCommands } from './commands';
import { cassetteHoldings } from './holdings';
import { cassetteTasks } from './task-areas';

/** Dumps of digital cassettes, from their layout to timed records. */
export const cassettesStudy = {
  collections: [cassettes, layouts],
  commands: cassetteCommands,
  tasks: [cassetteTasks],
  holdings: { medium: 'cassette', list: cassetteHoldings },
  demo: [async () => (await import('./demo')).addDemoCassette],
} as const satisfies Study;
