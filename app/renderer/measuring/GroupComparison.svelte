<script lang="ts">
  import { groupsOf, type Group, type Member } from '#campaign/event-records/method/groups';
  import { joinTexts, type Text } from '#core/text';
  import { measuring as words } from '../messages/measuring';
  import { saved } from '../messages/saved';
  import { DataTable, flagColumn, Toolbar, type Column } from '../ui/index';
  import { GroupingChoice } from './grouping.svelte';
  import GroupingFields from './GroupingFields.svelte';
  import GroupTests from './GroupTests.svelte';
  import Tiles from './Tiles.svelte';

  type Props = {
    members: readonly (Member & { isStale: boolean })[];
    quantity: Text;
    unit?: string;
    decimals: number;
  };
  const { members, quantity, unit, decimals }: Props = $props();

  const grouping = new GroupingChoice(() => members);
  const groups = $derived(groupsOf(members, grouping.value));

  const groupColumns: Column<Group>[] = $derived([
    { id: 'group', label: words.group, value: (group) => group.name, width: 140 },
    { id: 'count', label: words.count, value: (group) => group.count },
    {
      id: 'mean',
      label: joinTexts([words.mean, quantity], ' · '),
      unit,
      decimals,
      value: (group) => group.mean,
      width: 140,
    },
    {
      id: 'deviation',
      label: words.deviation,
      unit,
      decimals,
      value: (group) => group.deviation,
      width: 110,
    },
  ]);
  const alsoSaved = [flagColumn(saved.someStale, () => members.some(({ isStale }) => isStale))];
</script>

<Toolbar><GroupingFields {grouping} /></Toolbar>
<Tiles rows={[2, 3]}>
  <DataTable
    label={words.groups}
    rows={groups}
    columns={groupColumns}
    {alsoSaved}
    keyOf={(group) => group.name}
  />
  <GroupTests {groups} {alsoSaved} />
</Tiles>
