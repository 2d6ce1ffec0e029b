import type { Relief } from '#core/elevation';
import { wrapLongitude } from '#core/geodesy';
import { isForPrint, look } from '../look';
import type { Raster } from '../pen';
import { northingOf, type MapFrame } from './frame';
import type { Layer } from './layer';
import { words } from './messages';
import { shade, type Dots } from './shading';

const BLOCK_DOTS = 128;
/** 64 kB each: some four screens' worth. */
const MOST_BLOCKS = 600;
const MOST_WHOLES = 3;
/** More dots than this to a cell would only show the facets between its heights. */
const MOST_DOTS_PER_CELL = 1.5;

type Shaded = Readonly<Record<'blocks' | 'wholes', Map<string, Raster>>>;

const shadedOf = new WeakMap<Relief, Shaded>();

/** On screen, relief is shaded in blocks that are kept, so a pan shades only what comes into view. */
export function reliefLayer(relief: Relief): Layer {
  return {
    name: words.relief,
    isGround: true,
    draw(pen, frame) {
      const dots = dotsInView(relief, frame, isForPrint() ? Math.SQRT2 * pen.pixelRatio : 1);
      if (!dots) return;
      const shown = isForPrint() ? dots : inWholeBlocks(dots);
      const { centre, pxPerDeg } = frame.view;
      const { perDeg, left, top, width, height } = shown;
      pen.image(isForPrint() ? shade(relief, dots, look().isDark) : assembled(relief, shown), {
        x: frame.width / 2 + (left / perDeg - centre.longitude) * pxPerDeg,
        y: frame.yOfNorthing(-top / perDeg),
        width: (width * pxPerDeg) / perDeg,
        height: (height * pxPerDeg) / perDeg,
      });
    },
  };
}

/** Those that hold every tile's part of the view; null if no tile is in it. */
function dotsInView(relief: Relief, frame: MapFrame, dotsPerPx: number): Dots | null {
  const { xMin, xMax, yMin, yMax } = frame.extent();
  const { centre, pxPerDeg } = frame.view;
  const parts = relief.grids
    .flatMap((grid) => {
      const { west, east, south, north, columns } = grid;
      const middle = centre.longitude + wrapLongitude((west + east) / 2 - centre.longitude);
      return [-360, 0, 360].map((turnDeg) => ({
        west: Math.max(xMin, middle + turnDeg - (east - west) / 2),
        east: Math.min(xMax, middle + turnDeg + (east - west) / 2),
        south: Math.max(yMin, south),
        north: Math.min(yMax, north),
        cellsPerDeg: columns / (east - west),
      }));
    })
    .filter(({ west, east, south, north }) => west < east && south < north);
  if (parts.length === 0) return null;
  const all = (key: keyof (typeof parts)[number]): number[] => parts.map((part) => part[key]);
  const finest = MOST_DOTS_PER_CELL * Math.max(...all('cellsPerDeg'));
  const perDeg = 2 ** Math.round(Math.log2(Math.min(pxPerDeg * dotsPerPx, finest)));
  const left = Math.floor(perDeg * Math.min(...all('west')));
  const top = Math.floor(-perDeg * northingOf(Math.max(...all('north'))));
  const right = Math.ceil(perDeg * Math.max(...all('east')));
  const bottom = Math.ceil(-perDeg * northingOf(Math.min(...all('south'))));
  return right > left && bottom > top
    ? { perDeg, left, top, width: right - left, height: bottom - top }
    : null;
}

function inWholeBlocks({ perDeg, left, top, width, height }: Dots): Dots {
  const [x, y] = [left, top].map((dot) => BLOCK_DOTS * Math.floor(dot / BLOCK_DOTS));
  const whole = (dots: number): number => BLOCK_DOTS * Math.ceil(dots / BLOCK_DOTS);
  return {
    perDeg,
    left: x,
    top: y,
    width: whole(left + width - x),
    height: whole(top + height - y),
  };
}

/** One image, since the joins between several would show. */
function assembled(relief: Relief, dots: Dots): Raster {
  const { isDark } = look();
  const shaded = shadedOf.get(relief) ?? { blocks: new Map(), wholes: new Map() };
  shadedOf.set(relief, shaded);
  const keyOf = (part: Dots): string => [isDark, ...Object.values(part)].join();
  return remembered(shaded.wholes, MOST_WHOLES, keyOf(dots), () => {
    const { perDeg, left, top, width, height } = dots;
    const rgba = new Uint8ClampedArray(4 * width * height);
    for (let y = 0; y < height; y += BLOCK_DOTS) {
      for (let x = 0; x < width; x += BLOCK_DOTS) {
        const part = {
          perDeg,
          left: left + x,
          top: top + y,
          width: BLOCK_DOTS,
          height: BLOCK_DOTS,
        };
        const block = remembered(shaded.blocks, MOST_BLOCKS, keyOf(part), () =>
          shade(relief, part, isDark),
        );
        for (let row = 0; row < BLOCK_DOTS; row++) {
          const line = block.rgba.subarray(4 * row * BLOCK_DOTS, 4 * (row + 1) * BLOCK_DOTS);
          rgba.set(line, 4 * ((y + row) * width + x));
        }
      }
    }
    return { width, height, rgba };
  });
}

/** Beyond `most`, the one that was wanted longest ago is forgotten. */
function remembered(
  known: Map<string, Raster>,
  most: number,
  key: string,
  make: () => Raster,
): Raster {
  const raster = known.get(key) ?? make();
  known.delete(key);
  known.set(key, raster);
  if (known.size > most) known.delete(known.keys().next().value!);
  return raster;
}
