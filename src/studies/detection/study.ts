import type { Study } from '#campaign/study';
import { searchedHours } from './collections';
import { detectionCommands } from './commands';
import { detectionTasks } from './task-areas';
import { viewingCommands } from './viewing';

/** From continuous records to a catalogue. */
export const detectionStudy = {
  collections: [searchedHours],
  commands: { ...detectionCommands, ...viewingCommands },
  tasks: [detectionTasks],
  subcommands: { detect: async () => (await import('./terminal/detect')).addDetect },
} as const satisfies Study;
