import type { CommandResult } from '#commands/index';
import type { CatalogueColumn } from '#core/catalogue-column';
import { verbatim } from '#core/text';
import { call } from '#page/api/client';
import { live } from '#page/api/live.svelte';
import { mainCluster, usualRange } from '#page/plots/map/index';
import { colours, Draft, figureState, selection } from '#page/state/index';
import { isSteep } from '#studies/catalogue/figures/section-layers';
import { nthColour, type Group } from '#studies/catalogue/figures/group';
import { words } from '#studies/catalogue/figures/messages';
import { largestFirst } from '#studies/catalogue/method/catalogue-event';
import { fitDip } from '#studies/catalogue/method/dip';
import { filterTest, maxMagnitudeOf, selectEvents } from '#studies/catalogue/method/filter';
import { narrowProjection, projectOnto, type Section } from '#studies/catalogue/method/section';
import { summariseInView } from '#studies/catalogue/method/view';
import { keptChoices } from './choices.svelte';

type Listing = CommandResult<'catalogue.events'>;
export type Drawing = 'area' | 'section' | 'dip';

/** The catalogue, and all that follows from the user's choices. Make it while a component initialises. */
export class CatalogueDesk {
  readonly choices = keptChoices();
  readonly #setup = live('catalogue.setup', () => ({}));
  readonly #network = live('location.setup', () => ({}));
  readonly #liveVersion = live('catalogue.version', () => ({}));
  readonly #version = $derived(this.#liveVersion.value);
  listing = $state.raw<Listing>();
  drawing = $state<Drawing | null>(null);

  readonly zones = $derived(this.#setup.value?.zones ?? []);
  readonly sections = $derived(this.#setup.value?.sections ?? []);
  readonly stations = $derived(this.#network.value?.stations ?? []);
  readonly strata = $derived(this.#network.value?.model?.layers);
  readonly all = $derived(this.listing?.events ?? []);
  readonly columns = $derived(this.listing?.columns ?? []);
  /** Those of the campaign's list, then any others that its events came with. */
  readonly types = $derived.by(() => {
    const listed = new Map((this.#setup.value?.types ?? []).map((type) => [type.id, type]));
    for (const { type: id } of this.all)
      if (id !== null && !listed.has(id)) listed.set(id, { id, description: '' });
    return [...listed.values()];
  });

  /** In order of time. */
  readonly selected = $derived(selectEvents(this.all, this.choices.filter));
  readonly event = $derived(this.all.find(({ id }) => id === selection.eventId));
  readonly zone = $derived(this.zones.find(({ id }) => id === this.choices.stored.value.zoneId));
  readonly zoneGroups = $derived(
    this.zones.map(({ name, filter }, index): Group => ({
      label: verbatim(name),
      colour: nthColour(index),
      events: selectEvents(this.selected, filter),
      polygon: filter.polygon,
      maxMagnitude: maxMagnitudeOf(filter, this.choices.filter),
    })),
  );
  readonly whole = $derived<Group>({
    label: this.zone ? verbatim(this.zone.name) : words.allEvents,
    colour: colours().series[0],
    events: this.selected,
    polygon: this.choices.filter.polygon,
    maxMagnitude: this.choices.filter.maxMagnitude,
  });
  readonly summary = $derived(summariseInView(this.selected, this.choices.stored.value));
  readonly isSplit = $derived(this.choices.isSplit && this.zones.length > 0 && !this.zone);
  readonly groups = $derived(this.isSplit ? this.zoneGroups : [this.whole]);

  // Maps draw the largest first, and their sort costs nothing if it finds them so.
  readonly #bySize = $derived(largestFirst(this.all));
  readonly mapped = $derived(selectEvents(this.#bySize, this.choices.filter));
  /** Of the whole catalogue, so that neither colours nor the view jump with a filter. */
  readonly depthRangeKm = $derived(usualRange(this.all.map(({ depthKm }) => depthKm)));
  readonly framed = $derived(mainCluster(this.all));
  readonly #isSteep = $derived(isSteep(this.framed));
  readonly isBeside = $derived(this.choices.isBeside ?? this.#isSteep);

  readonly #draft = new Draft<Section | undefined>(
    () => this.sections.find(({ id }) => id === this.choices.sectionId) ?? this.sections[0],
    { isLoading: () => this.#setup.isLoading },
  );
  readonly section = $derived(this.#draft.value);
  // As text, so that drawing a line on the section does not fit it again.
  readonly #swath = $derived(
    this.section && JSON.stringify({ ...this.section, name: '', drawn: undefined }),
  );
  readonly #inSwath = $derived.by(() => {
    if (!this.#swath) return undefined;
    const swath = JSON.parse(this.#swath);
    return { bySize: projectOnto(swath, this.#bySize), byTime: projectOnto(swath, this.all) };
  });
  readonly projection = $derived(
    this.#inSwath && narrowProjection(this.#inSwath.bySize, filterTest(this.choices.filter)),
  );
  /** In order of time, as the command line and the report take them, so that all three agree. */
  readonly fit = $derived.by(() => {
    if (!this.#inSwath) return undefined;
    const inside = narrowProjection(this.#inSwath.byTime, filterTest(this.choices.filter));
    return fitDip(inside.alongKm, inside.depthKm);
  });

  constructor() {
    // The section that shows, which may be the first by default and not by choice.
    figureState(
      'catalogue.choices.sectionId',
      () => this.section?.id ?? null,
      (id) => (this.choices.sectionId = id),
    );
    $effect(() => {
      const { value, isLoading } = this.#setup;
      if (value && !isLoading) this.choices.stored.follow(value.view);
    });
    $effect(() => {
      if (this.#version === undefined) return;
      const control = new AbortController();
      call('catalogue.events', {}, control).then(
        (listing) => (this.listing = listing),
        (error) => control.signal.aborted || Promise.reject(error),
      );
      return () => control.abort();
    });
  }

  column(id: string): CatalogueColumn {
    const named = (wanted: string): CatalogueColumn | undefined =>
      this.columns.find((one) => one.id === wanted);
    return named(id) ?? named('depth_km')!;
  }

  /** For the middle of a drag: `dropSection` must follow. */
  dragSection(section: Section): void {
    this.#draft.preview(section);
  }

  async dropSection(): Promise<void> {
    if (this.#draft.isAhead && this.section) await this.saveSection(this.section);
  }

  /** A section with an empty id is a new one. */
  saveSection(section: Section): Promise<void> {
    const input = { ...section, id: section.id || undefined };
    return this.#draft.save(section, async () => {
      this.choices.sectionId = await call('sections.save', input);
    });
  }

  /** A, B and so on, and numbers after Z. */
  freeSectionName(): string {
    const letters = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
    const isFree = (name: string): boolean => !this.sections.some((one) => one.name === name);
    return letters.find(isFree) ?? String(this.sections.length + 1);
  }
}
