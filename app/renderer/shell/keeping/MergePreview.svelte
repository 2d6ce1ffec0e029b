<script lang="ts">
  import type { SvelteSet } from 'svelte/reactivity';
  import { joinTexts, verbatim } from '#core/text';
  import type { MergeSummary } from '#store/merge/plan';
  import { common } from '../../messages/common';
  import { words } from '../../messages/keeping';
  import { formatCount, t } from '../../state/index';
  import { Button, Spacer, Tabs } from '../../ui/index';

  const { summary, takeTheirs }: { summary: MergeSummary; takeTheirs: SvelteSet<string> } =
    $props();

  const PAGE = 50;
  const SIDES = [
    { value: false, label: words.mine },
    { value: true, label: words.theirs },
  ];

  const { added, extended, conflicts } = $derived(summary);
  let limit = $state(PAGE);
</script>

<h3>{t(words.toAdd)}</h3>
<dl>
  {#each added as { title, count, renumbered } (title.en)}
    <div>
      <dt class="muted">{t(title)}</dt>
      <dd>
        <b>{formatCount(count)}</b>
        {#if renumbered > 0}<span class="muted">({t(words.renumbered(renumbered))})</span>{/if}
      </dd>
    </div>
  {/each}
  {#if extended > 0}
    <div>
      <dt class="muted">{t(words.extended)}</dt>
      <dd><b>{formatCount(extended)}</b></dd>
    </div>
  {/if}
</dl>
{#if added.length === 0 && extended === 0}<p class="muted">{t(words.nothingNew)}</p>{/if}

{#if conflicts.length === 0}
  <p class="muted">{t(words.noConflicts)}</p>
{:else}
  <div class="row">
    <h3>{t(words.conflicts(conflicts.length))}</h3>
    <Spacer />
    <Button label={words.allMine} kind="quiet" run={() => takeTheirs.clear()} />
    <Button
      label={words.allTheirs}
      kind="quiet"
      run={() => conflicts.forEach(({ id }) => takeTheirs.add(id))}
    />
  </div>
  {#each conflicts.slice(0, limit) as { id, kind, name, differences } (id)}
    {@const label = joinTexts([kind, verbatim(name)])}
    {@const isTheirs = takeTheirs.has(id)}
    <section>
      <div class="row">
        <b class="fill clipped">{t(label)}</b>
        <Tabs
          {label}
          options={SIDES}
          value={isTheirs}
          onchange={(take) => (take ? takeTheirs.add(id) : takeTheirs.delete(id))}
        />
      </div>
      <table>
        <thead class="muted">
          <tr><th>{t(words.field)}</th><th>{t(words.mine)}</th><th>{t(words.theirs)}</th></tr>
        </thead>
        <tbody>
          {#each differences.slice(0, 5) as { field, ours, theirs } (field)}
            <tr>
              <td class="muted">{field}</td>
              <td class={{ muted: isTheirs }}>{ours ?? '–'}</td>
              <td class={{ muted: !isTheirs }}>{theirs ?? '–'}</td>
            </tr>
          {/each}
        </tbody>
      </table>
    </section>
  {/each}
  {#if conflicts.length > limit}
    <Button
      label={common.showMore(conflicts.length - limit)}
      kind="quiet"
      run={() => (limit += PAGE)}
    />
  {/if}
{/if}

<style>
  dl {
    display: flex;
    flex-wrap: wrap;
    gap: 6px 28px;
  }
  dl,
  dd {
    margin: 0;
  }
  section {
    padding: 8px 12px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    background: var(--surface);
  }
  table {
    width: 100%;
    border-spacing: 0 2px;
    table-layout: fixed;
    overflow-wrap: anywhere;
  }
  th {
    font-weight: 500;
    text-align: left;
  }
</style>
