import { colours } from '../look';
import { FONT_PX, textWidthPx, traceLine, type Pen } from '../pen';
import type { Frame } from './layer';

/** `px` is its x or its y. */
export type Tick = Readonly<{ px: number; label: string }>;

const TICK_PX = 3.5;
const LABEL_GAP_PX = 8;
/** From the line to the middle of a label that runs along it. */
const LABEL_PX = 11;

/** The line round a map or a section, with ticks on all sides and labels below and to the left. */
export function drawNeatLine(
  pen: Pen,
  frame: Frame,
  across: readonly Tick[],
  down: readonly Tick[],
  { isTurned = false } = {},
): void {
  const { x: left, y: top, width, height } = frame.inner;
  const [right, bottom] = [left + width, top + height];
  const colour = colours().text;
  pen.shape({ stroke: colour, widthPx: 0.9 }, (path) => {
    path.rect(left, top, width, height);
    for (const { px: x } of across)
      for (const y of [top - TICK_PX, bottom])
        traceLine(path, [
          { x, y },
          { x, y: y + TICK_PX },
        ]);
    for (const { px: y } of down)
      for (const x of [left - TICK_PX, right])
        traceLine(path, [
          { x, y },
          { x: x + TICK_PX, y },
        ]);
  });
  for (const { px, label } of legible(across, textWidthPx, frame.width))
    pen.write(label, { x: px, y: bottom + LABEL_PX }, { colour, align: 'center' });
  const lengthOf = isTurned ? textWidthPx : (): number => FONT_PX;
  for (const { px, label } of legible(down, lengthOf, bottom + FONT_PX / 2)) {
    if (isTurned)
      pen.write(label, { x: left - LABEL_PX, y: px }, { colour, align: 'center', isTurned });
    else pen.write(label, { x: left - TICK_PX - 2, y: px }, { colour, align: 'end' });
  }
}

/** Every tick, or every second or third, so that labels neither touch nor run off the picture. */
function legible(
  ticks: readonly Tick[],
  lengthOf: (label: string) => number,
  endPx: number,
): Tick[] {
  const longestPx = Math.max(...evened(ticks).map(({ label }) => lengthOf(label)));
  const whole = ticks.filter(({ px }) => Math.min(px, endPx - px) >= longestPx / 2);
  if (whole.length < 2) return whole;
  const apartPx = Math.min(...whole.slice(1).map(({ px }, at) => Math.abs(px - whole[at].px)));
  const stride = Math.ceil((longestPx + LABEL_GAP_PX) / apartPx);
  // The rounder numbers have the shorter labels.
  const lengths = whole.map(({ label }) => label.length);
  const roundest = lengths.indexOf(Math.min(...lengths));
  return evened(whole.filter((_, at) => (at - roundest) % stride === 0));
}

/** 17.30°N beside 17.31°N, as journals ask. */
function evened(ticks: readonly Tick[]): Tick[] {
  const decimals = Math.max(0, ...ticks.map(({ label }) => /\.(\d+)/.exec(label)?.[1].length ?? 0));
  return ticks.map(({ px, label }) => ({
    px,
    label: label.replace(/[\d.]+/, (number) => Number(number).toFixed(decimals)),
  }));
}
