import { US_PER_S } from '#core/time';
import { formatTime } from '#figures/figures';
import { colours, t } from '#figures/look';
import { traceLine, type Box, type Pen } from '#figures/pen';
import { LINE_PX, textWidthPx } from '#figures/text-width';
import { linearTicks, timeTicks, type Tick } from '#figures/ticks';
import { words } from '../../messages/figures';
import type { TimeSpan } from './lanes';

/** What the axis needs under its frame. */
export const PRINTED_AXIS_PX = 34;
const MOST_COUNTED_S = 900;

/** A short record is counted in seconds from a round time, since few clock times fit in a column. */
function ticksOf({ fromUs, toUs }: TimeSpan, widthPx: number): { ticks: Tick[]; title: string } {
  const lengthS = (toUs - fromUs) / US_PER_S;
  if (lengthS > MOST_COUNTED_S) {
    const title = t(words.clockFrom(formatTime(fromUs, 0).slice(0, 10)));
    return { ticks: timeTicks(fromUs, toUs, widthPx / 70), title };
  }
  const zeroUs = Math.floor(fromUs / US_PER_S) * US_PER_S;
  const fromS = (fromUs - zeroUs) / US_PER_S;
  const ticks = linearTicks(fromS, fromS + lengthS, Math.min(10, widthPx / 40)).map((atS) => ({
    value: zeroUs + atS * US_PER_S,
    label: String(atS),
  }));
  return { ticks, title: t(words.secondsAfter(formatTime(zeroUs, 0))) };
}

/** The frame around traces, with their time under it. */
export function drawPrintedAxis(pen: Pen, area: Box, view: TimeSpan): void {
  const { ticks, title } = ticksOf(view, area.width);
  const [colour, bottom] = [colours().text, area.y + area.height];
  const placed = ticks.map(({ value, label }) => ({
    label,
    x: area.x + (area.width * (value - view.fromUs)) / (view.toUs - view.fromUs),
  }));
  pen.shape({ stroke: colour, widthPx: 0.8 }, (path) => {
    path.rect(area.x + 0.4, area.y + 0.4, area.width - 0.8, area.height - 0.4);
    for (const { x } of placed)
      traceLine(
        path,
        [0, 4].map((down) => ({ x, y: bottom + down })),
      );
  });
  const lettering = { colour, align: 'center' } as const;
  for (const { x, label } of placed) {
    const halfPx = textWidthPx(label) / 2;
    if (x >= halfPx && x + halfPx <= area.x + area.width)
      pen.write(label, { x, y: bottom + 12 }, lettering);
  }
  const middle = Math.min(area.x + area.width / 2, area.x + area.width - textWidthPx(title) / 2);
  pen.write(title, { x: middle, y: bottom + 13 + LINE_PX }, lettering);
}
