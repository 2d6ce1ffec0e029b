import { onDestroy, untrack } from 'svelte';
import type { Text } from '#core/text';
import {
  MOST_PANELS,
  pageSchema,
  type Page,
  type Panel,
  type SavedFigure,
} from '#figures/print/setup';
import { beginWait } from '../../api/activity';
import { call } from '../../api/client';
import { live } from '../../api/live.svelte';
import { campaignVersion } from '../../api/version.svelte';
import { appearance, kept, t } from '../../state/index';
import { describeError } from '../../state/notices.svelte';
import type { Opened } from './opened.svelte';
import { Press, type DraftPanel, type Print } from './press';

const NAME_LENGTH = 90;

/** The figure that the dialog is making, and its latest print. Make it while a component initialises. */
export class Composer {
  /** Undefined until it is kept. */
  id = $state<string>();
  name = $state('');
  page: Page;
  panels = $state.raw<readonly DraftPanel[]>([]);
  /** The panel whose choices show. */
  chosen = $state(0);
  print = $state.raw<Print>();
  error = $state.raw<Text>();
  isDrawing = $state(true);
  /** What was kept draws otherwise than the window's figure did. */
  hasLostChoices = $state(false);

  readonly #kept = live('figures.list', () => ({}));
  readonly #campaign = live('campaign.current', () => ({}));
  readonly keptFigures = $derived(this.#kept.value ?? []);
  readonly #isMadeUp = $derived(this.#campaign.value?.isMadeUp ?? false);
  /** A new figure starts with the page of the last. */
  readonly #lastPage = kept<Partial<Page>>('figures.page', {});
  readonly #press = new Press();
  readonly #closing = new AbortController();
  #drawing: Promise<void> | null = null;
  #isDue = false;
  #usualName?: string;

  constructor(opened: Opened) {
    const usual = { language: appearance.language, ...this.#lastPage.value, columns: 1 };
    this.page = $state.raw(pageSchema.parse(usual));
    if ('figure' in opened) this.#load(opened.figure);
    else {
      this.name = this.#usualName = t(opened.panel.title).slice(0, NAME_LENGTH);
      this.panels = [{ ...opened.panel, isLive: true }];
    }
    $effect(() => {
      void [this.page, this.panels, this.#isMadeUp, campaignVersion()];
      untrack(() => this.#redraw());
    });
    onDestroy(() => {
      this.#closing.abort();
      // Not while this component is being taken down, when state reads as it was before.
      queueMicrotask(() => this.#press.rest());
    });
  }

  #load({ id, name, page, panels }: SavedFigure): void {
    [this.id, this.name, this.page, this.panels] = [id, name, page, panels];
  }

  #redraw(): void {
    this.#isDue = this.isDrawing = true;
    this.#drawing ??= this.#drawWhileDue();
  }

  async #drawWhileDue(): Promise<void> {
    const [endWait, { signal }] = [beginWait(), this.#closing];
    // Out of the effect that called it.
    await new Promise((resume) => setTimeout(resume));
    while (this.#isDue && !signal.aborted) {
      this.#isDue = false;
      try {
        this.print = await this.#press.print(this.panels, this.page, this.#isMadeUp, signal);
        this.error = undefined;
      } catch (error) {
        if (!signal.aborted) [this.print, this.error] = [undefined, describeError(error)];
      }
    }
    [this.#drawing, this.isDrawing] = [null, false];
    endWait();
  }

  /** The print of all that has been chosen so far. */
  async finished(): Promise<Print | undefined> {
    await new Promise((resume) => setTimeout(resume));
    await this.#drawing;
    return this.print;
  }

  setPage(change: Partial<Page>): void {
    this.page = { ...this.page, ...change };
    this.#lastPage.value = this.page;
  }

  setPanel(change: Partial<Panel>): void {
    this.panels = this.panels.map((one, index) =>
      index === this.chosen ? { ...one, ...change } : one,
    );
  }

  add(panels: readonly DraftPanel[]): void {
    this.panels = [...this.panels, ...panels].slice(0, MOST_PANELS);
    this.chosen = this.panels.length - 1;
  }

  move(by: -1 | 1): void {
    const panels = [...this.panels];
    panels.splice(this.chosen + by, 0, ...panels.splice(this.chosen, 1));
    [this.panels, this.chosen] = [panels, this.chosen + by];
  }

  remove(): void {
    this.panels = this.panels.filter((_, index) => index !== this.chosen);
    this.chosen = Math.min(this.chosen, this.panels.length - 1);
  }

  /** Goes on with a kept figure, whose last panels are now these. */
  join(figure: SavedFigure): void {
    const { panels } = this;
    this.#load(figure);
    this.add(panels);
  }

  /** Many figures of the window have one title, such as "Map". */
  #freeName(): string {
    const taken = new Set(this.keptFigures.map(({ name }) => name));
    let name = this.name;
    for (let number = 2; taken.has(name); number++) name = `${this.name} (${number})`;
    return name;
  }

  /** The preview then shows what will be drawn in future. */
  async keep(): Promise<void> {
    const before = await this.finished();
    const panels = this.panels.map(({ isLive: _live, ...panel }) => panel);
    // It may have been deleted meanwhile, by an undo.
    const { id } = this.keptFigures.find((figure) => figure.id === this.id) ?? {};
    if (!id && this.name === this.#usualName) this.name = this.#freeName();
    this.id = await call('figures.save', { id, name: this.name, page: this.page, panels });
    this.panels = panels;
    const after = await this.finished();
    const [was, is] = [before, after].map((print) =>
      JSON.stringify(print?.drawing.marks.filter(({ kind }) => kind !== 'image')),
    );
    this.hasLostChoices = was !== is;
  }
}
