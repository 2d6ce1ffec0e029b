import { range } from './smoothness';

const MARK_BYTES = 3;
const TRIED_BLOCKS = 6;

/**
 * The dump without the blocks in which bytes were lost or added, so that the rest is in step.
 * They are found by a mark: bytes that come once in nearly every block, and nowhere else.
 */
export function withoutSlips(dump: Uint8Array, blockBytes: number): Uint8Array {
  const bytes = Buffer.from(dump.buffer, dump.byteOffset, dump.length);
  const marks = marksIn(bytes, blockBytes);
  const parts: Uint8Array[] = [];
  let from = 0;
  for (let index = 1; index < marks.length; index++) {
    if ((marks[index] - marks[index - 1]) % blockBytes === 0) continue;
    parts.push(dump.subarray(from, marks[index - 1]));
    from = marks[index];
  }
  return parts.length === 0 ? dump : Buffer.concat([...parts, dump.subarray(from)]);
}

/** Where the first good mark lies a block from its neighbour; empty if there is none. */
function marksIn(bytes: Buffer, blockBytes: number): number[] {
  const blocks = bytes.length / blockBytes;
  const tried = new Set<number>();
  const last = Math.min(TRIED_BLOCKS * blockBytes, bytes.length - 2 * blockBytes - MARK_BYTES);
  for (const at of range(0, last)) {
    const mark = bytes.readUintBE(at, MARK_BYTES);
    const recurs = (step: number): boolean =>
      bytes.readUintBE(at + step * blockBytes, MARK_BYTES) === mark;
    if (tried.has(mark) || !recurs(1) || !recurs(2)) continue;
    tried.add(mark);
    const found = new Set<number>();
    const pattern = bytes.subarray(at, at + MARK_BYTES);
    for (
      let next = -1;
      found.size <= 1.2 * blocks && (next = bytes.indexOf(pattern, next + 1)) >= 0;
    )
      found.add(next);
    const paired = [...found].filter(
      (one) => found.has(one - blockBytes) || found.has(one + blockBytes),
    );
    const isOncePerBlock = paired.every(
      (one, index) => !(one - paired[index - 1] < blockBytes / 2),
    );
    if (found.size <= 1.2 * blocks && paired.length >= 0.7 * blocks && isOncePerBlock)
      return paired;
  }
  return [];
}
