import { distanceKm } from '#core/geodesy';
import type { Problem } from '#core/problem';
import { Network, type Station } from '#core/station';
import { verbatim } from '#core/text';
import { formatIso, type TimeUs } from '#core/time';
import { problems as fileProblems } from '#formats/response/messages';
import { recogniseResponses, type Metadata } from '#formats/response/read';
import type { Campaign, Edit } from '#store/campaign';
import { stations } from '../collections';
import { cataloguePlan } from '../import/catalogue-plan';
import type { Importer, ImportPlan } from '../import/importer';
import { waveformTasks } from '../task-areas';
import { counts, headings, problems } from './messages';
import { putResponses } from './store';

const SAMPLE_ROWS = 6;
/** Files round positions, and differ by this much over one site. */
const SAME_SITE_M = 50;

export const metadataImporter: Importer = {
  recognises: (head) => recogniseResponses(head) !== null,

  async plan(file, { pool, signal }) {
    const found = await pool.run(waveformTasks, 'readResponseFile', file, { signal });
    const { formatName, stations: listed, warnings } = found;
    const asList = cataloguePlan({ format: verbatim(formatName), stations: listed, warnings });
    return found.responses.length > 0 ? withResponses(asList, found) : asList;
  },
};

/** A file that is brought for its responses adds the stations that are lacking, and moves none. */
function withResponses(asList: ImportPlan, { responses, stations: listed }: Metadata): ImportPlan {
  const limit = (timeUs: TimeUs | null): string => (timeUs === null ? '' : formatIso(timeUs, 0));
  const rows = responses
    .slice(0, SAMPLE_ROWS)
    .map(({ id, startUs, endUs }) => [id ?? '', limit(startUs), limit(endUs)]);
  const isUnnamed = responses.some(({ id }) => id === null);
  return {
    format: asList.format,
    contents: [counts.responses(responses.length), ...asList.contents],
    warnings: [...asList.warnings, ...(isUnnamed ? [problems.unnamedResponse] : [])],
    sample: { columns: [headings.channel, headings.from, headings.to], rows },
    addsTo: (campaign) => lacking(campaign, listed).length > 0,
    apply(edit, _, isRepeated) {
      if (!isRepeated) putResponses(edit, responses);
      return addStations(edit, listed);
    },
  };
}

function lacking(campaign: Campaign, listed: readonly Station[]): Station[] {
  const known = campaign.all(stations);
  const network = new Network(known);
  const renamed = new Set(known.flatMap(({ formerCodes = [] }) => formerCodes));
  return listed.filter(({ code }) => network.epochs(code).length === 0 && !renamed.has(code));
}

function addStations(edit: Edit, listed: readonly Station[]): Problem[] {
  const network = new Network(edit.campaign.all(stations));
  for (const station of lacking(edit.campaign, listed)) edit.put(stations, station);
  return listed.flatMap((given) => {
    const known = network.epochs(given.code);
    const apartM = Math.min(...known.map((one) => 1000 * distanceKm(one, given)));
    return known.length > 0 && apartM > SAME_SITE_M
      ? [fileProblems.otherPosition(given.code, Math.round(apartM))]
      : [];
  });
}
