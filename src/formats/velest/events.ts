import type { SeismicEvent } from '#core/event';
import { bareOrigin, type Origin } from '#core/origin';
import type { Problem } from '#core/problem';
import { UNUSED_WEIGHT_CODE, type Reading } from '#core/reading';
import { addSeconds } from '#core/time';
import { CardReader } from '../hypo71/card';
import type { ReadOptions } from '../text/options';
import type { Source } from '../text/source';
import { readAngle } from './angles';
import { problems } from './messages';
import { CNV_HEADER } from './recognise';

const END_OF_FILE = /^\s*9999\s*$/;
const NARROW_PICK = /^.{4}[PSM-][ \d][ \d.,-]{6}/i;
const WIDE_PICK = /^.{6}[PSM-][ \d][ \d.,-]{6}/i;
/** Phase, weight and seconds, after the station. */
const PICK_TAIL = 8;

/** A `.cnv` file. Events are numbered from 1; stations may have four columns, or six as in REAL. */
export function readCnv(
  source: Source,
  options: ReadOptions = {},
): { events: SeismicEvent[]; warnings: Problem[] } {
  const cards = new CardReader(source, options);
  cards.skipTitle();
  const events: (SeismicEvent & { origin: Origin })[] = [];
  while (cards.nextFilled()) {
    const event = events.at(-1);
    if (END_OF_FILE.test(cards.card)) continue;
    if (CNV_HEADER.test(cards.card)) events.push(readHeader(cards, String(events.length + 1)));
    else if (event && !/^[ \d]{6} /.test(cards.card))
      readPicks(cards, event.origin, event.readings);
    else cards.fail(problems.notHeader(cards.card.trim()));
  }
  if (events.length === 0) cards.fail(problems.empty);
  return { events, warnings: cards.warnings };
}

function readHeader(cards: CardReader, id: string): SeismicEvent & { origin: Origin } {
  const [hour, minute] = [cards.number(8, 9), cards.number(10, 11)];
  if (hour > 23 || minute > 60 || cards.card.length < 43)
    cards.fail(problems.notHeader(cards.card));
  const origin = bareOrigin({
    timeUs: addSeconds(cards.date(1), (hour * 60 + minute) * 60 + cards.number(13, 17, 2)),
    latitude: readAngle(cards, [19, 25, 4], 26, 'NS'),
    longitude: readAngle(cards, [28, 35, 4], 36, 'EW'),
    // VELEST reads these two a column to the right of where it writes them.
    depthKm: cards.number(37, 44, 2),
  });
  const M = cards.number(45, 51, 2);
  return { id, origin, readings: [], ...(M === 0 ? {} : { magnitudes: { M } }) };
}

function readPicks(cards: CardReader, origin: Origin, readings: Reading[]): void {
  const line = cards.card.trimEnd();
  const [pattern, nameWidth] =
    !NARROW_PICK.test(line) && WIDE_PICK.test(line) ? [WIDE_PICK, 6] : [NARROW_PICK, 4];
  for (let at = 0; at < line.length; at += nameWidth + PICK_TAIL) {
    const cell = line.slice(at, at + nameWidth + PICK_TAIL);
    const station = cell.slice(0, nameWidth).trim();
    const after = at + nameWidth;
    if (!station || !pattern.test(cell) || cards.isBlank(after + 3, after + PICK_TAIL))
      cards.fail(problems.notPick(cell), at + 1);
    const phase = cell[nameWidth].toUpperCase();
    if (phase !== 'P' && phase !== 'S') {
      cards.warn(problems.otherPhase(phase), after + 1);
      continue;
    }
    readings.push({
      station,
      phase,
      weightCode: Math.min(cards.number(after + 2, after + 2), UNUSED_WEIGHT_CODE),
      timeUs: addSeconds(origin.timeUs, cards.number(after + 3, after + PICK_TAIL, 2)),
    });
  }
}
