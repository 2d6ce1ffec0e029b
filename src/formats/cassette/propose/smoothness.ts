/**
 * Readings are compared by description length (Rissanen 1978, Automatica 14, 465-471): the right
 * one lets each word be told in the fewest bits, given those before it.
 */
import { mean } from '#core/statistics';
import type { Field } from '../words';

/** A constant, a counter or a slow status costs this much, so that no reading gains by finding one. */
const STEADY_BITS = 0.6;
const STEADY_SHARE = 0.97;
/** The least scale of a residual, in steps of the converter. Below it a word would cost nothing. */
const LEAST_SCALE = 0.65;
const SCALE_MEMORY = 8;
const LEARNING_RATE = 0.04;
/** Noise is more often a sample's lowest bits than bits that mean nothing. */
const UNEXPLAINED_MARKUP = 1.02;

export function entropyBits(share: number): number {
  if (share <= 0 || share >= 1) return 0;
  return -share * Math.log2(share) - (1 - share) * Math.log2(1 - share);
}

export function maskOf(shift: number, bits: number): number {
  return (2 ** bits - 1) << shift;
}

/** One channel's words, in unbroken pieces of one length. */
export class Series {
  /** For each bit, the share of words in which it changes. */
  readonly changes: Float64Array;
  readonly isSteady: boolean;

  constructor(
    readonly words: Int32Array,
    readonly wordBits: number,
    readonly piece = words.length,
  ) {
    const counts = new Float64Array(wordBits);
    let [pairs, triples, even] = [0, 0, 0];
    for (
      let at = 0, place = 0;
      at < words.length;
      at++, place = place + 1 < piece ? place + 1 : 0
    ) {
      if (place === 0) continue;
      pairs++;
      for (let bits = words[at] ^ words[at - 1]; bits !== 0; bits &= bits - 1)
        counts[31 - Math.clz32(bits & -bits)]++;
      if (place === 1) continue;
      triples++;
      if (words[at] - words[at - 1] === words[at - 1] - words[at - 2]) even++;
    }
    this.changes = counts.map((count) => count / Math.max(1, pairs));
    this.isSteady = even >= STEADY_SHARE * triples;
  }

  /** What the bits outside the mask cost. */
  otherBits(mask: number): number {
    return this.changes.reduce(
      (total, share, bit) => total + ((mask >>> bit) & 1 ? 0 : entropyBits(share)),
      0,
    );
  }

  /** Bits a word. */
  cost(field: Field): number {
    if (this.isSteady) return STEADY_BITS;
    const { valueShift, valueBits, gainShift, gainBits } = field;
    const known = isAutoRanged(this.words, field) ? maskOf(gainShift, gainBits) : 0;
    const rest = UNEXPLAINED_MARKUP * this.otherBits(maskOf(valueShift, valueBits) | known);
    return Math.min(this.wordBits, signalBits(this.words, this.piece, field) + rest);
  }

  /** Neither steady nor as good as random. */
  isSignal(field: Field): boolean {
    const unpredicted = field.valueBits + this.otherBits(maskOf(field.valueShift, field.valueBits));
    return !this.isSteady && this.cost(field) < unpredicted - 0.5;
  }
}

export function meanCost(channels: readonly Series[], field: Field): number {
  return mean(channels.map((channel) => channel.cost(field)));
}

/** Reused by every trial, of which there are thousands. */
let decoded = { values: new Float64Array(0), steps: new Float64Array(0) };

/** As `valueOfWord`, for many words at once, with the factor of each. Valid until the next call. */
function decode(words: Int32Array, field: Field): typeof decoded {
  const { length } = words;
  if (decoded.values.length < length)
    decoded = { values: new Float64Array(length), steps: new Float64Array(length) };
  const { values, steps } = decoded;
  const { valueShift, valueBits, gainShift, gainBits, coding } = field;
  const factors = Float64Array.from(gainBits > 0 ? field.gainFactors : [1]);
  const up = 32 - valueShift - valueBits;
  const drop = 32 - valueBits;
  const flip = coding === 'offsetBinary' ? 1 << 31 : 0;
  const least = coding === 'signMagnitude' ? (1 << 31) >> drop : 0;
  for (let at = 0; at < length; at++) {
    const signed = ((words[at] << up) ^ flip) >> drop;
    steps[at] = factors[(words[at] >>> gainShift) & (factors.length - 1)];
    values[at] = steps[at] * (least !== 0 && signed < 0 ? least - signed : signed);
  }
  return decoded;
}

/** A converter that takes the finest range that fits leaves its gain code nothing to tell. */
function isAutoRanged(words: Int32Array, field: Field): boolean {
  if (field.gainBits === 0) return false;
  const tried = new Int32Array(words.length >> 4).map((_, at) => words[at << 4]);
  const { values, steps } = decode(tried, field);
  const factors = [...field.gainFactors].sort((one, other) => one - other);
  const reach = 0.99 * 2 ** (field.valueBits - 1);
  const isWasteful = (_: number, at: number): boolean =>
    Math.abs(values[at]) < reach * (factors[factors.indexOf(steps[at]) - 1] ?? 0);
  return tried.filter(isWasteful).length <= tried.length / 200;
}

/**
 * The mean cost of the values. Each difference is predicted from the last three by normalised
 * least mean squares, and the residual is given a density with a tail of the sixth power, whose
 * scale follows the signal. `each` receives the cost of each word.
 */
export function signalBits(
  words: Int32Array,
  piece: number,
  field: Field,
  each?: Float64Array,
): number {
  const { values, steps } = decode(words, field);
  const mostOdds = 2 ** (field.valueBits + 6);
  // Sign and magnitude has two zeros, and which it is must be told too.
  const zeroOdds = field.coding === 'signMagnitude' ? 2 : 1;
  let a1 = 0,
    a2 = 0,
    a3 = 0,
    bits = 0,
    product = 1;
  for (let first = 0; first < words.length; first += piece) {
    const end = Math.min(words.length, first + piece);
    let d1 = 0,
      d2 = 0,
      d3 = 0,
      scale = 0;
    for (let at = first + 1; at < Math.min(end, first + 4); at++)
      scale += Math.abs(values[at] - values[at - 1]) / 3;
    for (let at = first + 1; at < end; at++) {
      const difference = values[at] - values[at - 1];
      const residual = difference - a1 * d1 - a2 * d2 - a3 * d3;
      const size = Math.abs(residual);
      const least = LEAST_SCALE * steps[at];
      const width = 4 * (scale > least ? scale : least);
      const base = 1 + size / width;
      const cube = base * base * base;
      const odds = (0.4 * width * cube * cube) / steps[at];
      const charged = (odds < mostOdds ? odds : mostOdds) * (values[at] === 0 ? zeroOdds : 1);
      if (each) each[at] = Math.log2(charged);
      // Logarithms are dear, so one serves many words.
      product *= charged;
      if (product > 1e280) {
        bits += Math.log2(product);
        product = 1;
      }
      scale += ((size < 8 * width ? size : 8 * width) - scale) / SCALE_MEMORY;
      const pull = (LEARNING_RATE * residual) / (d1 * d1 + d2 * d2 + d3 * d3 + size * size + 1);
      a1 += pull * d1;
      a2 += pull * d2;
      a3 += pull * d3;
      d3 = d2;
      d2 = d1;
      d1 = difference;
    }
  }
  return (bits + Math.log2(product)) / Math.max(1, words.length - Math.ceil(words.length / piece));
}

/** The item that costs least; of equals, the first. */
export function cheapest<Item>(items: readonly Item[], cost: (item: Item) => number): Item {
  return ranked(items, cost)[0];
}

export function ranked<Item>(items: readonly Item[], cost: (item: Item) => number): Item[] {
  return items
    .map((item) => ({ item, bits: cost(item) }))
    .sort((one, other) => one.bits - other.bits)
    .map(({ item }) => item);
}

/** Whole numbers, with both ends. */
export function range(first: number, last: number): number[] {
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, at) => first + at);
}
