import { InputError, type Problem } from '#core/problem';
import { checked, wordsOf } from '#formats/bulletin/words';
import { CardReader } from '#formats/hypo71/card';
import type { Source } from '#formats/text/source';
import {
  addRow,
  closePair,
  noDifferences,
  phaseOf,
  type DifferenceFile,
} from '../method/differences';
import { problems } from './messages';

const UNKNOWN_CORRECTION = -999;
const TIME_S = [-100_000, 100_000] as const;
const WEIGHT = [-100, 100] as const;
const CATALOGUE_LINE = /^[ \t]*[^\s#]+([ \t]+[-+\d.,e]+){3}[ \t]+[PS][ \t]*$/im;
const CORRELATION_LINE = /^[ \t]*[^\s#]+([ \t]+[-+\d.,e]+){2}[ \t]+[PS][ \t]*$/im;

type Open = Readonly<{ first: number; second: number; correctionS: number }>;

/**
 * hypoDD's dt.cc, "# id1 id2 otc" and then "station dt weight phase", where the difference of travel
 * times is dt − otc; or its dt.ct, "# id1 id2" and then "station t1 t2 weight phase".
 */
export function readDifferences(source: Source): { found: DifferenceFile; warnings: Problem[] } {
  const cards = new CardReader(source, {});
  const isCatalogue = startsAsCatalogue(new CardReader(source, {}));
  const list = noDifferences(isCatalogue ? 'catalogue' : 'correlation', source.name);
  const [labels, codes] = [new Map<string, number>(), new Map<string, number>()];
  let open: Open | undefined;
  let unknown = 0;

  const readPair = (): Open => {
    const words = wordsOf(cards.card.replace('#', ''));
    if (words.length < 2 || words.length > 3 || words[0] === words[1]) cards.fail(problems.badPair);
    const correctionS = checked(cards, 'otc', words[2] ?? '0', TIME_S);
    return { first: placeIn(labels, words[0]), second: placeIn(labels, words[1]), correctionS };
  };
  const readTime = (): void => {
    const words = wordsOf(cards.card);
    const wave = words[isCatalogue ? 4 : 3]?.toUpperCase();
    if (words.length !== (isCatalogue ? 5 : 4) || (wave !== 'P' && wave !== 'S'))
      return cards.fail(problems.badTime(`station ${isCatalogue ? 't1 t2' : 'dt'} weight phase`));
    const firstS = checked(cards, 'time', words[1], TIME_S);
    const lessS = isCatalogue ? checked(cards, 'time', words[2], TIME_S) : open!.correctionS;
    const weight = Math.abs(checked(cards, 'weight', words[words.length - 2], WEIGHT));
    const phase = phaseOf(placeIn(codes, words[0]), wave);
    if (weight > 0) addRow(list, phase, firstS - lessS, weight, isCatalogue ? firstS : undefined);
  };

  let hasBegun = false;
  while (cards.next()) {
    const line = cards.card.trimStart();
    if (line.startsWith('#')) {
      if (open) closePair(list, open.first, open.second);
      open = cards.salvage(readPair);
      hasBegun = true;
      if (open?.correctionS === UNKNOWN_CORRECTION) {
        open = undefined;
        unknown++;
      }
    } else if (line && open) cards.salvage(readTime);
    else if (line && !hasBegun) cards.warn(problems.badPair);
  }
  if (open) closePair(list, open.first, open.second);
  const place = { file: source.name };
  const skipped = unknown > 0 ? [{ ...problems.unknownCorrection(unknown), place }] : [];
  if (list.pairs.length === 0) throw new InputError(skipped[0] ?? problems.noPairs, place);
  return {
    found: { ...list, labels: [...labels.keys()], codes: [...codes.keys()] },
    warnings: [...cards.warnings, ...skipped],
  };
}

/** Most of the first lines decide, since one may be faulty. */
function startsAsCatalogue(cards: CardReader): boolean {
  let votes = 0;
  while (Math.abs(votes) < 10 && cards.next())
    votes += Number(CATALOGUE_LINE.test(cards.card)) - Number(CORRELATION_LINE.test(cards.card));
  return votes > 0;
}

function placeIn(names: Map<string, number>, name: string): number {
  if (!names.has(name)) names.set(name, names.size);
  return names.get(name)!;
}
