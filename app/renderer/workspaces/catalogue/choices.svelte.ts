import { figureState, kept } from '#page/state/index';
import type { Filter } from '#studies/catalogue/method/filter';
import { StoredView } from './stored-view.svelte';

export const VIEWS = ['map', 'statistics', 'time', 'contours'] as const;

/** What the user has chosen to look at. What decides a number is `stored` in the campaign. */
export class Choices {
  view = $state<(typeof VIEWS)[number]>('map');
  sectionId = $state<string | null>(null);
  isSplit = $state(true);
  stretch = $state(1);
  /** Whether the section stands beside the map; null leaves it to the catalogue's shape. */
  isBeside = $state<boolean | null>(null);
  hasBalls = $state(false);
  columnId = $state('depth_km');

  readonly stored = new StoredView();

  get filter(): Filter {
    return this.stored.value.filter;
  }

  /** An absent value removes that limit. */
  limit(change: { [Key in keyof Filter]: Filter[Key] | null }, { isDragging = false } = {}): void {
    const entries = Object.entries({ ...this.filter, ...change });
    const filter = Object.fromEntries(entries.filter(([, value]) => (value ?? null) !== null));
    this.stored.change({ filter }, { isDragging });
  }

  clear(): void {
    this.stored.change({ filter: {}, zoneId: null });
  }
}

/** They outlast a visit to another workspace, but not a change of campaign. */
export function keptChoices(): Choices {
  const choices = kept('catalogue.choices', new Choices()).value;
  const { stored } = choices;
  figureState(
    'catalogue.view',
    () => stored.value,
    (view) => stored.pin(view),
  );
  // Apart from the rest, so that it follows the zone through a merge.
  figureState(
    'catalogue.zoneId',
    () => stored.value.zoneId,
    (zoneId) => stored.pin({ zoneId }),
  );
  return choices;
}
