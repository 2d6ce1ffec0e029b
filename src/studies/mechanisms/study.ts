import type { Study } from '#campaign/study';
import { amplitudeRatios, composites, mechanisms } from './collections';
import { mechanismCommands } from './commands';
import { ratioMeasurement, ratioResults } from './ratios';
import { currentMechanisms, expectedMotions, mechanismResults, stampedMechanisms } from './results';
import { mechanismsSubcommands } from './subcommands';
import { mechanismTasks } from './task-areas';

/** Focal mechanisms from first motions and S/P ratios, of events and of composites. */
export const mechanismsStudy = {
  collections: [amplitudeRatios, mechanisms, composites],
  stamped: [ratioMeasurement.stamped, stampedMechanisms],
  results: [ratioResults, mechanismResults],
  commands: mechanismCommands,
  tasks: [mechanismTasks],
  subcommands: mechanismsSubcommands,
  mechanismsOf: currentMechanisms,
  expectedMotions,
  chapters: [async () => (await import('./chapter')).mechanismsChapter],
  demo: [async () => (await import('./demo')).addDemoMechanisms],
} as const satisfies Study;
