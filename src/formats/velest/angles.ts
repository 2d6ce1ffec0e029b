import type { Epicentre } from '#core/geodesy';
import type { CardReader } from '../hypo71/card';
import { field } from '../hypo71/card-writer';
import { problems } from './messages';

/** Where a field stands, and its decimals if it is written without a point. */
export type Span = readonly [from: number, to: number, decimals?: number];

/** Unsigned degrees and a letter; `sides` names the positive one first. */
export function readAngle(
  cards: CardReader,
  degrees: Span,
  letterColumn: number,
  sides: 'NS' | 'EW',
): number {
  const value = cards.number(...degrees);
  const letter = cards.text(letterColumn);
  const side = letter ? sides.indexOf(letter.toUpperCase()) : -1;
  if (side < 0 || value < 0 || value > (sides === 'NS' ? 90 : 180))
    cards.fail(problems.notAngle(cards.text(degrees[0], letterColumn)), degrees[0]);
  if (letter === 's' || letter === 'e') cards.warnOnce(problems.smallLetter);
  return side === 0 || value === 0 ? value : -value;
}

export function writeEpicentre({ latitude, longitude }: Epicentre): string {
  const [northing, easting] = [field(Math.abs(latitude), 7, 4), field(Math.abs(longitude), 8, 4)];
  return `${northing}${latitude < 0 ? 'S' : 'N'} ${easting}${longitude < 0 ? 'W' : 'E'}`;
}
