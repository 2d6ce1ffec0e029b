import { clamp } from '#core/statistics';
import { formatNumber, formatTime } from '../figures';
import { colours, withUnit } from '../look';
import { traceLine, type Box, type Pen } from '../pen';
import { extentOf, withMargin, type Axis, type PlotContent } from '../plot-content';
import { LINE_PX, textWidthPx, wrapped } from '../text-width';
import { numberTicks, timeTicks, type Tick } from '../ticks';

const TICK_PX = 4;
const LABEL_GAP_PX = 8;
const EDGE_PX = 2;
/** Far enough that a line towards it keeps its slope, and near enough for any viewer. */
const FARTHEST_PX = 1e5;

export type Scale = Readonly<{
  min: number;
  max: number;
  /** NaN for what a log axis cannot show. */
  pixelOf(value: number): number;
  ticks: Tick[];
  minorTicks: number[];
}>;

/** The area of the data within a box, and the scales along its sides. */
export type Axes = Readonly<{
  box: Box;
  area: Box;
  x: Scale;
  y: Scale;
  titles: Record<'x' | 'y', string[]>;
}>;

/** As on screen: the limits that are given, or else those that show every mark. */
export function rangeOf(content: PlotContent, name: 'x' | 'y'): [number, number] {
  const axis = content[name];
  const [low = 1, high = 10] = withMargin(extentOf(content, name), axis);
  const usable = (limit?: number): number | undefined =>
    axis.scale === 'log' && limit !== undefined && limit <= 0 ? undefined : limit;
  const [min, max] = [usable(axis.min) ?? low, usable(axis.max) ?? high];
  if (min < max) return [min, max];
  // One limit lies beyond all the data.
  if (axis.scale === 'log') return axis.min === undefined ? [max / 10, max] : [min, 10 * min];
  return axis.min === undefined ? [max - (high - low), max] : [min, min + (high - low)];
}

function scaleOf(content: PlotContent, name: 'x' | 'y', endsPx: [number, number]): Scale {
  const axis = content[name];
  const [min, max] = rangeOf(content, name);
  const [fromPx, toPx] = axis.reversed ? [endsPx[1], endsPx[0]] : endsPx;
  const along = (value: number): number =>
    axis.scale !== 'log' ? value : value > 0 ? Math.log(value) : NaN;
  const pxPerUnit = (toPx - fromPx) / (along(max) - along(min));
  const pixelOf = (value: number): number =>
    clamp(fromPx + pxPerUnit * (along(value) - along(min)), -FARTHEST_PX, FARTHEST_PX);
  const reachPx = ({ label }: Tick): number =>
    name === 'x' ? (textWidthPx(label) + LABEL_GAP_PX) / 2 : LINE_PX / 2;
  const collide = (one: Tick, other: Tick): boolean =>
    Math.abs(pixelOf(one.value) - pixelOf(other.value)) < reachPx(one) + reachPx(other);
  const most = clamp(Math.abs(toPx - fromPx) / (name === 'x' ? 34 : 24), 4, 10);
  const ticks = spacedTicks(axis, [min, max], most, collide);
  return { min, max, pixelOf, ticks, minorTicks: axis.scale === 'log' ? digitsOf(min, max) : [] };
}

/** The finest ticks whose labels stand apart. */
function spacedTicks(
  axis: Axis,
  [min, max]: [number, number],
  most: number,
  collide: (one: Tick, other: Tick) => boolean,
): Tick[] {
  const ticksOf = (count: number): Tick[] =>
    axis.scale === 'time'
      ? timeTicks(min, max, count)
      : evenly(axis, numberTicks(axis, min, max, count));
  const areApart = (ticks: Tick[]): boolean =>
    ticks.every((tick, index) => index === 0 || !collide(ticks[index - 1], tick));
  for (let count = most; count >= 2; count--) {
    const ticks = ticksOf(count);
    if (ticks.length > 1 && areApart(ticks)) return ticks;
  }
  // Their step is given, or the axis is very short: every second or third is labelled.
  const ticks = ticksOf(most);
  for (let stride = 2; ; stride++) {
    if (areApart(ticks.filter((_, index) => index % stride === 0)))
      return ticks.map((tick, index) => (index % stride === 0 ? tick : { ...tick, label: '' }));
  }
}

/** 0.10 beside 0.15, as journals ask. */
function evenly({ scale }: Axis, ticks: Tick[]): Tick[] {
  if (scale === 'log' || !ticks.every(({ label }) => /^−?[\d.]+$/.test(label))) return ticks;
  const decimals = Math.max(0, ...ticks.map(({ label }) => label.split('.')[1]?.length ?? 0));
  return ticks.map(({ value }) => ({ value, label: formatNumber(value, decimals) }));
}

/** 1 to 9 times each power of ten, which tell a log axis at a glance. */
function digitsOf(min: number, max: number): number[] {
  const [first, last] = [min, max].map((end) => Math.floor(Math.log10(end)));
  const digits = last - first > 8 ? [1] : [1, 2, 3, 4, 5, 6, 7, 8, 9];
  return Array.from({ length: last - first + 1 }, (_, index) => 10 ** (first + index))
    .flatMap((power) => digits.map((digit) => digit * power))
    .filter((value) => value >= min && value <= max);
}

function titleOf(content: PlotContent, name: 'x' | 'y', widthPx: number): string[] {
  const { label, unit, scale } = content[name];
  if (scale !== 'time') return wrapped(withUnit(label, unit), widthPx);
  // Within one day, the ticks give only the hour.
  const [first, last] = rangeOf(content, name).map((us) =>
    formatTime(Math.round(us), 0).slice(0, 10),
  );
  return wrapped(withUnit(label, unit ?? (first === last ? `UTC, ${first}` : 'UTC')), widthPx);
}

/** The margins are as wide as their words. */
export function axesIn(box: Box, content: PlotContent): Axes {
  const titles = {
    x: titleOf(content, 'x', box.width - 50),
    y: titleOf(content, 'y', box.height - 4),
  };
  const top = box.y + LINE_PX / 2;
  const bottom = box.y + box.height - (1 + titles.x.length) * LINE_PX - TICK_PX - 2 * EDGE_PX;
  const y = scaleOf(content, 'y', [bottom, top]);
  const labelsPx = Math.max(0, ...y.ticks.map(({ label }) => textWidthPx(label)));
  const left = box.x + titles.y.length * LINE_PX + labelsPx + 2 * TICK_PX + 2 * EDGE_PX;
  const edge = box.x + box.width - EDGE_PX;
  const trial = scaleOf(content, 'x', [left, edge]);
  const ends = trial.ticks.map(({ value, label }) => trial.pixelOf(value) + textWidthPx(label) / 2);
  const right = edge - Math.max(0, Math.max(...ends) - edge);
  const area = { x: left, y: top, width: right - left, height: bottom - top };
  return { box, area, x: scaleOf(content, 'x', [left, right]), y, titles };
}

export function drawGrid(pen: Pen, { area, x, y }: Axes): void {
  pen.shape({ stroke: colours().grid, widthPx: 0.6 }, (path) => {
    for (const at of x.ticks.map(({ value }) => x.pixelOf(value))) {
      path.moveTo(at, area.y);
      path.lineTo(at, area.y + area.height);
    }
    for (const at of y.ticks.map(({ value }) => y.pixelOf(value))) {
      path.moveTo(area.x, at);
      path.lineTo(area.x + area.width, at);
    }
  });
}

export function drawAxes(pen: Pen, { box, area, x, y, titles }: Axes): void {
  const colour = colours().text;
  const bottom = area.y + area.height;
  const marksOf = ({ ticks, minorTicks, pixelOf }: Scale): [number, number][] => [
    ...ticks.map(({ value }): [number, number] => [pixelOf(value), TICK_PX]),
    ...minorTicks.map((value): [number, number] => [pixelOf(value), TICK_PX / 2]),
  ];
  pen.shape({ stroke: colour, widthPx: 0.8 }, (path) => {
    path.rect(area.x, area.y, area.width, area.height);
    for (const [at, lengthPx] of marksOf(x))
      traceLine(
        path,
        [0, lengthPx].map((down) => ({ x: at, y: bottom + down })),
      );
    for (const [at, lengthPx] of marksOf(y))
      traceLine(
        path,
        [0, lengthPx].map((out) => ({ x: area.x - out, y: at })),
      );
  });
  const centred = { colour, align: 'center' } as const;
  const inside = (middle: number, words: string, from: number, lengthPx: number): number =>
    clamp(middle, from + textWidthPx(words) / 2 + 1, from + lengthPx - textWidthPx(words) / 2 - 1);
  const across = (words: string, middle: number, row: number): void => {
    const down = bottom + TICK_PX + 1.5 + (row + 0.5) * LINE_PX + Math.min(row, 1);
    pen.write(words, { x: inside(middle, words, box.x, box.width), y: down }, centred);
  };
  for (const { value, label } of x.ticks) if (label) across(label, x.pixelOf(value), 0);
  titles.x.forEach((line, row) => across(line, area.x + area.width / 2, row + 1));
  for (const { value, label } of y.ticks.filter((tick) => tick.label))
    pen.write(label, { x: area.x - TICK_PX - 2, y: y.pixelOf(value) }, { colour, align: 'end' });
  titles.y.forEach((line, row) => {
    const middle = inside(area.y + area.height / 2, line, box.y, box.height);
    const at = { x: box.x + (row + 0.5) * LINE_PX, y: middle };
    pen.write(line, at, { ...centred, isTurned: true });
  });
}
