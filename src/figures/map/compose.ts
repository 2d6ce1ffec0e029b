import type { Relief } from '#core/elevation';
import type { Epicentre, Position } from '#core/geodesy';
import type { Layer as VelocityLayer } from '#core/layers';
import { mapFraming, sectionFraming, type Fit } from './framing';
import type { MapFrame } from './frame';
import { graticuleLayer, mapFrameLayer, outlineLayer, scaleLayer, seaLayer } from './furniture';
import type { Geography } from './geography';
import type { Layer } from './layer';
import { locatorLayer } from './locator';
import { overlayLayer } from './overlay-layer';
import { ownPlaceLayer, townLayer } from './place-layers';
import { profileLayer } from './profile-layer';
import { reliefLayer } from './relief-layer';
import type { Scene } from './scene';
import type { SectionFrame, SectionLine } from './section-frame';
import { seaLevelLayer, sectionAxesLayer, strataLayer } from './section-layers';

type Content<In extends MapFrame | SectionFrame, Place> = Readonly<{
  layers: readonly Layer<In>[];
  fitTo: readonly Place[];
  fit?: Fit;
  hasLegend?: boolean;
}>;

/** Data on all that every map has. Null is a geography that has not loaded yet. */
export function mapScene(
  geography: Geography | null,
  { layers, fitTo, fit, hasLegend = true }: Content<MapFrame, Epicentre>,
): Scene<MapFrame> {
  const {
    relief,
    overlays = [],
    places = [],
    hasTowns = true,
    hasLocator = true,
  } = geography?.own ?? {};
  const all = [
    geography && seaLayer(geography),
    // A DEM knows the coast better, and covers this one.
    geography && outlineLayer(geography.coasts),
    relief && reliefLayer(relief),
    geography && outlineLayer(geography.borders, [5, 3]),
    graticuleLayer,
    ...overlays.map(overlayLayer),
    geography && hasTowns && townLayer(geography.towns, places),
    ...layers,
    places.length > 0 && ownPlaceLayer(places),
    mapFrameLayer,
    scaleLayer,
    geography && hasLocator && locatorLayer(geography.coarse),
  ];
  return { framing: mapFraming(fitTo, fit), layers: all.filter((layer) => !!layer), hasLegend };
}

export type SectionContent = Content<SectionFrame, Position> &
  Readonly<{
    line: SectionLine;
    strata?: readonly VelocityLayer[];
    /** The data are solid blocks, so the ground's profile goes over them. */
    isSolid?: boolean;
  }>;

export function sectionScene(
  relief: Relief | undefined,
  { line, layers, fitTo, fit, strata = [], isSolid, hasLegend = false }: SectionContent,
): Scene<SectionFrame> {
  const profile = relief ? [profileLayer(relief)] : [];
  const data = isSolid ? [...layers, ...profile] : [...profile, ...layers];
  return {
    framing: sectionFraming(line, fitTo, relief, fit),
    layers: [strataLayer(strata), seaLevelLayer, ...data, sectionAxesLayer],
    hasLegend,
  };
}
