/** How words are packed and what their bits mean, from which reading is smoothest. */
import { mean, sum } from '#core/statistics';
import { CODINGS, WORD_BITS } from '../layout';
import { valueOfWord, type Field, type Packing } from '../words';
import { cheapest, maskOf, meanCost, range, ranked, type Series } from './smoothness';
import type { Windows } from './windows';

/** Its words start `phase` bytes after the windows' origins. */
export type Reading = Readonly<{
  packing: Packing;
  phase: number;
  field: Field;
  channelCount: number;
}>;

const LEAST_VALUE_BITS = 6;
const USUAL_VALUE_BITS = [8, 10, 12, 14, 16, 20, 24, 32];
const RATIOS = [2, 4, 8, 10, 16, 3, 5];
const MOST_FACTOR = 1e9;

export function plainField(valueShift: number, top: number, coding: Field['coding']): Field {
  return {
    coding,
    valueShift,
    valueBits: top - valueShift,
    gainBits: 0,
    gainShift: 12,
    gainFactors: [],
  };
}

function topOf({ valueShift, valueBits }: Field): number {
  return valueShift + valueBits;
}

/** Every width, byte order and alignment, the best first by a quick measure. */
export function likelyReadings(windows: Windows): Reading[] {
  const all = WORD_BITS.flatMap((wordBits) =>
    (wordBits === 8 ? [true] : [true, false]).flatMap((isBigEndian) =>
      range(0, (wordBits === 12 ? 3 : wordBits / 8) - 1).map((phase) => {
        const packing = { wordBits, isBigEndian };
        const channels = cheapest(
          windows.channelCounts(packing).map((count) => windows.channels(packing, count, phase)),
          (each) => mean(each.map(({ changes }) => sum(changes))),
        );
        const cost = (field: Field): number => mean(channels.map((one) => roughBits(one, field)));
        const field = searchField(channels, cost, ['twosComplement', 'signMagnitude']);
        return { packing, phase, field, channels, bits: cost(field) / wordBits };
      }),
    ),
  );
  return ranked(all, ({ bits }) => bits).map(({ packing, phase, channels, field: rough }) => {
    const codings = CODINGS.map((coding) => ({ ...rough, coding }));
    const field = cheapest(codings, (one) => meanCost(channels, one));
    return { packing, phase, field, channelCount: channels.length };
  });
}

/** The reading with its field and its number of channels settled, in windows that start on a frame. */
export function refineReading(windows: Windows, reading: Reading): Reading {
  const { packing, channelCount } = reading;
  const field = refineField(windows.channels(packing, channelCount), reading.field);
  return { ...reading, field, channelCount: channelCountOf(windows, packing, field) };
}

/** Twice the channels fit nearly as well as the true number, so each costs a little. */
export function channelCountOf(
  windows: Windows,
  packing: Packing,
  field: Field,
  phase = 0,
): number {
  return cheapest(
    windows.channelCounts(packing),
    (count) => meanCost(windows.channels(packing, count, phase), field) + 0.004 * count,
  );
}

/** Differences by their length in bits. They wrap, so offset binary reads as two's complement. */
function roughBits(series: Series, { valueShift, valueBits, coding }: Field): number {
  const { words, piece } = series;
  const [up, drop] = [32 - valueShift - valueBits, 32 - valueBits];
  const lengths = new Int32Array(33);
  const isMagnitude = coding === 'signMagnitude';
  let negativeZeros = 0;
  for (let first = 0; first < words.length; first += piece)
    for (let at = first, last = 0; at < first + piece; at++) {
      let value = (words[at] << up) >> drop;
      if (isMagnitude && value < 0) {
        value = ((1 << 31) >> drop) - value;
        if (value === 0) negativeZeros++;
      }
      const difference = ((value - last) << drop) >> drop;
      if (at > first) lengths[32 - Math.clz32(Math.abs(difference))]++;
      last = value;
    }
  const count = sum(lengths);
  const bits = [...lengths].map(
    (found, length) => found && found * (length - Math.log2(found / count)),
  );
  return (sum(bits) + 2 * negativeZeros) / count + series.otherBits(maskOf(valueShift, valueBits));
}

function changingBits(channels: readonly Series[]): number[] {
  const isChanging = (bit: number): boolean => channels.some(({ changes }) => changes[bit] > 0);
  return range(0, channels[0].wordBits - 1).filter(isChanging);
}

/** Moves the value's highest bit and its lowest in turn. */
function searchField(
  channels: readonly Series[],
  cost: (field: Field) => number,
  codings: readonly Field['coding'][],
  firstShift?: number,
): Field {
  const [{ wordBits }, changing] = [channels[0], changingBits(channels)];
  const tops = range(1, wordBits).filter(
    (top) => changing.includes(top - 1) || USUAL_VALUE_BITS.includes(top),
  );
  const withTop = (shift: number): Field =>
    cheapest(
      tops.flatMap((top) =>
        top < shift + LEAST_VALUE_BITS
          ? []
          : codings.map((coding) => plainField(shift, top, coding)),
      ),
      cost,
    );
  const first = withTop(firstShift ?? Math.min(changing[0] ?? 0, wordBits - LEAST_VALUE_BITS));
  const others = changing
    .filter((shift) => shift <= topOf(first) - LEAST_VALUE_BITS)
    .map((shift) => plainField(shift, topOf(first), first.coding));
  const second = cheapest([first, ...others], cost);
  return second === first ? first : withTop(second.valueShift);
}

function costIn(channels: readonly Series[]): (field: Field) => number {
  return (field) => meanCost(channels, field) + oddity(channels[0], field);
}

/** The plain field or one with a gain code beside it, of whose places the `most` best are tried fully. */
export function withGain(all: readonly Series[], plain: Field, most: number): Field {
  const channels = all.filter(({ isSteady }) => !isSteady);
  if (channels.length === 0) return plain;
  const cost = costIn(channels);
  const places = gainPlaces(channels, plain).flatMap((place) =>
    CODINGS.map((coding) => ({ ...place, coding })),
  );
  // One channel is enough to tell the place.
  const first = costIn(channels.slice(0, 1));
  const ranged = ranked(places, (place) =>
    Math.min(
      first(withRatio(place, 2)),
      first(withRatio(place, 1 / 2)),
      first({ ...place, gainBits: 0 }),
    ),
  )
    .slice(0, most)
    .flatMap((place) =>
      RATIOS.flatMap((ratio) => [withRatio(place, ratio), withRatio(place, 1 / ratio)]),
    );
  return cheapest([plain, ...ranged], cost);
}

/** The value's place and coding, and any gain code with its factors. */
function refineField(all: readonly Series[], start: Field): Field {
  const channels = all.filter(({ isSteady }) => !isSteady);
  if (channels.length === 0) return start;
  const cost = costIn(channels);
  const plain = searchField(channels, cost, CODINGS, start.valueShift);
  let best = cheapest([withGain(channels, plain, 6), start], cost);
  // A table need not have one ratio throughout.
  for (let code = 1; code < best.gainFactors.length; code++) {
    const current = best;
    const others = RATIOS.map((ratio) => withStep(current, code, ratio));
    best = cheapest([current, ...others], (one) => cost(one) + (one === current ? 0 : 0.002));
  }
  return best;
}

/** Among readings that are equally smooth, the likelier is near zero, of a usual width, and simple. */
function oddity({ words }: Series, field: Field): number {
  const level = Math.abs(mean(Float64Array.from(words.subarray(0, 32)).map(valueOfWord(field))));
  const isUsual = USUAL_VALUE_BITS.includes(field.valueBits);
  return (
    0.002 * Math.log2(100 + level) +
    (isUsual ? 0 : 0.008) +
    0.01 * field.valueShift +
    0.002 * field.gainBits
  );
}

/** Runs of changing bits beside the value, or at either end of what was taken for it. */
function gainPlaces(channels: readonly Series[], plain: Field): Field[] {
  const changing = changingBits(channels);
  const placesBeside = (low: number, top: number): Field[] =>
    changing.flatMap((gainShift) =>
      range(1, 4).flatMap((gainBits) => {
        const end = gainShift + gainBits;
        const isAbove = gainShift >= top - 4;
        if (!changing.includes(end - 1) || (!isAbove && end > low + 4)) return [];
        const [from, to] = isAbove
          ? [low, 1 + Math.max(0, ...changing.filter((bit) => bit < Math.min(top, gainShift)))]
          : [changing.find((bit) => bit >= Math.max(low, end)) ?? top, top];
        if (to - from < LEAST_VALUE_BITS) return [];
        return [{ ...plainField(from, to, plain.coding), gainShift, gainBits }];
      }),
    );
  // Where the range changes all the time, the value's lower bits pass for noise.
  const places = [
    ...placesBeside(plain.valueShift, topOf(plain)),
    ...placesBeside(changing[0], 1 + changing[changing.length - 1]),
  ];
  return [...new Map(places.map((place) => [JSON.stringify(place), place])).values()];
}

function withFactors(field: Field, factors: readonly number[]): Field {
  const least = Math.min(...factors);
  const gainFactors = factors.map((factor) => Math.min(MOST_FACTOR, Math.round(factor / least)));
  return { ...field, gainFactors };
}

function withRatio(field: Field, ratio: number): Field {
  return withFactors(
    field,
    range(0, 2 ** field.gainBits - 1).map((code) => ratio ** code),
  );
}

/** Changes the ratio between one code's factor and that of the code before. */
function withStep(field: Field, code: number, ratio: number): Field {
  const factors = field.gainFactors;
  const old = factors[code] / factors[code - 1];
  const change = (old > 1 ? ratio : 1 / ratio) / old;
  return withFactors(
    field,
    factors.map((factor, at) => (at < code ? factor : factor * change)),
  );
}
