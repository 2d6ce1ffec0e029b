<script lang="ts">
  import Pencil from '@lucide/svelte/icons/pencil';
  import { verbatim } from '#core/text';
  import { live } from '../api/live.svelte';
  import { words } from '../messages/renaming';
  import { selection, useActions } from '../state/index';
  import { Button, Select } from '../ui/index';
  import RenameDialog from './RenameDialog.svelte';
  import { renameStation } from './renames';

  const stations = live('stations.list', () => ({}));
  const codes = $derived([...new Set(stations.value?.map(({ code }) => code))]);

  let askedCode = $state<string | null>(null);
  const action = {
    label: words.renameStation,
    icon: Pencil,
    enabled: () => codes.length > 0,
    run: () => (askedCode = codes.find((code) => code === selection.stationCode) ?? codes[0]),
  };
  useActions(words.station, [action]);
</script>

<Button {...action} />
{#if askedCode !== null}
  <RenameDialog
    title={words.stationTitle}
    label={words.newCode}
    hint={words.stationHint}
    name={askedCode}
    rename={(to) => renameStation(askedCode!, to)}
    onclose={() => (askedCode = null)}
  >
    <Select
      stacked
      label={words.station}
      options={codes.map((value) => ({ value, label: verbatim(value) }))}
      bind:value={askedCode}
    />
  </RenameDialog>
{/if}
