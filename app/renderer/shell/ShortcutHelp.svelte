<script lang="ts">
  import { groupBy } from '#core/lists';
  import { shell } from '../messages/shell';
  import { actionGroups } from '../state/actions.svelte';
  import { t } from '../state/index';
  import { chordsOf } from '../state/keys';
  import { Dialog, Shortcut } from '../ui/index';

  const { onclose }: { onclose: () => void } = $props();

  const keyed = $derived(
    actionGroups()
      .flatMap(({ title, actions }) => actions().map((action) => ({ title: t(title), action })))
      .filter(({ action }) => chordsOf(action.keys).length > 0),
  );
</script>

<Dialog title={shell.shortcuts} width={780} {onclose}>
  <div class="columns">
    {#each groupBy(keyed, ({ title }) => title) as [title, lines] (title)}
      <section>
        <h3>{title}</h3>
        {#each lines as { action }, index (index)}
          <p class="row">
            <span class="fill">{t(action.label)}</span><Shortcut keys={action.keys} />
          </p>
        {/each}
      </section>
    {/each}
  </div>
</Dialog>

<style>
  .columns {
    columns: 2;
    column-gap: 36px;
  }
  section {
    padding-bottom: 14px;
    break-inside: avoid;
  }
  h3 {
    margin-bottom: 4px;
    padding-bottom: 4px;
    border-bottom: 1px solid var(--line);
  }
  p {
    min-height: 25px;
  }
</style>
