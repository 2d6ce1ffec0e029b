import { decodeHead } from '#formats/text/decode';

const HEAD_BYTES = 4096;
const PAIR_THEN_TIME =
  /^\s*#\s*\S+\s+\S+([ \t]+[-+\d.,e]+)?[ \t]*\n\s*[^\s#]+([ \t]+[-+\d.,e]+){2,3}[ \t]+[PS][ \t]*$/im;

/** Whether a file begins as a dt.cc or a dt.ct does. */
export function isDifferenceFile(bytes: Uint8Array): boolean {
  return PAIR_THEN_TIME.test(decodeHead(bytes.subarray(0, HEAD_BYTES)) ?? '');
}
