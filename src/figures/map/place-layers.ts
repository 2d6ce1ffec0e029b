import type { NamedPlace } from '#core/shape';
import { colours } from '../look';
import type { Pen } from '../pen';
import type { MapFrame, Pixel } from './frame';
import { placeLabel, RANKS } from './labels';
import type { Layer } from './layer';
import { words } from './messages';

const MARK_PX = 2;
/** The area of map that each town is given, so that towns stay in the background. */
const TOWN_PX2 = 13_000;
const MOST_TOWNS = 14;
const TOWNS_APART_PX = 40;
const MOST_OWN_LABELS = 300;

function drawMark(pen: Pen, { x, y }: Pixel, colour: string): void {
  pen.shape({ fill: colours().surface, stroke: colour, widthPx: 1 }, (path) =>
    path.rect(x - MARK_PX, y - MARK_PX, 2 * MARK_PX, 2 * MARK_PX),
  );
}

function* inView(
  places: readonly NamedPlace[],
  frame: MapFrame,
): Generator<{ place: NamedPlace; at: Pixel }> {
  const { yMin, yMax } = frame.extent();
  const { x, width } = frame.inner;
  for (const place of places) {
    if (place.latitude < yMin || place.latitude > yMax) continue;
    const at = frame.pixelOf(place);
    if (at.x >= x && at.x <= x + width) yield { place, at };
  }
}

/** The towns come the most notable first. One that the user has named too is left to them. */
export function townLayer(towns: readonly NamedPlace[], own: readonly NamedPlace[]): Layer {
  return {
    name: words.towns,
    isGround: true,
    draw(pen, frame) {
      const colour = colours().muted;
      const most = Math.min(MOST_TOWNS, (frame.inner.width * frame.inner.height) / TOWN_PX2 + 1);
      const named = [...inView(own, frame)].map(({ at }) => at);
      let count = 0;
      for (const { place, at } of inView(towns, frame)) {
        if (named.some(({ x, y }) => Math.hypot(x - at.x, y - at.y) < TOWNS_APART_PX)) continue;
        if (++count > most) return;
        named.push(at);
        placeLabel(pen, {
          words: place.name,
          at,
          radiusPx: MARK_PX,
          rank: RANKS.town,
          lettering: { colour },
          mark: (over) => drawMark(over, at, colour),
        });
      }
    },
  };
}

export function ownPlaceLayer(places: readonly NamedPlace[]): Layer {
  return {
    name: words.ownPlaces,
    draw(pen, frame) {
      const colour = colours().text;
      [...inView(places, frame)].forEach(({ place: { name, isUnmarked }, at }, index) => {
        if (!isUnmarked) drawMark(pen, at, colour);
        if (index >= MOST_OWN_LABELS) return;
        const radiusPx = isUnmarked ? undefined : MARK_PX;
        placeLabel(pen, { words: name, at, radiusPx, rank: RANKS.ownPlace, lettering: { colour } });
      });
    },
    hit(pixel, frame) {
      for (const { place, at } of inView(places, frame))
        if (Math.hypot(at.x - pixel.x, at.y - pixel.y) <= 3 * MARK_PX) return { label: place.name };
      return null;
    },
  };
}
