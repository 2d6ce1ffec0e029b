import { basename, extname } from 'node:path';
import { preferredOrigins, stations } from '#campaign/collections';
import type { Importer } from '#campaign/import/importer';
import { centroid, lengthKm, SurfacePoint } from '#core/geodesy';
import { groupBy } from '#core/lists';
import type { Problem } from '#core/problem';
import type { Shape } from '#core/shape';
import { isGeoJson } from '#formats/geojson/read';
import { decodeHead } from '#formats/text/decode';
import type { Campaign } from '#store/campaign';
import { overlays, overlayShapes } from '../collections';
import { overlayWords, problems } from '../messages';
import { catalogueTasks } from '../task-areas';

const FAR_KM = 2000;

/** Latitude and longitude the wrong way round often still make a valid file. */
function remoteness(campaign: Campaign, shapes: readonly Shape[]): Problem[] {
  const sites = campaign.count(stations) ? campaign.all(stations) : campaign.all(preferredOrigins);
  if (sites.length === 0) return [];
  const middle = new SurfacePoint(centroid(sites));
  let nearestKm = Infinity;
  for (const { degrees } of shapes) {
    for (let at = 0; at < degrees.length; at += 2) {
      const vertex = new SurfacePoint({ longitude: degrees[at], latitude: degrees[at + 1] });
      nearestKm = Math.min(nearestKm, lengthKm(middle.offsetTo(vertex)));
    }
  }
  return nearestKm > FAR_KM ? [problems.farOverlay(nearestKm)] : [];
}

export const overlayImporter: Importer = {
  recognises: (head) => isGeoJson(decodeHead(head) ?? ''),
  async plan(file, { pool, signal }) {
    const { shapes, warnings } = await pool.run(catalogueTasks, 'readOverlay', file, { signal });
    const kinds = [...groupBy(shapes, ({ kind }) => kind)];
    return {
      format: overlayWords.format,
      contents: kinds.map(([kind, { length }]) => overlayWords[kind](length)),
      warnings,
      apply(edit, { id, name }) {
        const colour = edit.campaign.count(overlays);
        edit.put(overlays, { id, name: basename(name, extname(name)), isShown: true, colour });
        edit.put(overlayShapes, { id, shapes });
      },
      review: (campaign) => remoteness(campaign, shapes),
    };
  },
};
