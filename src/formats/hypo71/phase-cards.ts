import type { SeismicEvent } from '#core/event';
import type { Epicentre } from '#core/geodesy';
import type { Holds } from '#core/origin';
import { attempt, type Problem } from '#core/problem';
import { median } from '#core/statistics';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import type { ReadOptions } from '../text/options';
import type { Source } from '../text/source';
import { CardReader } from './card';
import { problems } from './messages';
import { readPhaseCard, type PhaseCard } from './phase-card';

export type CardEvents = Readonly<{
  /** Numbered from 1 in the order of the file; one that failed keeps its number. */
  events: SeismicEvent[];
  failed: { event: string; problem: Problem }[];
  warnings: Problem[];
}>;

/** What an instruction card takes from the rest of its deck. */
type DeckContext = Readonly<{ trialDepthKm: number; firstStation: Epicentre }>;

/** Readings further apart than this belong to different local earthquakes. */
const MAX_EVENT_SPAN_S = 600;
const INSTRUCTION_CARD = /^ {4}[ *]{0,13}(?:$|(?<=^.{17}))/;
/** A phase card, then a card that ends its event. */
const ENDED_EVENT = /^\S.*\n {17}[ \d]{0,2}\d/m;

/** Phase cards with no stations or model. With no instruction cards, gaps in time part events. */
export function readPhaseCards(source: Source, options: ReadOptions = {}): CardEvents {
  const cards = new CardReader(source, options);
  const failed: CardEvents['failed'] = [];
  return { events: [...eventsOnCards(cards, null, failed)], failed, warnings: cards.warnings };
}

/** Reads from the card after the present one to the end of the file, an event at a time. */
export function* eventsOnCards(
  cards: CardReader,
  deck: DeckContext | null,
  failed: CardEvents['failed'],
): Generator<SeismicEvent> {
  const isInstructed = deck !== null || cards.holds(ENDED_EVENT);
  let pending: PhaseCard[] = [];
  let hasCards = false;
  let count = 0;
  const close = (instruct?: (event: SeismicEvent, hourUs: TimeUs) => void): SeismicEvent[] => {
    const id = String(++count);
    const { value, problem } = attempt(() => {
      const kept = withoutStrays(cards, pending);
      if (kept.length === 0) cards.fail(problems.noReadings);
      const event: SeismicEvent = { id, readings: [] };
      for (const card of kept) for (const reading of card.readings) event.readings.push(reading);
      instruct?.(event, kept[0].hourUs);
      return event;
    });
    if (problem) failed.push({ event: id, problem });
    [pending, hasCards] = [[], false];
    return value ? [value] : [];
  };
  const readCard = (): PhaseCard => readPhaseCard(cards);

  while (cards.next()) {
    const isIndented = cards.isBlank(1, 1);
    if (isIndented && /^ (\*\*\*|\$\$\$)/.test(cards.card)) cards.fail(problems.secondDeck, 2);
    if (isIndented && (cards.isBlank() || INSTRUCTION_CARD.test(cards.card))) {
      if (!hasCards) continue;
      yield* close(
        isInstructed ? (event, hourUs) => instruct(cards, event, hourUs, deck) : undefined,
      );
    } else if (cards.isBlank(63, 65) || cards.text(63, 65) !== 'CAL') {
      const card = cards.salvage(readCard);
      if (!isInstructed && card && pending[0] && isFar(timeOf(card), timeOf(pending[0]))) {
        cards.warnOnce(problems.partedByTime(MAX_EVENT_SPAN_S / 60));
        yield* close();
      }
      if (card) pending.push(card);
      hasCards = true;
    }
  }
  if (hasCards && isInstructed) cards.warn(problems.noLastInstruction);
  if (hasCards) yield* close();
}

function timeOf({ readings, hourUs }: PhaseCard): TimeUs {
  return readings[0]?.timeUs ?? hourUs;
}

function isFar(oneUs: TimeUs, otherUs: TimeUs): boolean {
  return Math.abs(secondsBetween(oneUs, otherUs)) > MAX_EVENT_SPAN_S;
}

/** HYPO71 drops every card of another hour. Here only one that is far from the others goes. */
function withoutStrays(cards: CardReader, pending: PhaseCard[]): PhaseCard[] {
  if (pending.every(({ hourUs }) => hourUs === pending[0].hourUs)) return pending;
  // An odd count makes the median one of the cards, and the first card breaks a tie.
  const times = pending.map(timeOf);
  const middleUs = median(times.length % 2 ? times : [times[0], ...times]);
  return pending.filter((card) => {
    if (!isFar(timeOf(card), middleUs) || card.readings[0]?.isClockUntrusted) return true;
    cards.warn({ ...problems.wrongTime, place: cards.place(10, card.line) });
    return false;
  });
}

function instruct(
  cards: CardReader,
  event: SeismicEvent,
  hourUs: TimeUs,
  deck: DeckContext | null,
): void {
  const [sFlag, holdFlag, depthKm] = [
    cards.number(18, 18),
    cards.number(19, 19),
    cards.number(20, 24, 2),
  ];
  if (sFlag !== 1 && sFlag !== 6) {
    for (const reading of event.readings) {
      if (reading.phase !== 'S' || reading.isClockUntrusted) continue;
      reading.isExcluded = true;
      cards.warnOnce(problems.sIgnored);
    }
  }
  if (cards.text(6, 7) === '**') cards.warnOnce(problems.solvedAgain);
  if (holdFlag === 1) {
    const heldKm = depthKm || deck?.trialDepthKm;
    if (heldKm === undefined) cards.warn(problems.holdNeedsDeck, 19);
    else event.holds = { depthKm: heldKm };
  } else if (holdFlag === 9) {
    if (!cards.next() || cards.isBlank()) cards.fail(problems.noHypocentreCard);
    if (deck) event.holds = readHypocentreCard(cards, hourUs, deck.firstStation);
    else cards.warn(problems.holdNeedsDeck);
  }
}

/** The card has no hemispheres: they are those of the first station. */
function readHypocentreCard(cards: CardReader, hourUs: TimeUs, side: Epicentre): Holds {
  return {
    depthKm: cards.number(31, 35, 2),
    epicentre: {
      latitude: cards.angle([11, 15], [16, 20], 90) * (side.latitude < 0 ? -1 : 1),
      longitude: cards.angle([21, 25], [26, 30], 180) * (side.longitude < 0 ? -1 : 1),
    },
    timeUs: addSeconds(hourUs, cards.number(1, 5) * 60 + cards.number(6, 10, 2)),
  };
}
