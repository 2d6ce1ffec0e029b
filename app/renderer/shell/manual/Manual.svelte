<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { shell } from '../../messages/shell';
  import { appearance, t } from '../../state/index';
  import { Dialog, TextField } from '../../ui/index';
  import { manualParts } from './messages';
  import { pageHtml, PARTS, partsWith } from './pages';

  const { start, onclose }: { start?: string; onclose: () => void } = $props();

  let file = $state('');
  let html = $state('');
  let listed = $state.raw(PARTS);
  let article = $state<HTMLElement>();

  async function show(wanted: string, heading = ''): Promise<void> {
    [html, file] = [await pageHtml(wanted), wanted];
    await tick();
    article?.scrollTo(0, 0);
    article?.querySelector(`[data-anchor="${heading}"]`)?.scrollIntoView();
  }
  void show(
    untrack(() => start) ?? (appearance.language === 'es' ? 'tutorial.es.md' : 'tutorial.md'),
  );

  function followLinks(element: HTMLElement): void {
    element.addEventListener('click', (event) => {
      const { page, heading } = (event.target as Element).closest('a')?.dataset ?? {};
      if (page === undefined) return;
      event.preventDefault();
      void show(page || file, heading);
    });
  }
</script>

<Dialog title={shell.manual} width={1120} height={900} {onclose}>
  <div class="manual fill">
    <nav class="stack" aria-label={t(shell.manualPages)}>
      <TextField
        bare
        label={shell.searchManual}
        placeholder={shell.searchManual}
        value=""
        oninput={async (words) => (listed = await partsWith(words))}
      />
      <div class="pages scroll">
        {#each listed as { heading, pages } (heading)}
          <h3>{t(manualParts[heading])}</h3>
          {#each pages as page (page.file)}
            <button
              type="button"
              aria-current={page.file === file ? 'page' : undefined}
              onclick={() => show(page.file)}
            >
              {page.title}
            </button>
          {/each}{/each}
      </div>
    </nav>
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
    <article
      class="scroll"
      tabindex="0"
      lang={file.endsWith('.es.md') ? 'es' : 'en'}
      bind:this={article}
      {@attach followLinks}
    >
      <!-- eslint-disable-next-line svelte/no-at-html-tags -- our own pages, fixed at build time -->
      {@html html}
    </article>
  </div>
</Dialog>

<style>
  .manual {
    display: grid;
    grid-template: minmax(0, 1fr) / 230px minmax(0, 1fr);
    gap: 14px;
  }
  .pages h3 {
    margin: 12px 8px 2px;
    color: var(--muted);
    font-size: 11px;
    letter-spacing: 0.04em;
    text-transform: uppercase;
  }
  .pages button {
    display: block;
    width: 100%;
    padding: 4px 8px;
    border-radius: var(--radius);
    text-align: left;
  }
  .pages button:hover {
    background: var(--hover);
  }
  .pages [aria-current] {
    background: var(--accent-soft);
    font-weight: 600;
  }
  article {
    padding: 8px 32px 32px;
    border: 1px solid var(--line);
    border-radius: 8px;
    background: var(--surface);
    font-size: 14px;
    font-variant-numeric: normal;
    line-height: 1.55;
    user-select: text;
  }
  article :global {
    h1,
    h2,
    h3 {
      margin: 1.3em 0 0.4em;
    }
    h1 {
      margin-top: 0.7em;
      font-size: 24px;
    }
    h2 {
      font-size: 17px;
    }
    h3 {
      font-size: 14px;
    }
    p,
    pre,
    table,
    ol,
    ul {
      margin: 0.7em 0;
    }
    ul,
    ol {
      padding-left: 1.6em;
      list-style: revert;
    }
    a {
      color: var(--accent);
    }
    code {
      font: 12.5px var(--mono);
    }
    pre {
      padding: 10px 12px;
      border-radius: var(--radius);
      background: var(--sunken);
      white-space: pre-wrap;
    }
    table {
      border-collapse: collapse;
      font-size: 13px;
    }
    td,
    th {
      padding: 4px 14px 4px 0;
      border-bottom: 1px solid var(--line);
      text-align: left;
      vertical-align: top;
    }
    img {
      max-width: 100%;
    }
  }
</style>
