import { decodeHead } from '../../text/decode';
import type { Layout } from '../layout';
import { proposeBinary } from './binary';
import type { Proposal } from './proposal';
import { proposeText } from './text';

const TEXT_BYTES = 1_000_000;

/**
 * Layouts that make the dump's samples smooth, the likeliest first; none if no reading does.
 * What bytes cannot tell, such as the channels' names, is taken from the layout in use.
 */
export function proposeLayouts(dump: Uint8Array, inUse: Layout): Proposal[] {
  const content = decodeHead(dump.subarray(0, TEXT_BYTES));
  const asText = content === null ? [] : proposeText(content, inUse);
  // Samples of one byte can look like letters, but not like words between blanks.
  const isProse = content !== null && /(?:\p{L}{2,} ){8}/u.test(content.slice(content.length >> 1));
  return asText.length > 0 || isProse ? asText : proposeBinary(dump, inUse);
}
