import { z } from 'zod';
import { complex, polar } from '#core/complex';
import { geophone, type Instrument } from '#core/response';

/** A drum recorder's manual seldom gives the order of its filters. */
const FILTER_ORDER = 2;

export const MINUTES_PER_LINE = { min: 0.5, max: 1440 };

const positive = z.number().positive().optional();

/** What the field notes say of a sheet, besides its station and clock. */
export const sheetLogSchema = z.object({
  component: z.string().trim().min(1).max(3).optional(),
  /** When it was put on and taken off, by the recorder's clock. */
  fromUs: z.number().int().optional(),
  toUs: z.number().int().optional(),
  /** One turn of the drum. A piece that lacks a cut edge cannot be timed without it. */
  minutesPerLine: z.number().min(MINUTES_PER_LINE.min).max(MINUTES_PER_LINE.max).optional(),
  gainDb: z.number().min(-60).max(200).optional(),
  lowCutHz: positive,
  highCutHz: positive,
  naturalPeriodS: positive,
  damping: positive,
  generatorVPerMS: positive,
  /** Of the pen, for a volt after the amplifier. */
  penMmPerV: positive,
});
export type SheetLog = z.infer<typeof sheetLogSchema>;

/** From ground velocity to mm of paper, with Butterworth filters. Null while a constant is missing. */
export function drumInstrument(log: SheetLog): Instrument | null {
  const { naturalPeriodS, damping, generatorVPerMS, penMmPerV, gainDb, lowCutHz, highCutHz } = log;
  if (!naturalPeriodS || !damping || !generatorVPerMS || !penMmPerV || gainDb === undefined)
    return null;
  const chain = geophone({
    naturalPeriodS,
    damping,
    generatorVPerMS,
    amplifierGain: 10 ** (gainDb / 20),
    countsPerV: penMmPerV,
    antiAlias: highCutHz ? { cornerHz: highCutHz, order: FILTER_ORDER } : null,
  });
  if (!lowCutHz) return chain;
  const poles = [0.75, 1.25].map((turn) => polar(2 * Math.PI * lowCutHz, turn * Math.PI));
  return {
    ...chain,
    poles: [...chain.poles, ...poles],
    zeros: [...chain.zeros, complex(0), complex(0)],
  };
}
