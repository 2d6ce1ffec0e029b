import type { CardReader } from './card';
import { problems } from './messages';

const [FIRST_COLUMN, LAST_COLUMN] = [24, 27];
const HEIGHT_AND_DELAY = /^( *-?\d{2,4})(?![\d.,]) {0,4}([+-]?\d*\.\d+)?/;

/**
 * A height typed too far to the right, which by its columns would lose its last digits to the
 * delay. Null for a station card that keeps to its columns.
 */
export function spiltHeight(
  cards: CardReader,
  code: string,
): { heightM: number; pDelayS: number } | null {
  const [, height, delay = '0'] = HEIGHT_AND_DELAY.exec(cards.card.slice(FIRST_COLUMN - 1)) ?? [];
  const isSpilt =
    height?.length > LAST_COLUMN - FIRST_COLUMN + 1 && !cards.isBlank(LAST_COLUMN, LAST_COLUMN);
  if (!isSpilt) return null;
  cards.warn(problems.spiltHeight(code, Number(height)), FIRST_COLUMN);
  return { heightM: Number(height), pDelayS: Number(delay) };
}
