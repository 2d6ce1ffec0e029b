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
import { mapSettings, reliefTiles } from './ground/collections';
import { storedGround } from './ground/commands';
import { overlayImporter } from './ground/overlay-importer';
import { reliefImporter } from './ground/relief-importer';
import { catalogueSubcommands } from './subcommands';
import { catalogueTasks } from './task-areas';

/** Zones, sections, b-values and the user's own map layers. */
export const catalogueStudy = {
  collections: [
    zones,
    sections,
    catalogueViews,
    eventTypes,
    overlays,
    overlayShapes,
    reliefTiles,
    mapSettings,
  ],
  commands: catalogueCommands,
  tasks: [catalogueTasks],
  subcommands: catalogueSubcommands,
  importers: [overlayImporter, reliefImporter],
  ground: storedGround,
  chapters: [async () => (await import('./chapter')).statisticsChapter],
  demo: [async () => (await import('./demo')).addDemoZones],
  begunWith: { workspace: 'catalogue', collection: zones },
} as const satisfies Study;
