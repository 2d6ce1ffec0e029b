<script lang="ts">
  import {
    groupsOf,
    type Group,
    type Grouping,
    type Member,
  } from '#campaign/event-records/method/groups';
  import { median } from '#core/statistics';
  import { joinTexts, type Text } from '#core/text';
  import { roundTime } from '#core/time';
  import { live } from '../api/live.svelte';
  import { measuring as words } from '../messages/measuring';
  import { saved } from '../messages/saved';
  import { goTo, kept } from '../state/index';
  import {
    Button,
    DataTable,
    flagColumn,
    Select,
    TimeField,
    Toolbar,
    type Column,
  } from '../ui/index';
  import GroupTests from './GroupTests.svelte';
  import Tiles from './Tiles.svelte';

  type Props = {
    members: readonly (Member & { isStale: boolean })[];
    quantity: Text;
    unit?: string;
    decimals: number;
  };
  const { members, quantity, unit, decimals }: Props = $props();

  const OPTIONS = [
    { value: 'station', label: words.station },
    { value: 'zone', label: words.zone },
    { value: 'year', label: words.year },
    { value: 'month', label: words.month },
    { value: 'date', label: words.beforeAndAfter },
  ] as const;

  let by = $state<Grouping['by']>('station');
  const typedUs = kept<number | null>('groups.partedAtUs', null);
  const zones = live('zones.list', () => (by === 'zone' ? {} : null));
  const atUs = $derived(
    typedUs.value ?? roundTime(median(members.map(({ timeUs }) => timeUs)) || 0, 0),
  );
  const groups = $derived(
    groupsOf(
      members,
      by === 'zone' ? { by, zones: zones.value ?? [] } : by === 'date' ? { by, atUs } : { by },
    ),
  );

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

<Toolbar>
  <Select label={words.groupBy} options={OPTIONS} bind:value={by} inline />
  {#if by === 'date'}
    <TimeField
      label={words.date}
      value={atUs}
      onchange={(timeUs) => (typedUs.value = timeUs)}
      inline
      bare
    />
  {:else if by === 'zone'}
    <Button label={words.drawZones} kind="quiet" run={() => goTo('catalogue')} />
  {/if}
</Toolbar>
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
