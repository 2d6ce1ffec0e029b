import { MM_PER_INCH, type Pixel } from '#core/pixel';
import { attempt } from '#core/problem';
import { Ink } from '#studies/paper/method/lines/ink';
import { doubtsAboutMarks } from '#studies/paper/method/sheet/corrections';
import { readSheet } from '#studies/paper/method/sheet/read-sheet';
import { scaleOf } from '#studies/paper/method/sheet/scale';
import type { DrawerSheet } from './drawer/sheet';

type Mark = Pixel & { timeUs: number };

/** These tell how a sheet was read, and cast no doubt on its times. */
const REMARKS = ['keystone', 'dpi-from-marks'];

/** The share of the true marks that are found within half a second, on their own line. */
export function shareOnTime(
  found: readonly Mark[],
  truth: readonly Mark[],
  { minutePx, lineSpacingPx }: Readonly<{ minutePx: number; lineSpacingPx: number }>,
): number {
  const byTime = new Map(found.map((mark) => [mark.timeUs, mark]));
  const isFound = ({ x, y, timeUs }: Mark): boolean => {
    const mark = byTime.get(timeUs);
    if (!mark) return false;
    return Math.abs(mark.x - x) <= minutePx / 120 && Math.abs(mark.y - y) <= lineSpacingPx / 4;
  };
  return truth.filter(isFound).length / truth.length;
}

/** Dates a made-up sheet from what its sheet file says, as the window and the terminal do. */
export function readDrawerSheet(sheet: DrawerSheet, { minutesPerLine } = sheet.constants) {
  const { dpi, paperSpeedMmPerMin } = sheet.recording;
  const minutePx = dpi ? (dpi / MM_PER_INCH) * paperSpeedMmPerMin : undefined;
  const { layout, earthquakes, warnings } = readSheet(new Ink(sheet), sheet.anchor, {
    minutesPerLine,
    minutePx,
  });
  const doubts = [
    ...doubtsAboutMarks(layout),
    ...scaleOf(layout.minutePx, sheet.recording).warnings,
  ];
  const marks = layout.lines.flatMap((line) => line.marks);
  return {
    layout,
    earthquakes,
    codes: [...warnings, ...doubts].map(({ code }) => code),
    share: shareOnTime(marks, sheet.marks, layout),
  };
}

export const VERDICTS = ['right', 'refused', 'wrong with a warning', 'wrong in silence'] as const;

export function verdictOn(sheet: DrawerSheet): (typeof VERDICTS)[number] {
  const { value } = attempt(() => readDrawerSheet(sheet));
  if (!value) return 'refused';
  if (value.share >= 0.97) return 'right';
  const isWarned = value.codes.some((code) => !REMARKS.includes(code));
  return isWarned ? 'wrong with a warning' : 'wrong in silence';
}
