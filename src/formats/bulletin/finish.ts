import type { SeismicEvent } from '#core/event';
import { InputError, type Problem } from '#core/problem';
import { sum } from '#core/statistics';
import { withoutGaps } from '../table/kinds/common';
import { problems } from './messages';
import { switchOffOvertaken } from './readings';

export type Bulletin = Readonly<{ events: SeismicEvent[]; warnings: Problem[] }>;

/** What every reader of events does last: distinct ids, first arrivals, and the closing remarks. */
export function finishBulletin(file: string, found: SeismicEvent[], said: Problem[]): Bulletin {
  if (found.length === 0) {
    const cause = said.find(({ place }) => place?.line) ?? problems.noEvents;
    throw new InputError({ place: { file }, ...cause });
  }
  const uses = new Map<string, number>();
  const events = found.map((event) => {
    let { id } = event;
    while (uses.has(id)) {
      const count = uses.get(id)! + 1;
      uses.set(id, count);
      id = `${id}-${count}`;
    }
    uses.set(id, 1);
    const [magnitudes, holds, extra] = [event.magnitudes, event.holds, event.extra].map(
      unlessEmpty,
    );
    const readings = event.readings.map(withoutGaps);
    return withoutGaps({ ...event, id, readings, magnitudes, holds, extra }) as SeismicEvent;
  });
  const overtaken = sum(events.map(({ readings }) => switchOffOvertaken(readings)));
  const others = sum(
    events.map(({ readings }) => readings.filter(({ phase }) => phase === 'other').length),
  );
  const remarks = [
    ...(overtaken > 0 ? [problems.overtaken(overtaken)] : []),
    ...(others > 0 ? [problems.otherPhases(others)] : []),
  ];
  return { events, warnings: [...said, ...remarks].map((one) => ({ place: { file }, ...one })) };
}

function unlessEmpty(value: object | undefined): object | undefined {
  const kept = value && withoutGaps(value);
  return kept && Object.keys(kept).length > 0 ? kept : undefined;
}
