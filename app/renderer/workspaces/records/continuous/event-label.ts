import { words } from '#page/messages/records/workspace';
import { formatNumber, t } from '#page/state/index';
import type { EventMark } from '../types';

export function eventLabel({ id, magnitude }: EventMark): string {
  return `${t(words.event)} ${id}${magnitude === null ? '' : `, M ${formatNumber(magnitude, 1)}`}`;
}
