import { preferredOrigins, stations } from '#campaign/collections';
import type { Importer } from '#campaign/import/importer';
import type { InboxFile } from '#campaign/inbox';
import type { GridBounds } from '#core/elevation';
import { centroid, distanceKm, wrapLongitude, type Epicentre } from '#core/geodesy';
import type { Problem } from '#core/problem';
import { clamp, extent, quantile } from '#core/statistics';
import { isDem } from '#formats/dem/read';
import type { Campaign } from '#store/campaign';
import { catalogueTasks } from '../task-areas';
import type { DemSummary } from '../tasks';
import { reliefTiles } from './collections';
import { problems, reliefWords } from './messages';

const M_PER_DEG = 111_195;
const LEAST_REACH_KM = 10;
/** A tile that only adjoins one on the map is not worth a warning. */
const NEIGHBOUR_KM = 120;
const MOST_SITES = 500;

/** So that an import does not read through again what its preview has. */
const summaries = new WeakMap<InboxFile, DemSummary>();

export const reliefImporter: Importer = {
  recognises: () => false,
  claims: isDem,

  async plan(file, { pool, signal }) {
    const dem =
      summaries.get(file) ?? (await pool.run(catalogueTasks, 'summariseDem', file, { signal }));
    summaries.set(file, dem);
    const { bounds, cellCount, warnings } = dem;
    const cellM = dem.cellDeg * M_PER_DEG;
    return {
      format: reliefWords.format(dem.format),
      contents: [
        reliefWords.cells(dem.columns, dem.rows, cellM, dem.system),
        reliefWords.bounds(bounds),
        reliefWords.heights(dem.lowestM, dem.highestM),
        ...(dem.voidShare > 0 ? [reliefWords.voids(dem.voidShare)] : []),
      ],
      warnings,
      addsTo: (campaign, id) => !campaign.has(reliefTiles, id),
      apply(edit, { id }) {
        const name = file.name.split(/[/\\]/).at(-1)!;
        edit.put(reliefTiles, { id, name, isShown: true, bounds, cellCount, cellM });
      },
      review: (campaign) => remoteness(campaign, bounds),
    };
  },
};

/** Warns of a tile that the campaign's maps will not show. */
function remoteness(campaign: Campaign, bounds: GridBounds): Problem[] {
  const origins = campaign.all(preferredOrigins);
  const stride = Math.ceil(origins.length / MOST_SITES);
  const sites: Epicentre[] = [
    ...campaign.all(stations),
    ...origins.filter((_, index) => index % stride === 0),
  ];
  if (sites.length === 0) return [];
  const middle = centroid(sites);
  const radiusKm = quantile(
    sites.map((site) => distanceKm(middle, site)),
    0.9,
  );
  const reachKm = Math.max(LEAST_REACH_KM, radiusKm / 2);
  const gapKm = (tile: GridBounds): number => extent(sites.map((site) => awayKm(tile, site)))[0];
  const ownGapKm = gapKm(bounds);
  const isOnMap =
    ownGapKm <= reachKm ||
    (ownGapKm <= reachKm + NEIGHBOUR_KM &&
      campaign.all(reliefTiles).some((tile) => gapKm(tile.bounds) <= reachKm));
  return isOnMap ? [] : [problems.offTheMap(ownGapKm, middle)];
}

function awayKm({ west, east, south, north }: GridBounds, site: Epicentre): number {
  const meridian = (west + east) / 2;
  return distanceKm(site, {
    latitude: clamp(site.latitude, south, north),
    longitude: clamp(meridian + wrapLongitude(site.longitude - meridian), west, east),
  });
}
