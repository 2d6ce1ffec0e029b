// What a figure for print is made of. It holds no data, so it is drawn afresh each time.
import { z } from 'zod';
import { LANGUAGES } from '#core/text';
import { FONT_PX } from '../text-width';

export const MM_PER_INCH = 25.4;
export const PT_PER_INCH = 72;
export const COLUMN_WIDTHS_MM = [85, 175] as const;
export const WIDTH_MM = { min: 40, max: 420 };
export const HEIGHT_MM = { min: 20, max: 400 };
export const FONT_PT = { min: 7, max: 24 };
export const DPIS = [300, 600, 1200] as const;
export const MOST_PANELS = 12;
export const MOST_COLUMNS = 4;

const within = ({ min, max }: typeof WIDTH_MM): z.ZodNumber => z.number().min(min).max(max);
const limit = z.number().optional();

export const pageSchema = z.object({
  widthMm: within(WIDTH_MM).default(COLUMN_WIDTHS_MM[0]),
  fontPt: within(FONT_PT).default(8),
  language: z.enum(LANGUAGES).default('en'),
  ground: z.enum(['white', 'clear', 'dark']).default('white'),
  dpi: z.number().min(72).max(1200).default(600),
  /** How many panels stand in a row. */
  columns: z.number().int().min(1).max(MOST_COLUMNS).default(1),
});
export type Page = z.output<typeof pageSchema>;

export const panelSchema = z.object({
  /** Which figure of the window it is: the `nth` with that id in the workspace, from 0. */
  workspace: z.string().max(100),
  /** Without it, the figure is known by its title. */
  figureId: z.string().max(100).optional(),
  title: z.object({ en: z.string().max(1000), es: z.string().max(1000) }),
  nth: z.number().int().min(0).default(0),
  /** What was selected and chosen there. */
  eventId: z.string().nullable().default(null),
  stationCode: z.string().nullable().default(null),
  state: z.record(z.string(), z.unknown()).default({}),
  /** The user's own title, in place of the window's. */
  heading: z.string().max(300).default(''),
  hasTitle: z.boolean().default(true),
  hasNotes: z.boolean().default(true),
  /** Null suits the data. */
  heightMm: within(HEIGHT_MM).nullable().default(null),
  hidden: z.array(z.string()).default([]),
  limits: z.object({ xMin: limit, xMax: limit, yMin: limit, yMax: limit }).default({}),
});
export type Panel = z.output<typeof panelSchema>;

export const figureSchema = z.object({
  name: z.string().trim().min(1).max(100),
  page: pageSchema.prefault({}),
  panels: z.array(panelSchema).min(1).max(MOST_PANELS),
});
export type SavedFigure = z.output<typeof figureSchema> & { id: string };

/** All text is drawn at one size in pixels, so the font's size on paper sets the scale of the whole. */
export function mmPerPx({ fontPt }: Pick<Page, 'fontPt'>): number {
  return ((fontPt / FONT_PX) * MM_PER_INCH) / PT_PER_INCH;
}
