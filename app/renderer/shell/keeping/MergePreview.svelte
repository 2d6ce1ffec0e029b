<script lang="ts">
  import type { SvelteMap } from 'svelte/reactivity';
  import type { MergeReport } from '#commands/exchange/index';
  import type { Text } from '#core/text';
  import { common } from '../../messages/common';
  import { words } from '../../messages/keeping';
  import { formatCount, t } from '../../state/index';
  import { Button, Spacer, Tabs } from '../../ui/index';
  import { keptOf, type Kept } from './merge-choices';

  const { summary, choices }: { summary: MergeReport; choices: SvelteMap<string, Kept> } = $props();

  const PAGE = 50;
  const SIDES: { value: Kept; label: Text }[] = [
    { value: 'mine', label: words.mine },
    { value: 'theirs', label: words.theirs },
    { value: 'both', label: words.both },
  ];

  const { added, extended, changed, removed, renamed, notRenamed, conflicts } = $derived(summary);
  const gains = $derived(
    extended > 0 ? [...added, { title: words.extended, count: extended }] : added,
  );
  let limit = $state(PAGE);

  const chooseAll = (kept: Kept): void => conflicts.forEach(({ id }) => choices.set(id, kept));
</script>

{#snippet tallies(heading: Text, list: { title: Text; count: number; renumbered?: number }[])}
  {#if list.length > 0}
    <h3>{t(heading)}</h3>
    <dl>
      {#each list as { title, count, renumbered } (title.en)}
        <div>
          <dt class="muted">{t(title)}</dt>
          <dd>
            <b>{formatCount(count)}</b>
            {#if renumbered}<span class="muted">({t(words.renumbered(renumbered))})</span>{/if}
          </dd>
        </div>
      {/each}
    </dl>
  {/if}
{/snippet}

{#snippet renames(heading: Text, list: MergeReport['renamed'])}
  {#if list.length > 0}
    <h3>{t(heading)}</h3>
    <dl>
      {#each list as one (one)}
        <div>
          <dt class="muted">{t(one.kind)}</dt>
          <dd>{one.from} → <b>{one.to}</b></dd>
        </div>
      {/each}
    </dl>
  {/if}
{/snippet}

{@render tallies(words.toAdd, gains)}
{@render tallies(words.toChange, changed)}
{@render tallies(words.toRemove, removed)}
{@render renames(words.toRename, renamed)}
{@render renames(words.notRenamed, notRenamed)}
{#if [gains, changed, removed, renamed].every((list) => list.length === 0)}
  <p class="muted">{t(words.nothingNew)}</p>
{/if}

{#if conflicts.length === 0}
  <p class="muted">{t(words.noConflicts)}</p>
{:else}
  <div class="row">
    <h3>{t(words.conflicts(conflicts.length))}</h3>
    <Spacer />
    <Button label={words.allMine} kind="quiet" run={() => chooseAll('mine')} />
    <Button label={words.allTheirs} kind="quiet" run={() => chooseAll('theirs')} />
  </div>
  {#if !summary.hasAncestor}<p class="muted">{t(words.noAncestor)}</p>{/if}
  {#each conflicts.slice(0, limit) as conflict (conflict.id)}
    {@const { id, title, rows, others, canKeepBoth } = conflict}
    {@const kept = keptOf(conflict, choices)}
    <section>
      <div class="row">
        <b class="fill clipped">{t(title)}</b>
        <Tabs
          label={title}
          options={canKeepBoth ? SIDES : SIDES.slice(0, 2)}
          value={kept}
          onchange={(chosen) => choices.set(id, chosen)}
        />
      </div>
      {#if rows.length > 0}
        <table>
          <thead class="muted">
            <tr><th>{t(words.field)}</th><th>{t(words.mine)}</th><th>{t(words.theirs)}</th></tr>
          </thead>
          <tbody>
            {#each rows as row (row)}
              <tr>
                <td class="muted">{t(row.label)}</td>
                <td class={{ muted: kept === 'theirs' }}>{row.ours ? t(row.ours) : '–'}</td>
                <td class={{ muted: kept === 'mine' }}>{row.theirs ? t(row.theirs) : '–'}</td>
              </tr>
            {/each}
          </tbody>
        </table>
      {/if}
      {#if others > 0}<p class="muted">{t(words.otherValues(others))}</p>{/if}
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
