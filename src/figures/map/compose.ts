import type { Relief } from '#core/elevation';
import type { Epicentre, Position } from '#core/geodesy';
import type { Layer as VelocityLayer } from '#core/layers';
import { mapFraming, sectionFraming } from './framing';
import type { MapFrame } from './frame';
import { coastLayer, graticuleLayer, mapFrameLayer, scaleLayer, seaLayer } from './furniture';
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
  hasLegend?: boolean;
}>;

/** Data on all that every map has. Null is a geography that has not loaded yet. */
export function mapScene(
  geography: Geography | null,
  { layers, fitTo, hasLegend = true }: Content<MapFrame, Epicentre>,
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
    relief && reliefLayer(relief),
    geography && coastLayer(geography),
    graticuleLayer,
    ...overlays.map(overlayLayer),
    geography && hasTowns && townLayer(geography.towns, places),
    ...layers,
    places.length > 0 && ownPlaceLayer(places),
    mapFrameLayer,
    scaleLayer,
    geography && hasLocator && locatorLayer(geography.coarse),
  ];
  return { framing: mapFraming(fitTo), layers: all.filter((layer) => !!layer), hasLegend };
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
  { line, layers, fitTo, strata = [], isSolid, hasLegend = false }: SectionContent,
): Scene<SectionFrame> {
  const profile = relief ? [profileLayer(relief)] : [];
  const data = isSolid ? [...layers, ...profile] : [...profile, ...layers];
  return {
    framing: sectionFraming(line, fitTo, relief),
    layers: [strataLayer(strata), seaLevelLayer, ...data, sectionAxesLayer],
    hasLegend,
  };
}
