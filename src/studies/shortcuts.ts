import type { Study } from '#campaign/study';
import type { TaskArea } from '#jobs/task';
import { anisotropySubcommands } from './anisotropy/subcommands';
import * as anisotropyAreas from './anisotropy/task-areas';
import * as cassettesAreas from './cassettes/task-areas';
import { catalogueSubcommands } from './catalogue/subcommands';
import * as catalogueAreas from './catalogue/task-areas';
import { codaSubcommands } from './coda/subcommands';
import * as codaAreas from './coda/task-areas';
import { crustSubcommands } from './crust/subcommands';
import * as crustAreas from './crust/task-areas';
import { detectionSubcommands } from './detection/subcommands';
import * as detectionAreas from './detection/task-areas';
import { inversionSubcommands } from './inversion/subcommands';
import * as inversionAreas from './inversion/task-areas';
import { mechanismsSubcommands } from './mechanisms/subcommands';
import * as mechanismsAreas from './mechanisms/task-areas';
import { paperSubcommands } from './paper/subcommands';
import * as paperAreas from './paper/task-areas';
import { relocationSubcommands } from './relocation/subcommands';
import * as relocationAreas from './relocation/task-areas';
import { sourceSubcommands } from './source/subcommands';
import * as sourceAreas from './source/task-areas';

// Loading the manifests would double the time that a subcommand or a worker takes to start. A
// `subcommands.ts` or a `task-areas.ts` holds only names and loaders, and costs next to nothing.
// What these lists lack is still found in the list of studies, more slowly.

export const STUDY_SUBCOMMANDS: NonNullable<Study['subcommands']> = {
  ...anisotropySubcommands,
  ...catalogueSubcommands,
  ...codaSubcommands,
  ...crustSubcommands,
  ...detectionSubcommands,
  ...inversionSubcommands,
  ...mechanismsSubcommands,
  ...paperSubcommands,
  ...relocationSubcommands,
  ...sourceSubcommands,
};

export const STUDY_TASK_AREAS = [
  anisotropyAreas,
  cassettesAreas,
  catalogueAreas,
  codaAreas,
  crustAreas,
  detectionAreas,
  inversionAreas,
  mechanismsAreas,
  paperAreas,
  relocationAreas,
  sourceAreas,
].flatMap((areas) => Object.values<TaskArea>(areas));
