<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { onMount, type Snippet } from 'svelte';
  import type { Text } from '#core/text';
  import type { Artwork, Note } from '#figures/artwork';
  import { together } from '#figures/print/together';
  import { common } from '../messages/common';
  import { words } from '../messages/figures';
  import { t, type Action } from '../state/index';
  import { useShowing } from '../state/showing';
  import Menu from '../ui/Menu.svelte';
  import { saveTable, type Table } from '../ui/save';
  import { provideFrame } from './frame.svelte';
  import { saveAsShown } from './saving/files';
  import { openNewFigure } from './saving/opened.svelte';
  import { figuresOf, type ShownFigure } from './saving/shown-figures';
  import { useSharedNotes } from './shared-notes';
  import { showsStale, useStaleMark } from './staleness';

  type Props = {
    /** Names it within its workspace. Kept figures store it, so it must never change. */
    id: string;
    title: Text;
    /** For a title that tells what to do on screen. */
    printedTitle?: Text;
    height?: number;
    table?: () => Table;
    /** How it is drawn in a file. Without it, each Plot and Canvas inside draws itself. */
    artwork?: Artwork;
    /** Its method, window and fitted values, which are printed above it. */
    notes?: readonly Note[];
    actions?: Snippet;
    children: Snippet;
  };
  const {
    id,
    title,
    printedTitle,
    height,
    table,
    artwork,
    notes = [],
    actions,
    children,
  }: Props = $props();

  const frame = provideFrame();
  const marked = useStaleMark();
  const sharedNotes = useSharedNotes();
  let content: HTMLElement;

  const shown: ShownFigure = {
    id: () => id,
    title: () => printedTitle ?? title,
    element: () => content,
    artwork() {
      const all = artwork ? [artwork] : [...frame.artworks].map((of) => of());
      return all.length > 0 ? together(all) : null;
    },
    notes: () => [...sharedNotes(), ...notes],
    isStale: showsStale(),
  };
  const figures = figuresOf(useShowing());
  onMount(() => {
    figures.add(shown);
    return () => figures.delete(shown);
  });

  // Asked when the menu opens, since the content may have changed.
  function ways(): (Action | 'separator')[] {
    const enabled = (): boolean => shown.artwork() !== null;
    const tables = table ? [table] : [...frame.tables];
    const saveAll = (): void => {
      for (const numbers of tables) saveTable(marked(numbers()), title);
    };
    return [
      { label: words.forJournal, enabled, run: () => openNewFigure(shown) },
      'separator',
      { label: common.savePng, enabled, run: () => saveAsShown(shown, 'png') },
      { label: common.saveSvg, enabled, run: () => saveAsShown(shown, 'svg') },
      { label: common.savePdf, enabled, run: () => saveAsShown(shown, 'pdf') },
      ...(tables.length > 0 ? [{ label: common.saveCsv, run: saveAll }] : []),
    ];
  }
</script>

<figure class={{ fill: !height }} aria-label={t(title)} style:height={height && `${height}px`}>
  <div class="heading row">
    <h2 class="fill clipped" title={t(title)}>{t(title)}</h2>
    {@render actions?.()}
    <Menu label={common.saveFigure} icon={Download} iconOnly items={ways} />
  </div>
  <div bind:this={content} class="content fill">{@render children()}</div>
</figure>

<style>
  figure,
  .content {
    position: relative;
    display: flex;
    flex-direction: column;
  }
  figure {
    background: var(--surface);
  }
  figure:not(.fill) {
    flex: none;
  }
  .heading {
    flex: none;
    min-height: 32px;
    padding: 2px 4px 2px 12px;
    font-size: 12px;
  }
</style>
