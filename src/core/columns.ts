const SLAB_LENGTH = 8192;
let slab = new ArrayBuffer(0);
let usedBytes = 0;

/**
 * Arrays of zeros, all of one length, for work that is soon done. A typed array with a buffer of
 * its own is slow to make and to free, so these are cut from a larger one. Copy one before it
 * goes to another thread, or the whole of that goes with it.
 */
export function columns(count: number, length: number): Float64Array[] {
  const bytes = length * Float64Array.BYTES_PER_ELEMENT;
  if (usedBytes + count * bytes > slab.byteLength) {
    slab = new ArrayBuffer(Math.max(count * bytes, SLAB_LENGTH * Float64Array.BYTES_PER_ELEMENT));
    usedBytes = 0;
  }
  const made: Float64Array[] = [];
  for (; made.length < count; usedBytes += bytes)
    made.push(new Float64Array(slab, usedBytes, length));
  return made;
}

/** The arrays of one call of `columns`, as one. */
export function joined(made: readonly Float64Array[]): Float64Array {
  return new Float64Array(made[0].buffer, made[0].byteOffset, made.length * made[0].length);
}
