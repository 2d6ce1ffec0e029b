import { colours, t } from '../look';
import type { Pixel } from '../map/frame';
import { traceLine, type Pen } from '../pen';
import { LINE_PX, textWidthPx, wrapped } from '../text-width';
import {
  BAND_OPACITY,
  BAR_OPACITY,
  drawSymbol,
  lineStyleOf,
  radiusOf,
  type Coloured,
} from './series';

const GAP_PX = 10;

type Entry = Pixel & Readonly<{ series?: Coloured; lines: string[] }>;
/** Rows of samples with their names, counted from the key's own corner. */
export type Key = Readonly<{ entries: Entry[]; heightPx: number }>;

const isLine = (series?: Coloured): boolean => series?.kind === 'line' || series?.kind === 'step';
const indentOf = (series?: Coloured): number => (!series ? 0 : isLine(series) ? 19 : 12);

/** As on screen, one series alone has none. What `mostHeightPx` cannot hold is counted. */
export function keyOf(all: readonly Coloured[], widthPx: number, mostHeightPx = Infinity): Key {
  const listed = all.filter(({ inLegend }) => inLegend !== false);
  const named = listed.length > 1 ? listed.filter(({ points }) => points.length > 0) : [];
  for (let count = named.length; ; count--) {
    const items = named.slice(0, count).map((series) => ({ series, words: t(series.label) }));
    const rest = count < named.length ? [{ words: `… +${named.length - count}` }] : [];
    const key = flowed([...items, ...rest], widthPx);
    if (key.heightPx <= mostHeightPx || count === 0) return key;
  }
}

function flowed(items: { series?: Coloured; words: string }[], widthPx: number): Key {
  let [x, y, heightPx] = [0, 0, 0];
  const entries = items.map(({ series, words }): Entry => {
    const lines = wrapped(words, widthPx - indentOf(series));
    const ownPx = indentOf(series) + Math.max(0, ...lines.map((line) => textWidthPx(line)));
    if (x > 0 && x + ownPx > widthPx) [x, y] = [0, heightPx];
    const entry = { series, lines, x, y: y + LINE_PX / 2 };
    heightPx = Math.max(heightPx, y + lines.length * LINE_PX);
    x += ownPx + GAP_PX;
    return entry;
  });
  return { entries, heightPx };
}

/** Above the plot, where it covers no point. */
export function drawKey(pen: Pen, { entries }: Key, corner: Pixel): void {
  for (const { series, lines, ...offset } of entries) {
    const [x, y] = [corner.x + offset.x, corner.y + offset.y];
    if (series) drawSample(pen, series, { x, y });
    lines.forEach((line, row) =>
      pen.write(
        line,
        { x: x + indentOf(series), y: y + row * LINE_PX },
        { colour: colours().text },
      ),
    );
  }
}

function drawSample(pen: Pen, series: Coloured, { x, y }: Pixel): void {
  const { kind, colour, shape, points } = series;
  if (kind === 'band' || kind === 'bars') {
    const opacity = kind === 'band' ? BAND_OPACITY : BAR_OPACITY;
    return pen.shape({ fill: colour, opacity }, (path) => path.rect(x, y - 4, 9, 8));
  }
  if (isLine(series))
    pen.shape(lineStyleOf(series), (path) =>
      traceLine(
        path,
        [0, 15].map((along) => ({ x: x + along, y })),
      ),
    );
  if (radiusOf(series) === 0) return;
  const hollow = points.every((point) => point.hollow);
  drawSymbol(pen, { x: x + (isLine(series) ? 7.5 : 4.5), y }, { shape, colour, size: 2.8, hollow });
}
