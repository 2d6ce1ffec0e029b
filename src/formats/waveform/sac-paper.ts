// How SAC's header says that a trace is of paper: KUSER0 is "paper", USER0 is its highest
// frequency, and each unsure stretch runs from a marker named "unsure" to the next, named "sure".
import { chunked } from '#core/lists';
import { ALL_TIME, type Paper } from '#core/paper';
import { spansBetween, spansWithin, type TimeSpan } from '#core/spans';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import { CODE_BYTES, FLOAT, UNSET } from './sac-header';

const [T0, USER0] = [10, 40];
/** Bytes from the start of the text. */
const [KT0, KUSER0] = [48, 136];
const MEDIUM = 'paper';
const LABELS = ['unsure', 'sure'];
export const MOST_SAC_STRETCHES = 5;

/** Numbers by their word, and texts by their byte. */
export type SacFields = Readonly<{
  numbers: Record<number, number | null>;
  texts: [offset: number, text: string][];
}>;

export function paperFields({ unsure, highestHz }: Paper, referenceUs: TimeUs): SacFields {
  const edgesUs = coarsened(unsure).flatMap(({ fromUs, toUs }) => [fromUs, toUs]);
  const markers = edgesUs.map((timeUs, at) => [T0 + at, secondsBetween(referenceUs, timeUs)]);
  return {
    numbers: { ...Object.fromEntries(markers), [USER0]: highestHz },
    texts: [
      [KUSER0, MEDIUM],
      ...edgesUs.map((_, at): [number, string] => [KT0 + at * CODE_BYTES, LABELS[at % 2]]),
    ],
  };
}

export function paperInHeader(
  numbers: readonly number[],
  words: string,
  referenceUs: TimeUs,
): Paper | undefined {
  const textAt = (offset: number): string =>
    words
      .slice(offset, offset + CODE_BYTES)
      .split('\0')[0]
      .trim();
  if (textAt(KUSER0) !== MEDIUM) return undefined;
  const markers = Array.from({ length: 2 * MOST_SAC_STRETCHES }, (_, at) =>
    textAt(KT0 + at * CODE_BYTES) === LABELS[at % 2] && numbers[T0 + at] !== UNSET
      ? addSeconds(referenceUs, numbers[T0 + at])
      : null,
  );
  const edgeUs = (word: number): TimeUs => addSeconds(referenceUs, numbers[word]);
  // A pick may have taken one marker of a pair, and the stretch then runs to the record's end.
  const unsure = chunked(markers, 2)
    .filter((pair) => pair.some((timeUs) => timeUs !== null))
    .map(([fromUs, toUs]) => ({
      fromUs: fromUs ?? edgeUs(FLOAT.B),
      toUs: toUs ?? edgeUs(FLOAT.E),
    }));
  const highestHz = numbers[USER0] > 0 ? Number(numbers[USER0].toPrecision(6)) : null;
  return { unsure: spansWithin(unsure, ALL_TIME), unseen: [], highestHz };
}

/** As many stretches as fit: all the rest is masked but for the longest sure runs between them. */
function coarsened(unsure: readonly TimeSpan[]): TimeSpan[] {
  if (unsure.length === 0) return [];
  const whole = { fromUs: unsure[0].fromUs, toUs: unsure.at(-1)!.toUs };
  const longest = spansBetween(unsure, whole)
    .sort((one, other) => other.toUs - other.fromUs - (one.toUs - one.fromUs))
    .slice(0, MOST_SAC_STRETCHES - 1);
  return spansBetween(longest, whole);
}
