import { cassettes, layouts } from '#campaign/cassettes';
import type { Study } from '#campaign/study';
import { cassetteCommands } from '#commands/cassettes/index';
import { cassetteTasks } from './task-areas';

/** Dumps of digital cassettes, from their layout to timed records. */
export const cassettesStudy = {
  collections: [cassettes, layouts],
  commands: cassetteCommands,
  tasks: [cassetteTasks],
  demo: [async () => (await import('#commands/demo/cassette')).addDemoCassette],
} as const satisfies Study;
