import type { SeismicEvent } from '#core/event';
import { bareOrigin, type Origin } from '#core/origin';
import type { Reading } from '#core/reading';
import { LIMITS } from '../bulletin/fields';
import { finishBulletin, type Bulletin } from '../bulletin/finish';
import { problems } from '../bulletin/messages';
import { hypocentreOf, known, timeOf, wordsOf } from '../bulletin/words';
import { CardReader } from '../hypo71/card';
import type { ReadChoices } from '../text/options';
import type { Source } from '../text/source';
import { PickReader, publicIdOf } from './picks';

const OPENING = /^NLLOC\s+"[^"\n]*"\s+"(\w+)"/im;

/** One event: the words of each line in capitals, by the line's first word. */
type Block = { id: string; lines: Map<string, string[]>; readings: Reading[] };

export function isNonLinLocResults(head: string): boolean {
  return OPENING.test(head);
}

/** A `.hyp` file, of one event or a summary of many. Its origin is the one on the GEOGRAPHIC line. */
export function readNonLinLocResults(source: Source, choices: ReadChoices = {}): Bulletin {
  const cards = new CardReader(source, choices);
  const picks = new PickReader(cards);
  const events: SeismicEvent[] = [];
  let open: Block | undefined;
  let isInPhases = false;
  const close = (): void => {
    if (open) events.push(eventOf(cards, open));
    [open, isInPhases] = [undefined, false];
  };
  while (cards.nextFilled()) {
    const [key, ...words] = wordsOf(cards.card.toUpperCase());
    if (key === 'NLLOC') {
      close();
      open = { id: String(events.length + 1), lines: new Map(), readings: [] };
      const status = OPENING.exec(cards.card)?.[1].toUpperCase() ?? 'LOCATED';
      if (status !== 'LOCATED') cards.warn(problems.notAccepted(status));
    } else if (!open) {
      if (key === 'GEOGRAPHIC') cards.warn(problems.noHeader);
    } else if (key === 'END_NLLOC') close();
    else if (key === 'PHASE' || key === 'END_PHASE') isInPhases = key === 'PHASE';
    else if (isInPhases) open.readings.push(...picks.read());
    else if (key === 'PUBLIC_ID') open.id = publicIdOf(cards.card) ?? open.id;
    else if (/^[A-Z]/.test(key)) open.lines.set(key, words);
  }
  if (open) cards.warn(problems.cut);
  close();
  const sound = events.filter(({ origin, readings }) => origin || readings.length > 0);
  return finishBulletin(source.name, sound, picks.warnings());
}

/** The word after a label on a line. */
function valueOf({ lines }: Block, key: string, label: string): string | undefined {
  const words = lines.get(key) ?? [];
  return words.includes(label) ? words[words.indexOf(label) + 1] : undefined;
}

function eventOf(cards: CardReader, block: Block): SeismicEvent {
  const [ML, Mc] = ['MAMP', 'MDUR'].map(
    (label) => known(valueOf(block, 'QUALITY', label), LIMITS.givenMagnitude) ?? undefined,
  );
  const origin = cards.salvage(() => originOf(cards, block));
  return { id: block.id, readings: block.readings, origin, magnitudes: { ML, Mc } };
}

function originOf(cards: CardReader, block: Block): Origin | undefined {
  const place = block.lines.get('GEOGRAPHIC');
  const transform = block.lines.get('TRANSFORM')?.[0];
  if (!place || transform === 'NONE') {
    cards.warn(place ? problems.notGeographic : problems.partialOrigin);
    return undefined;
  }
  const position = ['LAT', 'LONG', 'DEPTH'].map((name) => valueOf(block, 'GEOGRAPHIC', name) ?? '');
  const number = (key: string, label: string): number | null => known(valueOf(block, key, label));
  return {
    ...bareOrigin(hypocentreOf(cards, timeOf(cards, place.slice(1, 7)), position)),
    rmsS: number('QUALITY', 'RMS'),
    gapDeg: known(valueOf(block, 'QUALITY', 'GAP'), LIMITS.gap),
    // On the whole globe, versions differ over km and degrees.
    nearestKm: transform === 'GLOBAL' ? null : number('QUALITY', 'DIST'),
    phases: number('QML_ORIGINQUALITY', 'USEDPHCT') ?? number('QUALITY', 'NPHS'),
    erhKm: number('QML_ORIGINUNCERTAINTY', 'MAXHORUNC') || null,
    erzKm: Math.sqrt(number('STATISTICS', 'ZZ') ?? 0) || null,
  };
}
