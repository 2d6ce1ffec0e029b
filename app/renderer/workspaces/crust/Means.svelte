<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { joinTexts, verbatim } from '#core/text';
  import { call } from '#page/api/client';
  import { IconButton, Readout, Section } from '#page/ui/index';
  import { averagedNames } from '#studies/crust/figures/messages';
  import { AVERAGED } from '#studies/crust/method/station-means';
  import type { StationTable } from '#studies/crust/results';
  import { meanWords as words } from './messages';

  const tables: { computed: StationTable; imported: StationTable } = $props();
</script>

{#each ['computed', 'imported'] as const as source (source)}
  {@const { rows, means } = tables[source]}
  {#if rows.length > 0}
    <Section title={words.means[source]}>
      {#snippet actions()}
        {#if source === 'imported'}
          <IconButton
            label={words.remove}
            icon={Trash}
            run={() => call('crust.removeImported', {})}
          />
        {/if}
      {/snippet}
      {#each AVERAGED as name (name)}
        {@const found = means[name]}
        <Readout
          label={joinTexts([averagedNames[name], verbatim(`[${found?.count ?? 0}]`)], ' ')}
          hint={words.meanHint}
          value={found?.mean}
          error={found?.deviation}
          decimals={1}
          unit={name.endsWith('Km') ? 'km' : undefined}
        />
      {/each}
    </Section>
  {/if}
{/each}
