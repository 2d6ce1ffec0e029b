<!-- Each choice appears once a file raises its question, and stays while it is set. -->
<script lang="ts">
  import type { FileReport } from '#campaign/import/index';
  import { DATE_ORDERS, DEFAULT_FIRST_YEAR, type ReadChoices } from '#formats/text/options';
  import { words } from '#page/messages/import';
  import { Checkbox, NumberField, Select } from '#page/ui/index';

  let { reports, choices = $bindable() }: { reports: FileReport[]; choices: ReadChoices } =
    $props();

  const offered = $derived(
    new Set([...reports.flatMap((one) => one.choices ?? []), ...Object.keys(choices)]),
  );
</script>

{#if offered.has('dateOrder')}
  <Select
    inline
    label={words.dateOrder}
    options={words.dateOrders}
    value={choices.dateOrder ?? ''}
    onchange={(order) =>
      (choices = { ...choices, dateOrder: DATE_ORDERS.find((one) => one === order) })}
  />
{/if}
{#if offered.has('firstYear')}
  <Select
    inline
    label={words.firstYear}
    options={words.centuries}
    value={choices.firstYear ?? DEFAULT_FIRST_YEAR}
    onchange={(firstYear) => (choices = { ...choices, firstYear })}
  />
{/if}
{#if offered.has('vpVs')}
  <NumberField
    inline
    nullable
    label={words.vpVs}
    above={1}
    max={10}
    step={0.01}
    placeholder="1.73"
    value={choices.vpVs ?? null}
    onchange={(vpVs) => (choices = { ...choices, vpVs: vpVs ?? undefined })}
  />
{/if}
{#if offered.has('utcOffsetH')}
  <NumberField
    inline
    nullable
    label={words.utcOffsetH}
    unit="h"
    min={-12}
    max={14}
    value={choices.utcOffsetH ?? null}
    onchange={(hours) => (choices = { ...choices, utcOffsetH: hours ?? undefined })}
  />
{/if}
{#if offered.has('skipBadRows')}
  <Checkbox
    label={words.skipBadRows}
    value={choices.skipBadRows ?? false}
    onchange={(skipBadRows) => (choices = { ...choices, skipBadRows })}
  />
{/if}
