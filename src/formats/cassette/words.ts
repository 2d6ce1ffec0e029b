import type { Layout } from './layout';

export type Packing = Pick<Layout, 'wordBits' | 'isBigEndian'>;
/** How a word holds its value. */
export type Field = Pick<
  Layout,
  'coding' | 'valueBits' | 'valueShift' | 'gainBits' | 'gainShift' | 'gainFactors'
>;

/** Words count from the byte at `origin`. */
export function wordAt(data: Uint8Array, index: number, packing: Packing, origin = 0): number {
  const { wordBits, isBigEndian } = packing;
  if (wordBits === 12) {
    const at = origin + ((3 * index) >> 1);
    const pair = isBigEndian ? (data[at] << 8) | data[at + 1] : data[at] | (data[at + 1] << 8);
    return (index % 2 === 0) === isBigEndian ? pair >> 4 : pair & 0xfff;
  }
  const width = wordBits >> 3;
  let word = 0;
  for (let byte = 0; byte < width; byte++)
    word = (word << 8) | data[origin + index * width + (isBigEndian ? byte : width - 1 - byte)];
  return word;
}

export function valueOfWord(field: Field): (word: number) => number {
  const { valueBits, valueShift, gainBits, gainShift, gainFactors, coding } = field;
  const [half, gainMask] = [2 ** (valueBits - 1), 2 ** gainBits - 1];
  return (word) => {
    const bits = (word << (32 - valueShift - valueBits)) >>> (32 - valueBits);
    const factor = gainBits > 0 ? gainFactors[(word >>> gainShift) & gainMask] : 1;
    if (coding === 'offsetBinary') return (bits - half) * factor;
    if (bits < half) return bits * factor;
    return (coding === 'signMagnitude' ? half - bits : bits - 2 * half) * factor;
  };
}
