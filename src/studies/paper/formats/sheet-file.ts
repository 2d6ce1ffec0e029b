import { z } from 'zod';
import type { SheetCheck } from '#core/clock';
import type { Problem } from '#core/problem';
import { numberCell } from '#formats/table/number-cells';
import { timeCell } from '#formats/table/time-cells';
import { nameCell } from '#formats/table/word-cells';
import { readJson } from '#formats/text/json';
import { field, record } from '#formats/text/json-fields';
import type { Source } from '#formats/text/source';
import type { Anchor } from '../method/sheet/read-sheet';
import type { SheetLog } from '../method/sheet/sheet-log';
import { cells } from './cells';
import { problems } from './messages';

/** What a file or a row of a log says of one sheet. What it does not say is left out. */
export type SheetNotes = SheetLog &
  Readonly<{
    /** Of a TIFF or a PDF with several. */
    page?: number;
    station?: string;
    dpi?: number;
    paperSpeedMmPerMin?: number;
    /** Null for a pen that draws no arc. */
    stylusLengthMm?: number | null;
    /** On the image. */
    pivot?: 'left' | 'right';
    pivotOffsetMm?: number;
    anchor?: Anchor;
    clockChecks?: SheetCheck[];
  }>;

const [number, time] = [field(numberCell()), field(timeCell)];

const sheetSchema = record({
  station: field(nameCell).nullish(),
  component: field(nameCell).nullish(),
  page: field(cells.page).nullish(),
  minutesPerLine: field(cells.minutesPerLine).nullish(),
  dpi: field(cells.dpi).nullish(),
  paperSpeedMmPerMin: field(cells.paperSpeed).nullable(),
  stylusLengthMm: field(cells.stylusLength).nullish(),
  pivot: field(cells.pivot).nullish(),
  pivotOffsetMm: field(cells.pivotOffset).nullish(),
  anchor: record({ x: number, y: number, time }).nullish(),
  clockChecks: z
    .array(record({ time, errorS: field(cells.clockError) }))
    .max(100)
    .nullish(),
  gainDb: field(cells.gain).nullish(),
  lowCutHz: field(cells.corner).nullish(),
  highCutHz: field(cells.corner).nullish(),
}).refine((sheet) => !sheet.stylusLengthMm || sheet.pivot, {
  path: ['pivot'],
  message: 'a stylus needs "left" or "right"',
});

export function isSheetFile(head: string): boolean {
  return head.includes('{') && /paper.?speed.?mm.?per.?min["'”]\s*:/i.test(head);
}

export function readSheetFile(source: Source): { notes: SheetNotes; warnings: Problem[] } {
  const { anchor, clockChecks, stylusLengthMm, ...plain } = readJson(source, sheetSchema);
  const notes: SheetNotes = {
    ...Object.fromEntries(Object.entries(plain).filter(([, value]) => (value ?? null) !== null)),
    stylusLengthMm,
    anchor: anchor ? { x: anchor.x, y: anchor.y, timeUs: anchor.time } : undefined,
    clockChecks: clockChecks?.map(({ time: timeUs, errorS }) => ({ timeUs, errorS })),
  };
  const warnings = stylusLengthMm === undefined ? [problems.stylusNotGiven] : [];
  return { notes, warnings: warnings.map((one) => ({ ...one, place: { file: source.name } })) };
}
