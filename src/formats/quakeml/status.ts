import type { EventStatus } from '#core/event';
import { words, type Element } from '../text/xml-reader';
import { textElement } from '../text/xml-writer';

/** QuakeML judges origins. Of a whole event it can only say that there was none. */
export const FALSE_EVENT_TYPE = 'not existing';

const EVALUATIONS: Record<EventStatus, [mode: string, status: string]> = {
  automatic: ['automatic', 'preliminary'],
  confirmed: ['manual', 'confirmed'],
  rejected: ['manual', 'rejected'],
};

export function evaluationElements(status?: EventStatus): string[] {
  if (!status) return [];
  const [mode, said] = EVALUATIONS[status];
  return [textElement('evaluationMode', mode), textElement('evaluationStatus', said)];
}

/** A manual origin with no status has been seen by a person, and so counts as confirmed. */
export function statusIn(event: Element, origin?: Element): EventStatus | undefined {
  const [mode, status] = ['evaluationMode', 'evaluationStatus'].map((name) =>
    origin === undefined ? '' : words(origin, name),
  );
  if (words(event, 'type') === FALSE_EVENT_TYPE || status === 'rejected') return 'rejected';
  if (['confirmed', 'reviewed', 'final'].includes(status)) return 'confirmed';
  if (mode === 'manual') return status === 'preliminary' ? undefined : 'confirmed';
  return mode === 'automatic' ? 'automatic' : undefined;
}
