import { InputError, type Place, type Problem } from '#core/problem';
import { fromCalendar, isCalendarDay, type TimeUs } from '#core/time';
import { decodeText } from '../text/decode';
import { DEFAULT_FIRST_YEAR, fullYear, type ReadOptions } from '../text/options';
import type { Source } from '../text/source';
import { titleLineCount } from '../text/title';
import { problems } from './messages';

const POWERS_OF_TEN = Array.from({ length: 12 }, (_, power) => 10 ** power);
const MAX_WARNINGS_OF_A_KIND = 100;
const [BLANK, POINT, COMMA, MINUS, PLUS, ZERO, TILDE] = [...' .,-+0~'].map((mark) =>
  mark.charCodeAt(0),
);

/**
 * Walks through a file of cards and reads the fields of the present one. Columns count from 1 and
 * include both ends, as in Lee and Lahr (1975).
 */
export class CardReader {
  card = '';
  line = 0;
  readonly warnings: Problem[] = [];
  readonly firstYear: number;
  private readonly content: string;
  private offset = 0;
  private lastDate = { written: '', midnightUs: 0 };
  private readonly counts = new Map<string, number>();

  constructor(
    private readonly source: Source,
    options: ReadOptions,
  ) {
    this.firstYear = options.firstYear ?? DEFAULT_FIRST_YEAR;
    this.content = decodeText(source, (found) => this.warnings.push(found))
      .normalize('NFC')
      .replaceAll('\u00a0', ' ');
  }

  /** Moves to the next card; false at the end of the file. */
  next(): boolean {
    const { content, offset } = this;
    if (offset >= content.length) return false;
    const end = content.indexOf('\n', offset);
    this.offset = end < 0 ? content.length : end + 1;
    this.card = content.slice(offset, end < 0 ? undefined : end);
    this.line++;
    return !this.card.startsWith('```') || this.next();
  }

  /** Before the first card is read: passes over a title, in a format that has none of its own. */
  skipTitle(): void {
    for (let count = titleLineCount(this.content); count > 0; count--) this.next();
  }

  /** Moves on to the next card that is not blank. */
  nextFilled(): boolean {
    while (this.next()) if (!this.isBlank()) return true;
    return false;
  }

  /** From 0 to 1. */
  shareRead(): number {
    return this.offset / this.content.length;
  }

  holds(pattern: RegExp): boolean {
    return pattern.test(this.content);
  }

  /** Whether the file ends within this card, before that column and with no line end. */
  isCutShort(column: number): boolean {
    const isLast = this.offset >= this.content.length && !this.content.endsWith('\n');
    return isLast && this.card.length < column;
  }

  text(from: number, to = from): string {
    return this.card.slice(from - 1, to).trim();
  }

  isBlank(from = 1, to = this.card.length): boolean {
    const end = Math.min(to, this.card.length);
    for (let index = from - 1; index < end; index++) {
      const code = this.card.charCodeAt(index);
      // Any other character may be a space of another kind.
      if (code !== BLANK) return (code < BLANK || code > TILDE) && this.text(from, to) === '';
    }
    return true;
  }

  /** As Fortran reads it: blank is zero, and without a point the last digits are decimals. */
  number(from: number, to: number, impliedDecimals = 0): number {
    const end = Math.min(to, this.card.length);
    let value = 0;
    let sign = 0;
    let decimals = -1;
    let lastDigit = 0;
    for (let index = from - 1; index < end; index++) {
      const code = this.card.charCodeAt(index);
      if (code === BLANK) continue;
      if (code >= ZERO && code <= ZERO + 9) {
        value = value * 10 + code - ZERO;
        lastDigit = index + 1;
        if (decimals >= 0) decimals++;
      } else if ((code === POINT || code === COMMA) && decimals < 0) decimals = 0;
      else if ((code === MINUS || code === PLUS) && !sign && !lastDigit && decimals < 0) {
        sign = code === MINUS ? -1 : 1;
      } else this.fail(problems.notNumber(this.text(from, to), from, to), index + 1);
    }
    if (value === 0) return 0;
    value = ((sign || 1) * value) / POWERS_OF_TEN[decimals < 0 ? impliedDecimals : decimals];
    if (decimals < 0 && impliedDecimals > 0 && lastDigit < to) {
      this.warn(problems.looseDigits(this.text(from, to), value), from);
    }
    return value;
  }

  /** Unsigned degrees, from a field of degrees and one of minutes. */
  angle(degrees: [number, number], minutes: [number, number], maxDeg: number): number {
    const minutesValue = this.number(...minutes, 2);
    const value = this.number(...degrees) + minutesValue / 60;
    if (value >= 0 && value <= maxDeg && minutesValue >= 0 && minutesValue <= 60) return value;
    return this.fail(problems.notAngle(this.text(degrees[0], minutes[1])), degrees[0]);
  }

  /** The midnight of the YYMMDD that begins in a column. */
  date(from: number): TimeUs {
    const written = this.card.slice(from - 1, from + 5);
    if (written && written === this.lastDate.written) return this.lastDate.midnightUs;
    const year = fullYear(this.number(from, from + 1), this.firstYear);
    const [month, day] = [this.number(from + 2, from + 3), this.number(from + 4, from + 5)];
    if (!isCalendarDay(year, month, day))
      this.fail(problems.notDate(this.text(from, from + 5)), from);
    const midnightUs = fromCalendar({ year, month, day, hour: 0, minute: 0, second: 0 });
    this.lastDate = { written, midnightUs };
    return midnightUs;
  }

  place(column?: number, line = this.line): Place {
    return { file: this.source.name, line, ...(column ? { column } : {}) };
  }

  fail(found: Problem, column?: number): never {
    throw new InputError(found, this.place(column));
  }

  warn(found: Problem, column?: number): void {
    const count = (this.counts.get(found.code) ?? 0) + 1;
    this.counts.set(found.code, count);
    if (count <= MAX_WARNINGS_OF_A_KIND)
      this.warnings.push({ place: this.place(column), ...found });
    if (count === MAX_WARNINGS_OF_A_KIND + 1)
      this.warnings.push({ ...problems.more, place: this.place() });
  }

  warnOnce(found: Problem): void {
    if (!this.counts.has(found.code)) this.warn(found);
  }

  /** Runs the reading of one card. If the card is faulty, that is said and the rest goes on. */
  salvage<Value>(read: () => Value): Value | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.warn(problems.cardSkipped(error.problem));
      return undefined;
    }
  }
}
