import type { Study } from '#campaign/study';
import { searchedHours } from './collections';
import { detectionCommands } from './commands';
import { digitalHoldings } from './holdings';
import { detectionSubcommands } from './subcommands';
import { detectionTasks } from './task-areas';
import { viewingCommands } from './viewing';

/** From continuous records to a catalogue. */
export const detectionStudy = {
  collections: [searchedHours],
  commands: { ...detectionCommands, ...viewingCommands },
  tasks: [detectionTasks],
  holdings: { medium: 'digital', list: digitalHoldings },
  subcommands: detectionSubcommands,
} as const satisfies Study;
