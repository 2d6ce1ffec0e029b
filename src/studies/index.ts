import { sharedStudy } from '#campaign/shared-study';
import { anisotropyStudy } from '#studies/anisotropy/study';
import { cassettesStudy } from '#studies/cassettes/study';
import { catalogueStudy } from '#studies/catalogue/study';
import { codaStudy } from '#studies/coda/study';
import { crustStudy } from '#studies/crust/study';
import { detectionStudy } from '#studies/detection/study';
import { inversionStudy } from '#studies/inversion/study';
import { mechanismsStudy } from '#studies/mechanisms/study';
import { paperStudy } from '#studies/paper/study';
import { relocationStudy } from '#studies/relocation/study';
import { sourceStudy } from '#studies/source/study';

/** The one list, in the order of the work. A study may build on any before it, and on the catalogue's zones. */
export const STUDIES = [
  sharedStudy,
  paperStudy,
  cassettesStudy,
  detectionStudy,
  inversionStudy,
  relocationStudy,
  codaStudy,
  sourceStudy,
  anisotropyStudy,
  mechanismsStudy,
  crustStudy,
  catalogueStudy,
] as const;
