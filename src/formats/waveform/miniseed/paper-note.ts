// How a record says that it was traced from paper. The mask is in the standard quality flags,
// "glitches" where it is unsure and also "missing data" where it is unseen. The rest is JSON: an
// opaque blockette 2000 in version 2, and the extra headers in version 3.
import { z } from 'zod';
import { latin1, viewOf } from '../fields';
import type { PaperNote, SampleState } from '../mask';

export const OPAQUE_BLOCKETTE = 2000;
const [GLITCHES, MISSING_DATA] = [0x08, 0x10];
export const V2_MASK_FLAGS: Readonly<Record<SampleState, number>> = {
  sure: 0,
  unsure: GLITCHES,
  unseen: GLITCHES | MISSING_DATA,
};

const OPAQUE_HEADER_BYTES = 15;
const OPAQUE_TYPE = 'JSON~';
const MAKER = 'Sootline';

const headersSchema = z.object({
  [MAKER]: z.object({ Medium: z.literal('paper'), HighestHz: z.number().positive().nullable() }),
  FDSN: z
    .object({ Flags: z.object({ Glitches: z.boolean(), MissingData: z.boolean() }).partial() })
    .partial()
    .optional(),
});

function ownHeaders(highestHz: number | null) {
  return { [MAKER]: { Medium: 'paper', HighestHz: highestHz } };
}

/** The last of its record's chain. */
export function paperBlockette(highestHz: number | null): Buffer {
  const content = OPAQUE_TYPE + JSON.stringify(ownHeaders(highestHz));
  const bytes = Buffer.concat([Buffer.alloc(OPAQUE_HEADER_BYTES), Buffer.from(content)]);
  bytes.writeUint16BE(OPAQUE_BLOCKETTE, 0);
  bytes.writeUint16BE(bytes.length, 4);
  bytes.writeUint16BE(OPAQUE_HEADER_BYTES + OPAQUE_TYPE.length, 6);
  // Big-endian, whole in this blockette, and with one header field.
  bytes.set([1, 0, 1], 12);
  return bytes;
}

export function paperExtraHeaders({ state, highestHz }: PaperNote): string {
  const Flags = { Glitches: true, MissingData: state === 'unseen' };
  return JSON.stringify({ ...(state !== 'sure' && { FDSN: { Flags } }), ...ownHeaders(highestHz) });
}

/** `bytes` begin with a blockette 2000, which may be another program's. */
export function noteInBlockette(
  bytes: Uint8Array,
  isLittle: boolean,
  qualityFlags: number,
): PaperNote | undefined {
  const [end, from] = [4, 6].map((at) => viewOf(bytes).getUint16(at, isLittle));
  const note = noteInJson(bytes.subarray(from, end));
  return note && { ...note, state: stateOf(qualityFlags & GLITCHES, qualityFlags & MISSING_DATA) };
}

export function noteInJson(bytes: Uint8Array): PaperNote | undefined {
  const json = latin1(bytes, 0, bytes.length);
  if (!json.includes(MAKER)) return undefined;
  try {
    const headers = headersSchema.parse(JSON.parse(json));
    const { Glitches, MissingData } = headers.FDSN?.Flags ?? {};
    return { state: stateOf(Glitches, MissingData), highestHz: headers[MAKER].HighestHz };
  } catch {
    // Damaged, so it cannot vouch for its samples.
    return { state: 'unsure', highestHz: null };
  }
}

function stateOf(isGuess: unknown, isMissing: unknown): SampleState {
  if (isMissing) return 'unseen';
  return isGuess ? 'unsure' : 'sure';
}
