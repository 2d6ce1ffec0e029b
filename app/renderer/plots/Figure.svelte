<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import type { Snippet } from 'svelte';
  import type { Text } from '#core/text';
  import type { Artwork, Note } from '#figures/artwork';
  import { common } from '../messages/common';
  import { t, type Action } from '../state/index';
  import Menu from '../ui/Menu.svelte';
  import { saveAs, saveTable, type Table } from '../ui/save';
  import { capturePng, captureSvg, standalone } from './capture';
  import { provideFrame } from './frame.svelte';
  import { useStaleMark } from './staleness';

  type Props = {
    title: Text;
    height?: number;
    table?: () => Table;
    /** For content that can draw itself as SVG markup. */
    svg?: () => string;
    /** For content that draws itself at any size. */
    artwork?: Artwork;
    /** Its method, window and fitted values, which are printed above it. */
    notes?: readonly Note[];
    actions?: Snippet;
    children: Snippet;
  };
  const { title, height, table, svg, actions, children }: Props = $props();

  const frame = provideFrame();
  const marked = useStaleMark();
  let content: HTMLElement;

  // Asked when the menu opens, since the content may have changed.
  function ways(): Action[] {
    const drawing = content.querySelector<SVGElement>('svg[data-figure]');
    const found: Action[] = [
      {
        label: common.savePng,
        run: async () => saveAs(await capturePng(content, frame), title, 'png'),
      },
    ];
    const markup = svg ?? (drawing && (() => standalone(drawing)));
    if (markup)
      found.push({
        label: common.saveSvg,
        run: () => saveAs(captureSvg(markup, frame), title, 'svg'),
      });
    const tables = table ? [table] : [...frame.tables];
    const saveAll = (): void => {
      for (const numbers of tables) saveTable(marked(numbers()), title);
    };
    return tables.length > 0 ? [...found, { label: common.saveCsv, run: saveAll }] : found;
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
