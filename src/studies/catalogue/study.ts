import type { Study } from '#campaign/study';
import {
  catalogueViews,
  eventTypes,
  overlays,
  overlayShapes,
  sections,
  zones,
} from './collections';
import { catalogueCommands } from './commands';
import { OVERLAY_IMPORTERS } from './importers';
import { catalogueTasks } from './task-areas';

/** Zones, sections, b-values and the user's own map layers. */
export const catalogueStudy = {
  collections: [zones, sections, catalogueViews, eventTypes, overlays, overlayShapes],
  commands: catalogueCommands,
  tasks: [catalogueTasks],
  subcommands: {
    catalogue: async () => (await import('./terminal')).addCatalogue,
  },
  importers: OVERLAY_IMPORTERS,
  chapters: [async () => (await import('./chapter')).statisticsChapter],
  demo: [async () => (await import('./demo')).addDemoZones],
  begunWith: { workspace: 'catalogue', collection: zones },
} as const satisfies Study;
