<!-- What can be done to the chosen paths. -->
<script lang="ts">
  import { call, download } from '#page/api/client';
  import { chooseAndImport, t, useActions } from '#page/state/index';
  import { Checkbox, Menu, Spacer, TextField, Toolbar } from '#page/ui/index';
  import type { StudyPath } from '#studies/coda/method/study';
  import { words } from './messages';

  const { chosen }: { chosen: readonly StudyPath[] } = $props();

  const keys = $derived(chosen.map(({ key }) => key));
  const groups = $derived([...new Set(chosen.map(({ group = '' }) => group))]);
  const stations = $derived([...new Set(chosen.map(({ station }) => station))]);
  const isExcluded = $derived(chosen.every((path) => path.isExcluded));
  const isStationExcluded = $derived(chosen.every((path) => path.isStationExcluded));

  const exclude = (next: boolean): Promise<unknown> =>
    call('coda.changePaths', { keys, isExcluded: next });

  useActions(words.codaQ, [
    {
      label: words.togglePaths,
      keys: 'X',
      enabled: () => keys.length > 0 && !isStationExcluded,
      run: () => exclude(!isExcluded),
    },
  ]);
</script>

<Toolbar>
  {#if chosen.length === 0}
    <span class="muted">{t(words.choosePath)}</span>
  {:else}
    {#key keys.join()}
      {@const own = keys}
      <TextField
        label={words.group}
        inline
        value={groups.length === 1 ? groups[0] : ''}
        placeholder={groups.length === 1 ? undefined : words.severalGroups}
        onchange={(group) => call('coda.changePaths', { keys: own, group })}
      />
    {/key}
    <Checkbox
      label={words.leavePathsOut(chosen.length)}
      inline
      disabled={isStationExcluded}
      value={isExcluded}
      onchange={exclude}
    />
    {#if stations.length === 1 && stations[0]}
      <Checkbox
        label={words.leaveStationOut(stations[0])}
        inline
        value={isStationExcluded}
        onchange={(next) => call('coda.excludeStation', { station: stations[0], isExcluded: next })}
      />
    {/if}
  {/if}
  <Spacer />
  <Menu
    label={words.tableOfQ}
    kind="quiet"
    items={[
      { label: words.importTable, run: chooseAndImport },
      { label: words.saveTable, run: () => download('coda.exportTable', {}) },
      {
        label: words.removeImported,
        enabled: () => chosen.some(({ source }) => source.kind === 'table'),
        run: () => call('coda.removeImported', { keys }),
      },
    ]}
  />
</Toolbar>
