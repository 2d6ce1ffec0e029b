import type { Problem } from '#core/problem';
import type { ReadChoices } from './options';

const ROW_FAULT =
  /^(not-(number|name|choice|latitude|longitude|time|phase|weight-code)|out-of-range|empty-cell|too-many-cells|misaligned|open-quote|truncated|partial-origin|event-twice|no-event-id)$/;

/**
 * The choices with which a user can answer a problem. Its text names none of them: the window adds
 * its control, and the terminal its flag.
 */
export function choicesFor({ code }: Problem): (keyof ReadChoices)[] {
  if (code === 'short-year') return ['firstYear', 'dateOrder'];
  if (code === 'ambiguous-date') return ['dateOrder'];
  if (code === 'no-vs') return ['vpVs'];
  if (code === 'local-time' || code === 'local-time-read') return ['utcOffsetH'];
  return ROW_FAULT.test(code) ? ['skipBadRows'] : [];
}
