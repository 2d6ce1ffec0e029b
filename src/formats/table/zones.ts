import { inEnglish, splitWords } from './title-words';

/** Minutes ahead of UTC, or a local time that does not say how many. */
export type Zone = number | 'local';

const OFFSET = /(?:utc?|gmt|t\.?u\.?c?)[ _]?([+−–-]) ?(\d\d?)(?:([:.,]?)(\d\d?))? ?h?(?!\d)/i;
/** One abbreviation may stand for several zones, and for summer time or not, so none is looked up. */
const NAMED =
  /(?<![a-z])(local[ei]?|lokal|yerel|lt|hl[a-z]?|[ecmp][sd]t|ak[sd]t|[ce]es?t|[ahijk]st|nz[sd]t|a[ecw][sd]t|cls?t|cot|pet|ect|vet|brt|wib|wita?)(?![a-z])/i;
/** A header that has lost the sign of its offset, as in "hora_utc_6". */
const UNSIGNED = /(?:utc|gmt)[ _]?[1-9]\d?(?!\d)/i;
const UTC = /(?<![a-z])(utc?|gmt|tuc?)(?![a-z])/i;
const TIME_WORDS = /^(time|date|datetime|timestamp|hour|year|month|day|origin|arrival)$/;

/** For the title of a date or a time that is not UTC: its zone, and the title without it. */
export function zoneInTitle(title: string): { zone: Zone; rest: string } | undefined {
  const spaced = title.replace(/([a-z])(Local|UTC|GMT)/g, '$1 $2').replace(/^local(?=\w)/i, '$& ');
  const offset = OFFSET.exec(spaced);
  if (!offset && !NAMED.test(spaced) && !UNSIGNED.test(spaced)) return undefined;
  const rest = spaced
    .replace(OFFSET, '')
    .replace(UNSIGNED, '')
    .replace(/[([] ?(hora local|local time)/i, '(')
    .replace(new RegExp(NAMED, 'gi'), '')
    .replace(/[([][\s,]*[)\]]/g, '')
    .trim();
  if (!splitWords(rest).some((word) => TIME_WORDS.test(inEnglish(word)))) return undefined;
  if (!offset) return { zone: 'local', rest };
  const [, sign, hours, mark, part = '0'] = offset;
  const minutes = mark === '.' || mark === ',' ? minutesOfFraction(part) : Number(part);
  const sizeMin = 60 * Number(hours) + minutes;
  return { zone: sizeMin > 14 * 60 ? 'local' : sign === '+' ? sizeMin : -sizeMin, rest };
}

/** UTC+5.5 and UTC+5.30 are both India. */
function minutesOfFraction(digits: string): number {
  return /^(30|45)$/.test(digits) ? Number(digits) : 60 * Number(`0.${digits}`);
}

export function saysUtc(title: string): boolean {
  return UTC.test(title.replace(/([a-z])(UTC|GMT)/i, '$1 $2')) && !OFFSET.test(title);
}

/** Whether a title or a note says that times are not UTC. */
export function speaksOfLocalTime(written: string): boolean {
  return (
    /\b(local time|(horas?|tiempo|heures?|ora|horario) local)/i.test(written) ||
    Number(OFFSET.exec(written)?.[2]) > 0
  );
}
