import { wordAt, type Packing } from '../words';
import { range, ranked, Series } from './smoothness';

export const MOST_CHANNELS = 12;
/** Words of every width fit in it without remainder. */
const UNIT_BYTES = 12;
const WINDOW_BYTES = 40 * UNIT_BYTES;

/** Short stretches from all over the dump, on which readings are tried. */
export class Windows {
  private readonly bytes: number;
  private readonly chosen: { origin: number; skipBytes: number }[];

  /** Each origin starts `lengthBytes` of samples. Half of those chosen are the liveliest. */
  constructor(
    private readonly dump: Uint8Array,
    origins: readonly number[],
    lengthBytes: number,
    totalBytes: number,
  ) {
    this.bytes = Math.min(WINDOW_BYTES, lengthBytes - (lengthBytes % UNIT_BYTES) || lengthBytes);
    const all = origins.flatMap((origin) =>
      range(0, Math.floor(lengthBytes / this.bytes) - 1).map((at) => ({
        origin,
        skipBytes: at * this.bytes,
      })),
    );
    const half = Math.ceil(totalBytes / this.bytes / 2);
    const lively = ranked(
      spread(all, 20 * half),
      ({ origin, skipBytes }) =>
        -new Set(dump.subarray(origin + skipBytes).subarray(0, this.bytes)).size,
    );
    this.chosen = all.length <= 2 * half ? all : [...spread(all, half), ...lively.slice(0, half)];
  }

  /** The numbers of channels that leave each a few words in a window. */
  channelCounts({ wordBits }: Packing): number[] {
    return range(
      1,
      Math.max(1, Math.min(MOST_CHANNELS, Math.floor((8 * this.bytes) / wordBits / 4))),
    );
  }

  /** The words that start `phase` bytes after each origin, dealt to that many channels. */
  channels(packing: Packing, count: number, phase = 0): Series[] {
    const piece = Math.floor((8 * this.bytes) / packing.wordBits / count);
    return range(0, count - 1).map((channel) => {
      const words = new Int32Array(piece * this.chosen.length);
      this.chosen.forEach(({ origin, skipBytes }, index) => {
        const first = Math.floor((8 * skipBytes) / packing.wordBits / count) * count + channel;
        for (let frame = 0; frame < piece; frame++)
          words[index * piece + frame] = wordAt(
            this.dump,
            first + frame * count,
            packing,
            origin + phase,
          );
      });
      return new Series(words, packing.wordBits, piece);
    });
  }
}

/** At most that many, evenly apart. */
export function spread<Item>(items: readonly Item[], most: number): Item[] {
  const count = Math.min(most, items.length);
  return range(0, count - 1).map((at) => items[Math.floor(((at + 0.5) * items.length) / count)]);
}
