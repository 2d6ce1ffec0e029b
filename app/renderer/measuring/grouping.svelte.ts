import type { Grouping } from '#campaign/event-records/method/groups';
import { median } from '#core/statistics';
import { roundTime, type TimeUs } from '#core/time';
import { live } from '../api/live.svelte';
import { kept } from '../state/index';

/** How the user has chosen to part a study's results. Make it while a component initialises. */
export class GroupingChoice {
  readonly by = kept<Grouping['by']>('groups.by', 'station');
  readonly typedUs = kept<TimeUs | null>('groups.partedAtUs', null);
  private readonly zones = live('zones.list', () => (this.by.value === 'zone' ? {} : null));

  constructor(private readonly members: () => readonly { timeUs: TimeUs }[]) {}

  get atUs(): TimeUs {
    return (
      this.typedUs.value ?? roundTime(median(this.members().map(({ timeUs }) => timeUs)) || 0, 0)
    );
  }

  get value(): Grouping {
    const by = this.by.value;
    if (by === 'zone') return { by, zones: this.zones.value ?? [] };
    return by === 'date' ? { by, atUs: this.atUs } : { by };
  }
}
