import { kept } from '#page/state/index';
import type { Filter } from '#studies/catalogue/method/filter';

export const VIEWS = ['map', 'statistics', 'time', 'contours'] as const;

/** What the user has chosen to look at. It is not part of the campaign. */
export class Choices {
  view = $state<(typeof VIEWS)[number]>('map');
  filter = $state.raw<Filter>({});
  /** The zone that the filter was taken from. */
  zoneId = $state<string | null>(null);
  sectionId = $state<string | null>(null);
  isSplit = $state(true);
  stretch = $state(1);
  columnId = $state('depth_km');
  /** Null has it estimated. */
  completeness = $state<number | null>(null);

  /** An absent value removes that limit. */
  limit(change: { [Key in keyof Filter]: Filter[Key] | null }): void {
    const entries = Object.entries({ ...this.filter, ...change });
    this.filter = Object.fromEntries(entries.filter(([, value]) => (value ?? null) !== null));
  }

  clear(): void {
    [this.filter, this.zoneId] = [{}, null];
  }
}

/** They outlast a visit to another workspace, but not a change of campaign. */
export function keptChoices(): Choices {
  return kept('catalogue.choices', new Choices()).value;
}
