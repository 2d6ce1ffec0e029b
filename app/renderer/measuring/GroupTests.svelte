<script lang="ts">
  import {
    compareGroups,
    SIGNIFICANCE,
    type Comparison,
    type Group,
  } from '#campaign/event-records/method/groups';
  import type { Text } from '#core/text';
  import { measuring as words } from '../messages/measuring';
  import { formatNumber, t } from '../state/index';
  import { Badge, DataTable, Toolbar, type Column, type SavedColumn } from '../ui/index';

  type Props = { groups: readonly Group[]; alsoSaved?: SavedColumn<unknown>[] };
  const { groups, alsoSaved }: Props = $props();

  const testColumns: Column<Comparison>[] = [
    { id: 'one', label: words.group, value: (test) => test.one, width: 110 },
    { id: 'other', label: words.against, value: (test) => test.other, width: 110 },
    { id: 't', label: words.t, value: (test) => test.t, decimals: 2 },
    { id: 'freedom', label: words.freedom, value: (test) => test.freedom },
    {
      id: 'p',
      label: words.p,
      value: (test) => test.p,
      format: ({ p }) => (p < 0.001 ? '< 0.001' : formatNumber(p, 3)),
    },
    {
      id: 'verdict',
      label: words.differ,
      value: (test) => t(verdictOf(test)),
      cell: verdict,
      width: 110,
    },
  ];

  function verdictOf({ p }: Comparison): Text {
    return p < SIGNIFICANCE ? words.different : words.alike;
  }
</script>

{#snippet verdict(test: Comparison)}
  <Badge kind={test.p < SIGNIFICANCE ? 'good' : 'neutral'} label={verdictOf(test)} />
{/snippet}

<div class="tests">
  <Toolbar title={words.tests} />
  <DataTable
    label={words.tests}
    rows={compareGroups(groups)}
    columns={testColumns}
    {alsoSaved}
    keyOf={(test) => `${test.one} ${test.other}`}
  >
    {#snippet empty()}{t(words.needsTwoGroups)}{/snippet}
  </DataTable>
</div>

<style>
  .tests {
    display: flex;
    flex-direction: column;
  }
</style>
