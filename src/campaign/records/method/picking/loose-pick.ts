import type { Reading } from '#core/reading';
import type { TimeSpan } from '#core/spans';

/** An onset that belongs to no event yet, from any picker. */
export type LoosePick = Pick<
  Reading,
  'station' | 'timeUs' | 'uncertaintyS' | 'channel' | 'polarity' | 'isPaper' | 'source'
> &
  Readonly<{
    phase: 'P' | 'S';
    /** From 0 to 1, as neural pickers give it. */
    score: number;
    /** The phase is a guess, as on a vertical alone, so the other is as likely. */
    isPhaseUnsure?: boolean;
  }>;

/** A time in which a station was running, so that an arrival could have been picked. */
export type Watch = TimeSpan & Readonly<{ station: string }>;
