<script lang="ts">
  import AudioWaveform from '@lucide/svelte/icons/audio-waveform';
  import { measuring as words } from '../messages/measuring';
  import { chooseAndImport } from '../state/index';
  import { Button, EmptyState } from '../ui/index';

  const { hasRecords }: { hasRecords: boolean } = $props();
</script>

{#if hasRecords}
  <EmptyState icon={AudioWaveform} title={words.noResults} hint={words.noResultsHint} />
{:else}
  <EmptyState icon={AudioWaveform} title={words.noRecords} hint={words.noRecordsHint}>
    <Button label={words.importFiles} kind="primary" run={chooseAndImport} />
  </EmptyState>
{/if}
