import { splitResults } from '#campaign/anisotropy';
import type { Campaign } from '#campaign/campaign';
import { codaResults } from '#campaign/coda';
import { spReadings } from '#campaign/crust';
import { inversionRuns } from '#campaign/inversion';
import { envelopes } from '#campaign/paper';
import { sourceResults } from '#campaign/source';
import { records } from '#campaign/waveforms';
import { zones } from '#campaign/zones';

const SIGNS_OF_WORK = {
  paper: envelopes,
  records,
  invert: inversionRuns,
  coda: codaResults,
  source: sourceResults,
  anisotropy: splitResults,
  crust: spReadings,
  catalogue: zones,
};

export type Study = keyof typeof SIGNS_OF_WORK;

/** The studies that a campaign has begun, by the id of their workspace. */
export function begunStudies(campaign: Campaign): Study[] {
  const studies = Object.keys(SIGNS_OF_WORK) as Study[];
  return studies.filter((study) => campaign.count(SIGNS_OF_WORK[study]) > 0);
}
