import type { Study } from '#campaign/study';
import type { TaskArea } from '#jobs/task';
import * as anisotropyAreas from './anisotropy/task-areas';
import * as cassettesAreas from './cassettes/task-areas';
import * as catalogueAreas from './catalogue/task-areas';
import * as codaAreas from './coda/task-areas';
import * as crustAreas from './crust/task-areas';
import * as detectionAreas from './detection/task-areas';
import * as inversionAreas from './inversion/task-areas';
import * as mechanismsAreas from './mechanisms/task-areas';
import * as paperAreas from './paper/task-areas';
import * as relocationAreas from './relocation/task-areas';
import * as sourceAreas from './source/task-areas';

// Loading every manifest doubles the time that a subcommand or a worker takes to start. These go
// straight to one study. What they do not name is still found in the list of studies, more slowly.

const anisotropy = async (): Promise<Study> => (await import('./anisotropy/study')).anisotropyStudy;
const catalogue = async (): Promise<Study> => (await import('./catalogue/study')).catalogueStudy;
const coda = async (): Promise<Study> => (await import('./coda/study')).codaStudy;
const crust = async (): Promise<Study> => (await import('./crust/study')).crustStudy;
const detection = async (): Promise<Study> => (await import('./detection/study')).detectionStudy;
const inversion = async (): Promise<Study> => (await import('./inversion/study')).inversionStudy;
const mechanisms = async (): Promise<Study> => (await import('./mechanisms/study')).mechanismsStudy;
const paper = async (): Promise<Study> => (await import('./paper/study')).paperStudy;
const relocation = async (): Promise<Study> => (await import('./relocation/study')).relocationStudy;
const source = async (): Promise<Study> => (await import('./source/study')).sourceStudy;

export const STUDY_OF_SUBCOMMAND = new Map(
  Object.entries({
    digitize: paper,
    follow: paper,
    stitch: paper,
    detect: detection,
    invert: inversion,
    grid: inversion,
    relocate: relocation,
    'coda-q': coda,
    spectrum: source,
    split: anisotropy,
    mechanism: mechanisms,
    moho: crust,
    catalogue,
  }),
);

/** A `task-areas.ts` holds only names and loaders, so all of them together cost next to nothing. */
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
