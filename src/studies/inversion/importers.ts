import { locationSetup } from '#campaign/collections';
import { currentSetup } from '#campaign/events';
import { cataloguePlan } from '#campaign/import/catalogue-plan';
import type { Importer, ImportPlan } from '#campaign/import/importer';
import { fileTasks } from '#campaign/task-areas';
import type { CatalogueFile } from '#formats/catalogue';
import { recogniseInversionFile, type InversionFile } from '#formats/inversion-files';
import type { ReadChoices } from '#formats/text/options';
import { controlContents } from './messages';

const CHOICES: Record<InversionFile, (keyof ReadChoices)[]> = {
  'model-json': [],
  'origin-lines': ['firstYear'],
  events: ['firstYear'],
  stations: [],
  model: ['vpVs'],
  control: [],
};

/** VELEST's control file gives the rules for readings, which a new run starts from too. */
function controlPlan({ format, warnings, settings }: CatalogueFile): ImportPlan {
  const { weightScheme, sWeight, useElevation, shallowestKm } = settings!;
  return {
    format,
    warnings,
    contents: [controlContents(sWeight, useElevation, shallowestKm ?? 0)],
    apply(edit) {
      const setup = currentSetup(edit.campaign);
      const rules = { weightScheme, sWeight, useElevation, shallowestKm };
      edit.put(locationSetup, { ...setup, settings: { ...setup.settings, ...rules } });
    },
  };
}

export const MODEL_IMPORTERS: readonly Importer[] = (Object.keys(CHOICES) as InversionFile[]).map(
  (kind) => ({
    recognises: (head) => recogniseInversionFile(head) === kind,
    async plan(file, { pool, signal }, choices) {
      const found = await pool.run(
        fileTasks,
        'readForInversion',
        { file, kind, choices },
        { signal },
      );
      return kind === 'control'
        ? controlPlan(found)
        : { ...cataloguePlan(found), choices: CHOICES[kind] };
    },
  }),
);
