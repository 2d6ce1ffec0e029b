import type { SeismicEvent } from '#core/event';
import { formatIso } from '#core/time';
import { finishBulletin, type Bulletin } from '../bulletin/finish';
import { problems } from '../bulletin/messages';
import { NORDIC_HEADER } from '../bulletin/recognise';
import { CardReader } from '../hypo71/card';
import type { ReadChoices } from '../text/options';
import type { Source } from '../text/source';
import { addMagnitudes, readHeader, refineOrigin, withErrors, type Header } from './header-lines';
import { ID_COMMENT, unescapeId } from './id-comment';
import { HEADER, KEPT_LINES, LINE_WIDTH, NEW_LAYOUT, OLD_LAYOUT, type Layout } from './layouts';
import { addPhaseLine, layoutOfLine } from './phase-lines';

/** A line that is neither blank nor a type 1 line. A compact file has none. */
const NOT_COMPACT = /^(?!.{79}1)(?!```).*\S|\S[^\S\n]*\n[^\S\n]*\n\s*\S/m;

/** The event whose lines are being read. */
type Open = Header & {
  /** Date, time and agency, by which a later type 1 line is known to add magnitudes. */
  signature: string;
  layout?: Layout;
  kept: string[];
  /** The E and H lines that belong to the preferred origin are the first of their types. */
  seenTypes: Set<string>;
};

/** S-files, one or many end to end, in the old layout or the new; and compact lists of headers. */
export function readNordic(source: Source, choices: ReadChoices = {}): Bulletin {
  const cards = new CardReader(source, choices);
  const isCompact = !cards.holds(NOT_COMPACT);
  const events: SeismicEvent[] = [];
  let open: Open | 'spoilt' | undefined;
  let otherOrigins = 0;
  const close = (): void => {
    if (typeof open === 'object') events.push(finished(open));
    open = undefined;
  };
  while (cards.next()) {
    const type = cards.text(LINE_WIDTH);
    const isHeader = type === '1' || (type === '' && NORDIC_HEADER.test(cards.card));
    const isAmongPhases =
      typeof open === 'object' && (open.layout || open.event.readings.length > 0);
    if (cards.isBlank()) close();
    // Without its last column, a line among the headers could be of any type.
    else if (cards.isCutShort(LINE_WIDTH) && open && !isAmongPhases) cards.warn(problems.cutLine);
    else if (isHeader) {
      const current = typeof open === 'object' ? open : undefined;
      if (current?.signature === signatureOf(cards) && current.event.readings.length === 0) {
        cards.salvage(() => addMagnitudes(cards, current.event.magnitudes!));
      } else if (current && !isCompact && current.event.readings.length === 0) {
        if (!cards.isBlank(...HEADER.latitude)) otherOrigins++;
        current.kept.push(cards.card);
      } else {
        close();
        const header = cards.salvage(() => readHeader(cards));
        open = header
          ? { ...header, signature: signatureOf(cards), kept: [], seenTypes: new Set() }
          : 'spoilt';
      }
    } else if (typeof open === 'object') {
      const current = open;
      cards.salvage(() => readLine(cards, type, current));
    } else if (!open && !/^\s*#/.test(cards.card)) {
      cards.warn(problems.noHeader);
      open = 'spoilt';
    }
  }
  if (typeof open === 'object' && !isCompact && !cards.holds(/\n$/)) cards.warn(problems.cut);
  close();
  const remarks = otherOrigins > 0 ? [problems.otherOrigins(otherOrigins)] : [];
  return finishBulletin(source.name, events, [...cards.warnings, ...remarks]);
}

function signatureOf({ card }: CardReader): string {
  return (
    card.slice(1, 10) +
    card.slice(11, HEADER.second[1]) +
    card.slice(HEADER.agency[0] - 1, HEADER.agency[1])
  );
}

function readLine(cards: CardReader, type: string, open: Open): void {
  const { event, seenTypes } = open;
  const isFirst = !seenTypes.has(type);
  seenTypes.add(type);
  if (/^ STAT (SP|COM)/.test(cards.card)) {
    open.layout = cards.card.includes('COM NTLO') ? NEW_LAYOUT : OLD_LAYOUT;
  } else if (type === '' || type === '4') {
    addPhaseLine(cards, open.layout ?? layoutOfLine(cards.card), open.timeUs, event.readings);
  } else if (type === 'H' && isFirst) refineOrigin(cards, event);
  else if (type === 'E' && isFirst && event.origin) event.origin = withErrors(cards, event.origin);
  else if (cards.card.startsWith(ID_COMMENT))
    event.id = unescapeId(cards.text(ID_COMMENT.length + 1, LINE_WIDTH - 1));
  else if (type !== 'E' && type !== 'H') {
    if (type === 'I') event.id ||= cards.text(61, 74);
    open.kept.push(cards.card);
  }
}

function finished({ event, timeUs, kept }: Open): SeismicEvent {
  const lines = kept.map((line) => line.slice(0, LINE_WIDTH)).join('\n');
  return {
    ...event,
    id: event.id || formatIso(timeUs, 6).replace(/\D/g, '').slice(0, 14),
    extra: { ...event.extra, ...(lines && { [KEPT_LINES]: lines }) },
  };
}
