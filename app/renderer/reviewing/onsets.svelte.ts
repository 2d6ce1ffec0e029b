import type { EventReview } from '#campaign/location/event-review';
import { foldCode } from '#core/station';
import { call } from '../api/client';
import { words } from '../messages/review';
import { goTo, notify, selection } from '../state/index';

/** The reading, by its place in its event's list, whose onset Records is to show. */
export const wantedOnset = $state<{ of: { eventId: string; index: number } | null }>({ of: null });

/** The places of the readings in use, the largest residual first. */
export function worstFirst({ arrivals }: EventReview): number[] {
  return arrivals
    .filter(({ weight }) => weight > 0)
    .sort((one, other) => Math.abs(other.residualS) - Math.abs(one.residualS))
    .map(({ reading }) => reading);
}

/** From another workspace, which is left only if there is something to see. */
export async function goToOnset(
  { id: eventId, readings }: EventReview,
  index: number,
): Promise<void> {
  const { station } = readings[index];
  const [{ sensors }, { strips }] = await Promise.all([
    call('records.ofEvent', { eventId }),
    call('strips.ofEvent', { eventId }),
  ]);
  if (![...sensors, ...strips].some((one) => foldCode(one.station) === foldCode(station)))
    return notify(words.noRecord(station));
  [selection.eventId, wantedOnset.of] = [eventId, { eventId, index }];
  goTo('records', { view: 'event' });
}
