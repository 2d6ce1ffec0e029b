import { InputError } from '#core/problem';
import { addSeconds, fromCalendar, isCalendarDay, toCalendar, type TimeUs } from '#core/time';
import { fullYear } from '../text/options';
import { problems } from './messages';

const FIELD = /([YMDhmsf])\1*|\s+|[^]/g;

/** Reads times that are written to a pattern, such as `YY DDD hh:mm:ss.ff`. */
export class StampReader {
  /** The step of its last digit. */
  readonly resolutionS: number;
  private readonly expression: RegExp;
  private readonly letters: string[] = [];
  private lastUs: TimeUs | null = null;

  /** `year` is that of the first stamp, for a pattern without one. */
  constructor(
    pattern: string,
    private year: number | null,
  ) {
    const parts = pattern.trim().match(FIELD) ?? [];
    const source = parts.map((part, at) => {
      if (/^\s/.test(part)) return '\\s+';
      if (part === '?') return '.';
      if (!/^[YMDhmsf]/.test(part)) return part.replace(/[^\p{L}\d]/u, '\\$&');
      this.letters.push(part[0]);
      const isApart = ![parts[at - 1], parts[at + 1]].some((near) =>
        /^[YMDhmsf?]/.test(near ?? ''),
      );
      return isApart ? `(\\d{1,${part.length}})` : `(\\d{${part.length}})`;
    });
    const isComplete = ['D', 'h', 'm'].every((letter) => this.letters.includes(letter));
    if (!isComplete || new Set(this.letters).size < this.letters.length)
      throw new InputError(problems.badPattern);
    if (!this.letters.includes('Y') && year === null) throw new InputError(problems.noYear);
    this.expression = new RegExp(`(?<![\\d.+-])${source.join('')}(?!\\d)`);
    const decimals = parts.find((part) => part[0] === 'f')?.length ?? 0;
    this.resolutionS = this.letters.includes('s') ? 10 ** -decimals : 60;
  }

  /**
   * The first stamp in the words and what else they hold. Its time is null if no such time exists.
   * A trial does not move the year on.
   */
  find(words: string, isTrial = false): { timeUs: TimeUs | null; rest: string } | null {
    const match = this.expression.exec(words);
    if (!match) return null;
    const rest = `${words.slice(0, match.index)} ${words.slice(match.index + match[0].length)}`;
    const fields = Object.fromEntries(this.letters.map((letter, at) => [letter, match[at + 1]]));
    const timeUs = this.timeOf(fields);
    if (timeUs !== null && !isTrial) [this.lastUs, this.year] = [timeUs, toCalendar(timeUs).year];
    return { timeUs, rest };
  }

  private timeOf({ Y, M, D, h, m, s = '0', f = '0' }: Record<string, string>): TimeUs | null {
    const [day, hour, minute, second] = [D, h, m, `${s}.${f}`].map(Number);
    const month = Number(M ?? 1);
    const isNewYear =
      month === 1 && day < 31 && this.lastUs && toCalendar(this.lastUs).month === 12;
    const written = Y?.length <= 2 ? fullYear(Number(Y)) : Number(Y);
    const year = Y === undefined ? this.year! + Number(!!isNewYear) : written;
    if (hour > 23 || minute > 59 || second >= 61 || year < 1800 || year > 2200) return null;
    const midnightUs = fromCalendar({ year, month, day, hour: 0, minute: 0, second: 0 });
    if (M ? !isCalendarDay(year, month, day) : toCalendar(midnightUs).year !== year) return null;
    return addSeconds(midnightUs, 3600 * hour + 60 * minute + second);
  }
}
