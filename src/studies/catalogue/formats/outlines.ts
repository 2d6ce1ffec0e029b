import { wrapLongitude, type Epicentre } from '#core/geodesy';
import { placeInSwath } from '../method/section';
import type { CatalogueExport } from './table';

export type Outline = Readonly<{
  kind: 'zone' | 'section';
  name: string;
  /** A zone's ring is closed, and runs anticlockwise, as GeoJSON and KML ask. */
  points: Epicentre[];
}>;

export function outlinesOf({ zones, sections }: CatalogueExport): Outline[] {
  return [
    ...zones.flatMap(({ name, filter: { polygon } }) =>
      polygon ? { kind: 'zone' as const, name, points: ringOf(polygon) } : [],
    ),
    ...sections.map((section) => ({
      kind: 'section' as const,
      name: section.name,
      points: [section.start, placeInSwath(section, section.lengthKm)],
    })),
  ];
}

function ringOf(polygon: readonly Epicentre[]): Epicentre[] {
  const ring = [...polygon, polygon[0]];
  const twiceArea = polygon.reduce((total, from, index) => {
    const to = ring[index + 1];
    return total + wrapLongitude(from.longitude - to.longitude) * (from.latitude + to.latitude);
  }, 0);
  return twiceArea < 0 ? ring.reverse() : ring;
}
