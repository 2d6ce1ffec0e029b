import { sum } from '#core/statistics';
import type { Field } from '../words';
import { cheapest, range, signalBits } from './smoothness';
import { MOST_CHANNELS } from './windows';

/** A block of `size` words holds `count` channels, one after another. */
type Dealing = Readonly<{ count: number; size: number }>;

const LEAST_FRAMES = 8;
const QUICK_WORDS = 16_384;

/** What reads as one channel may be several, each of which goes on in the next block. */
export function bestDealing(words: Int32Array, sizes: readonly number[], field: Field): Dealing {
  const dealings = sizes.flatMap((size) =>
    range(2, Math.min(MOST_CHANNELS, Math.floor(size / LEAST_FRAMES))).flatMap((count) =>
      size % count === 0 && size <= words.length ? { count, size } : [],
    ),
  );
  // Among many sizes, one would win by chance.
  const [mostWords, marginBits] = sizes.length > 1 ? [QUICK_WORDS, 40] : [Infinity, 0];
  const asOne = new Float64Array(words.length);
  if (dealings.length > 0) signalBits(words, words.length, field, asOne);
  const extraBits = ({ count, size }: Dealing): number => {
    if (count === 1) return 0;
    const blocks = Math.max(1, Math.floor(Math.min(words.length, mostWords) / size));
    const frames = size / count;
    const dealt = range(0, count - 1).map((channel) => {
      const own = new Int32Array(blocks * frames);
      for (let block = 0; block < blocks; block++)
        own.set(
          words.subarray(block * size + channel * frames).subarray(0, frames),
          block * frames,
        );
      return own.length * signalBits(own, own.length, field);
    });
    return (sum(dealt) - sum(asOne.subarray(0, blocks * size)) + marginBits) / (blocks * size);
  };
  return cheapest([{ count: 1, size: 0 }, ...dealings], extraBits);
}
