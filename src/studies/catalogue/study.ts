import type { Study } from '#campaign/study';
import { eventTypes, overlays, overlayShapes, sections, zones } from '#campaign/zones';
import { OVERLAY_IMPORTERS } from '#commands/catalogue/importers';
import { catalogueCommands } from '#commands/catalogue/index';
import { michoacan } from '#commands/examples/michoacan';
import { catalogueTasks } from './task-areas';

/** Zones, sections, b-values and the user's own map layers. */
export const catalogueStudy = {
  collections: [zones, sections, eventTypes, overlays, overlayShapes],
  commands: catalogueCommands,
  tasks: [catalogueTasks],
  subcommands: {
    catalogue: async () => (await import('#cli/subcommands/catalogue')).addCatalogue,
  },
  importers: OVERLAY_IMPORTERS,
  chapters: [async () => (await import('#commands/report/statistics')).statisticsChapter],
  demo: [async () => (await import('#commands/demo/zones')).addDemoZones],
  examples: [michoacan],
  begunWith: { workspace: 'catalogue', collection: zones },
} as const satisfies Study;
