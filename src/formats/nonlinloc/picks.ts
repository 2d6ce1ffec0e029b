import type { SeismicEvent } from '#core/event';
import type { Problem } from '#core/problem';
import { UNUSED_WEIGHT_CODE, type Reading } from '#core/reading';
import { addSeconds } from '#core/time';
import { finishBulletin, type Bulletin } from '../bulletin/finish';
import { problems } from '../bulletin/messages';
import { channelId, codeOfWeight, namedReading, onsetOf, polarityOf } from '../bulletin/readings';
import { checked, isComment, known, numberOf, timeOf, wordsOf } from '../bulletin/words';
import { CardReader } from '../hypo71/card';
import type { ReadChoices } from '../text/options';
import type { Source } from '../text/source';

const PICK = /^\s*(\S+\s+){6}\d{8}\s+\d{1,4}\s+-?[\d.,]+\s+(GAU|BOX|FIX|NON)\s/i;
const LEAST_VALUES = 11;
/** NonLinLoc's users switch a reading off with an error such as 99999.9 s. */
const UNUSED_ERROR_S = 99;
const DAY_S = 86_400;

export const isNonLinLocPick = (line: string): boolean => PICK.test(line);

/** NLLOC_OBS: a pick on each line, and a blank line after each event. */
export function readNonLinLocPicks(source: Source, choices: ReadChoices = {}): Bulletin {
  const cards = new CardReader(source, choices);
  const picks = new PickReader(cards);
  const events: SeismicEvent[] = [];
  let open: SeismicEvent | undefined;
  let id: string | undefined;
  while (cards.next()) {
    if (cards.isBlank() || /^!END/i.test(cards.card)) open = undefined;
    else if (/^PUBLIC_ID/i.test(cards.card)) [open, id] = [undefined, publicIdOf(cards.card)];
    else if (!isComment(cards.card) && (events.length > 0 || /\d{8}/.test(cards.card))) {
      if (!open) events.push((open = { id: id ?? String(events.length + 1), readings: [] }));
      id = undefined;
      open.readings.push(...picks.read());
    }
  }
  const sound = events.filter(({ readings }) => readings.length > 0);
  return finishBulletin(source.name, sound, picks.warnings());
}

/** The telling end of the id on a PUBLIC_ID line. */
export function publicIdOf(line: string): string | undefined {
  const id = wordsOf(line)[1]?.split(/[/=]/).at(-1);
  return id && !/^none$/i.test(id) ? id : undefined;
}

/** Reads the lines of picks that phase files and results share. */
export class PickReader {
  private amplitudes = 0;

  constructor(private readonly cards: CardReader) {}

  /** The pick on the present line, with its coda. A faulty line is named and gives none. */
  read(): Reading[] {
    return this.cards.salvage(() => this.readings()) ?? [];
  }

  /** The format states no unit for its amplitudes, so they are only counted. */
  warnings(): Problem[] {
    const left = this.amplitudes > 0 ? [problems.otherAmplitudes(this.amplitudes)] : [];
    return [...this.cards.warnings, ...left];
  }

  private readings(): Reading[] {
    const { cards } = this;
    const [given, solved = []] = cards.card.split(/\s>\s/).map(wordsOf);
    if (given.length < LEAST_VALUES) cards.fail(problems.tooFewValues(LEAST_VALUES, 'NonLinLoc'));
    const [station, , component, onset, name, motion, date, clock, second] = given;
    const [error, coda, amplitude, , prior] = given.slice(10);
    const stamp = `${date} ${clock.padStart(4, '0')}`;
    const [, ...minute] =
      /^(\d{4})(\d\d)(\d\d) (\d\d)(\d\d)$/.exec(stamp) ??
      cards.fail(problems.badValue('date', stamp));
    const seconds = checked(cards, 'second', second, [-DAY_S, DAY_S]);
    const errorS = known(error, [0, Infinity]) ?? 0;
    const isUnused = errorS >= UNUSED_ERROR_S;
    const phase = name.length === 1 ? name.toUpperCase() : name;
    const channel = component.includes('?') ? '' : component;
    const reading: Reading = {
      ...namedReading(station, phase, addSeconds(timeOf(cards, [...minute, '0']), seconds)),
      weightCode: isUnused ? UNUSED_WEIGHT_CODE : codeOfWeight(known(prior) ?? 1),
      onset: onsetOf(onset),
      polarity: polarityOf(motion),
      uncertaintyS: (!isUnused && errorS) || undefined,
      channel: channelId(station, { network: '', location: '', channel }),
    };
    // After ">" come the computed time, the residual and the weight that the solution gave it.
    if (numberOf(solved[2]) === 0 && reading.weightCode < UNUSED_WEIGHT_CODE)
      reading.isExcluded = true;
    if (numberOf(amplitude) > 0) this.amplitudes++;
    const durationS = known(coda, [0, DAY_S]);
    if (!durationS || reading.phase !== 'P') return [reading];
    const endUs = addSeconds(reading.timeUs, durationS);
    return [reading, { station, phase: 'coda', timeUs: endUs, weightCode: 0 }];
  }
}
