/** Loose patterns by which the kinds of card are told apart; the readers check the rest. */
export const STATION_CARD =
  /^ [ *](?! {4}).{4}[ \d]\d[ \d.,]{5}[NS ][ \d]{2}\d[ \d.,]{5}(?:[EWO ]|$)/im;
export const VARIABLE_STATION_CARD =
  /^(?! {4}).{4}[ *][ \d]\d.[ \d.,]{5}[NS ][ \d]{2}\d.[ \d.,]{5}/im;
export const PHASE_CARD =
  /^(?! {4})[^,;\t\n]{7}[ \d][^\d\n][ \d]{2}[ 01]\d[ 0-3]\d[ \d]{4}[ \d.,]{4}/m;
export const SUMMARY_CARD =
  /^[ \d]{3}\d{3} [ \d-]\d[ \d]\d[ \d.]{6}[ \d]{2}\d[-NS ][ \d.]{5}[ \d]{3}\d[-EW ][ \d.]{5}/m;

const DECK_OPENING = /^(HEAD\b(?![,;\t])|RESET TEST)/im;
/** The blank card that ends the stations, then a model card. */
const MODEL_OPENING = /^ *\n[ \d.,]{2,14} *$/m;

export type CardFile = 'deck' | 'phase-cards' | 'summary-cards';

/** Which kind of HYPO71 file begins with this text, if any. */
export function recogniseCards(head: string): CardFile | null {
  const hasStations = STATION_CARD.test(head) || VARIABLE_STATION_CARD.test(head);
  if (hasStations && (DECK_OPENING.test(head) || MODEL_OPENING.test(head))) return 'deck';
  if (PHASE_CARD.test(head)) return 'phase-cards';
  return SUMMARY_CARD.test(head) ? 'summary-cards' : null;
}
