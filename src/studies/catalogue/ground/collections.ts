import type { GridBounds } from '#core/elevation';
import type { NamedPlace } from '#core/shape';
import { text } from '#core/text';
import { collection } from '#store/collection';
import { aboutName, aboutSettings, byField } from '#store/merge/rule';

/** One file of an elevation model. The id is that of the original, from which it is read when shown. */
export type ReliefTile = {
  id: string;
  /** The file's, which for SRTM holds its place. */
  name: string;
  isShown: boolean;
  bounds: GridBounds;
  cellCount: number;
  /** From north to south. */
  cellM: number;
};
export const reliefTiles = collection<ReliefTile>('reliefTiles', {
  merging: {
    title: text('Elevation models', 'Modelos de elevación'),
    subject: aboutName(text('Elevation model', 'Modelo de elevación')),
  },
});

export type MapSettings = { hasTowns: boolean; hasLocator: boolean; places: NamedPlace[] };
/** One record. */
export const mapSettings = collection<MapSettings & { id: 'maps' }>('mapSettings', {
  merging: {
    title: text('Places on the maps', 'Lugares en los mapas'),
    subject: aboutSettings('maps'),
    parts: byField(),
  },
});
