import { InputError, type Problem } from '#core/problem';
import type { Text } from '#core/text';
import { toCalendar, type TimeUs } from '#core/time';
import { DEFAULT_FIRST_YEAR } from '../text/options';
import { plainLetters } from '../text/plain-letters';
import type { Written } from '../text/source';
import { losses, problems } from './messages';

/** Gathers cards, and counts what they could not hold. They are ASCII, as columns count bytes. */
export class CardWriter {
  private readonly cards: string[] = [];
  private readonly lost = new Map<Text, number>();

  add(...fields: string[]): void {
    const card = fields.join('').trimEnd();
    const plain = plainLetters(card);
    if (plain !== card) this.lose(losses.letters);
    this.cards.push(plain);
  }

  lose(what: Text, count = 1): void {
    if (count > 0) this.lost.set(what, (this.lost.get(what) ?? 0) + count);
  }

  /** YYMMDD. */
  date(timeUs: TimeUs): string {
    const { year, month, day } = toCalendar(timeUs);
    if (year < DEFAULT_FIRST_YEAR || year > DEFAULT_FIRST_YEAR + 99) this.lose(losses.century);
    return [year % 100, month, day].map(twoDigits).join('');
  }

  finish(): Written {
    const warnings: Problem[] = [...this.lost].map(([what, count]) => problems.lost(what, count));
    return { content: `${this.cards.join('\n')}\n`, warnings };
  }
}

export function twoDigits(value: number): string {
  return String(value).padStart(2, '0');
}

/** A number that fills a field, giving up decimals as it must; null if it cannot fit at all. */
export function fitted(value: number, width: number, decimals: number): string | null {
  for (let kept = decimals; kept >= 0; kept--) {
    const written = value.toFixed(kept) + (kept === 0 && decimals > 0 ? '.' : '');
    const short = written.length > width ? written.replace(/^(-?)0\./, '$1.') : written;
    if (short.length <= width) return short.padStart(width);
  }
  return null;
}

/** As `fitted`, for a value without which the file would be wrong. */
export function field(value: number, width: number, decimals = 0): string {
  const written = fitted(value, width, decimals);
  if (written === null) throw new InputError(problems.tooWide(value, width));
  return written;
}

/** Unsigned degrees, and minutes to a hundredth. */
export function degreesAndMinutes(angleDeg: number): [degrees: number, minutes: number] {
  const hundredths = Math.round(Math.abs(angleDeg) * 6000);
  return [Math.floor(hundredths / 6000), (hundredths % 6000) / 100];
}
