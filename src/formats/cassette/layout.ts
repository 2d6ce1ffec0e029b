import { z } from 'zod';

/** The name of a word or column that holds no channel. */
export const SKIPPED = '-';
export const WORD_BITS = [8, 12, 16, 24, 32] as const;
export const CODINGS = ['twosComplement', 'offsetBinary', 'signMagnitude'] as const;
export const STAMP_CODINGS = ['none', 'bcd', 'text', 'seconds'] as const;

const bytes = z
  .number()
  .int()
  .min(0)
  .max(2 ** 30);
const bits = z.number().int().min(0).max(32);

/** How a dump holds its samples. Each kind ignores the other's fields, and keeps them. */
export const layoutSchema = z.object({
  kind: z.enum(['binary', 'text']),
  samplingRateHz: z.number().min(0.01).max(100_000),
  /** One name for each word of a frame, or each column of a line. */
  channels: z.array(z.string().trim().min(1).max(12)).min(1).max(64),
  /** Y year, M month, D day, h, m, s, f fraction, ? anything. Without M, D is the day of the year. */
  stampPattern: z.string().max(60),
  /** Cuts a dump that has no time stamps. */
  triggerLengthS: z.number().positive().nullable(),

  headerLines: z.number().int().min(0),

  fileHeaderBytes: bytes,
  /** With its header and trailer. Null makes all the rest one block. */
  blockBytes: bytes.min(1).nullable(),
  blockHeaderBytes: bytes,
  blockTrailerBytes: bytes,
  /** Words of 12 bits are packed, two in three bytes. */
  wordBits: z.literal(WORD_BITS),
  isBigEndian: z.boolean(),
  /** False where a block holds all of one channel and then all of the next. */
  isInterleaved: z.boolean(),
  coding: z.enum(CODINGS),
  valueBits: bits.min(2),
  /** The place of the value's lowest bit in its word. */
  valueShift: bits,
  gainBits: bits.max(4),
  gainShift: bits,
  /** What the value is multiplied by, for each gain code from 0. */
  gainFactors: z.array(z.number().positive().max(1e9)).max(16),
  /** `seconds` are since 1970, in four bytes. */
  stampCoding: z.enum(STAMP_CODINGS),
  /** From the start of each block. */
  stampOffsetBytes: bytes,
});
export type Layout = z.infer<typeof layoutSchema>;

export const PLAIN_LAYOUT: Layout = {
  kind: 'binary',
  samplingRateHz: 100,
  channels: ['SHZ', 'SHN', 'SHE'],
  stampPattern: 'YYDDDhhmmssff',
  triggerLengthS: null,
  headerLines: 0,
  fileHeaderBytes: 0,
  blockBytes: null,
  blockHeaderBytes: 0,
  blockTrailerBytes: 0,
  wordBits: 16,
  isBigEndian: true,
  isInterleaved: true,
  coding: 'twosComplement',
  valueBits: 16,
  valueShift: 0,
  gainBits: 0,
  gainShift: 12,
  gainFactors: [],
  stampCoding: 'none',
  stampOffsetBytes: 0,
};

/** Frames that follow one time stamp, or the start of a dump without any. */
export type Block = Readonly<{
  /** Null where the stamp cannot be read, or the layout has none. */
  startUs: number | null;
  /** For each name in the layout's `channels`. NaN marks a lost sample. */
  columns: ArrayLike<number>[];
  /** Where it is in the dump: a byte offset, or a line. */
  at: number;
}>;
