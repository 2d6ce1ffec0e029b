import { z } from 'zod';
import type { Pixel } from '#core/pixel';
import type { Problem } from '#core/problem';
import { median } from '#core/statistics';
import { addSeconds, toCalendar, type TimeUs } from '#core/time';
import { bestOf } from '../geometry/series';
import { LONG_MARK } from '../marks/minutes';
import { problems } from '../messages';
import type { SheetLayout } from './layout';

/** A mark or a point of a baseline, which may be moved by hand. */
export const layoutKeySchema = z.object({
  kind: z.enum(['marks', 'baseline']),
  line: z.number().int().min(0),
  index: z.number().int().min(0),
});
export type LayoutKey = z.infer<typeof layoutKeySchema>;

export function pointOf(layout: SheetLayout, { kind, line, index }: LayoutKey): Pixel | undefined {
  return layout.lines[line]?.[kind][index];
}

/** A mark that has been placed by hand counts as seen. */
export function withPointAt(layout: SheetLayout, key: LayoutKey, { x, y }: Pixel): SheetLayout {
  const moved = <Point>(points: Point[], changes: Partial<Point>): Point[] =>
    points.map((point, index) => (index === key.index ? { ...point, ...changes } : point));
  const lines = layout.lines.map((line, at) => {
    if (at !== key.line) return line;
    return key.kind === 'marks'
      ? { ...line, marks: moved(line.marks, { x, y, isSeen: true }) }
      : { ...line, baseline: moved(line.baseline, { x, y }) };
  });
  return { ...layout, lines };
}

export function shiftedInTime(layout: SheetLayout, byUs: number): SheetLayout {
  const lines = layout.lines.map((line) => ({
    ...line,
    marks: line.marks.map((mark) => ({ ...mark, timeUs: mark.timeUs + byUs })),
  }));
  return { ...layout, lines };
}

/** The minute of the hour to which a mark is nearest. */
export function minuteOf(timeUs: TimeUs): number {
  return toCalendar(addSeconds(timeUs, 30)).minute;
}

/** What the marks themselves ask to have checked. */
export function doubtsAboutMarks({ lines }: SheetLayout): Problem[] {
  const marks = lines.flatMap((line) => line.marks);
  const seen = marks.filter(({ isSeen }) => isSeen);
  const doubts =
    seen.length < 0.8 * marks.length ? [problems.fewMarksSeen(seen.length, marks.length)] : [];
  // Long marks that all fall on one other minute show that the anchor's minute is wrong.
  const usualS = median(marks.map(({ lengthS }) => lengthS));
  const minutes = seen
    .filter(({ lengthS }) => lengthS > LONG_MARK * usualS)
    .map(({ timeUs }) => minuteOf(timeUs));
  if (minutes.length === 0 || minutes.includes(0)) return doubts;
  const countOf = (minute: number): number => minutes.filter((other) => other === minute).length;
  const usual = bestOf(minutes, countOf);
  return countOf(usual) > minutes.length / 2 ? [problems.hourMarksOff(usual), ...doubts] : doubts;
}
