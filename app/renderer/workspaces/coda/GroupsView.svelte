<script lang="ts">
  import type { Note } from '#figures/artwork';
  import { GroupingChoice } from '#page/measuring/grouping.svelte';
  import GroupingFields from '#page/measuring/GroupingFields.svelte';
  import GroupTests from '#page/measuring/GroupTests.svelte';
  import Tiles from '#page/measuring/Tiles.svelte';
  import { saved } from '#page/messages/saved';
  import { Figure, Plot } from '#page/plots/index';
  import { kept, t } from '#page/state/index';
  import { DataTable, flagColumn, Readout, Spacer, Toolbar, type Column } from '#page/ui/index';
  import { groupPlot, quantityAxis } from '#studies/coda/figures/path-plots';
  import {
    codaGroups,
    meanOfGroups,
    testedGroups,
    type CodaGroup,
  } from '#studies/coda/method/groups';
  import type { Choice, StudyPath } from '#studies/coda/method/study';
  import { words } from './messages';

  type Props = { paths: StudyPath[]; windowS: number; choice: Choice; notes: Note[] };
  const { paths, windowS, choice, notes }: Props = $props();

  const grouping = new GroupingChoice(() => paths);
  const wantsNames = kept<boolean | null>('coda.groupsByName', null);
  const isByName = $derived(wantsNames.value ?? paths.some(({ group }) => group));
  const groups = $derived(
    codaGroups(paths, isByName ? { by: 'name' } : grouping.value, windowS, choice),
  );

  const { label, unit } = $derived(quantityAxis(choice));
  const isAll = $derived(choice.averaging === 'all');
  const measure = $derived({ unit, decimals: 2, width: 104 });
  const ofAll: Column<CodaGroup>[] = $derived([
    { id: 'paths', label: words.paths, value: ({ inverse }) => inverse?.count, width: 76 },
    { id: 'estimate', label, value: ({ estimate }) => estimate?.value, ...measure, width: 80 },
    {
      id: 'error',
      label: words.error,
      value: ({ estimate }) => estimate?.error,
      ...measure,
      width: 80,
    },
  ]);
  const columns: Column<CodaGroup>[] = $derived([
    { id: 'group', label: words.group, value: ({ name }) => name, width: 96 },
    ...(isAll ? ofAll : []),
    {
      id: 'count',
      label: isAll ? words.goodPaths : words.paths,
      value: ({ plain }) => plain?.count ?? 0,
      width: 86,
    },
    {
      id: 'mean',
      label: isAll ? words.plainMean : words.mean,
      value: ({ plain }) => plain?.mean,
      ...measure,
      width: 112,
    },
    {
      id: 'deviation',
      label: words.deviation,
      value: ({ plain }) => plain?.deviation,
      ...measure,
      width: 112,
    },
  ]);
  const alsoSaved = [flagColumn(saved.someStale, () => paths.some(({ isStale }) => isStale))];
</script>

<Toolbar>
  <GroupingFields
    {grouping}
    own={words.namedGroup}
    bind:isOwn={() => isByName, (next) => (wantsNames.value = next)}
  />
  <Spacer />
  <Readout label={words.meanOfGroups} value={meanOfGroups(groups, choice)} {unit} />
</Toolbar>
<Tiles rows={[5, 3, 3.4]}>
  <Figure id="groups-in-time" title={words.groupsInTime}>
    <Plot {...groupPlot(groups, windowS, choice, notes)} />
  </Figure>
  <DataTable label={words.groups} rows={groups} {columns} {alsoSaved} keyOf={({ name }) => name}>
    {#snippet empty()}{isByName ? t(words.noGroups) : ''}{/snippet}
  </DataTable>
  <GroupTests groups={testedGroups(groups, choice)} {alsoSaved} />
</Tiles>
