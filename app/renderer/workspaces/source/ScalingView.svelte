<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { CommandResult } from '#commands/index';
  import { verbatim } from '#core/text';
  import { call } from '#page/api/client';
  import { live } from '#page/api/live.svelte';
  import Notice from '#page/measuring/Notice.svelte';
  import Tiles from '#page/measuring/Tiles.svelte';
  import { Figure, markFiguresStale, Plot } from '#page/plots/index';
  import { goTo, kept, selection } from '#page/state/index';
  import { Button, IconButton, NumberField, Select, Spacer, Tabs, Toolbar } from '#page/ui/index';
  import type { Units } from '#studies/source/figures/plots';
  import { POINT_KINDS, scalingPoints, type PointKind } from '#studies/source/figures/points';
  import { scalingPlot, sizeHistograms } from '#studies/source/figures/scaling';
  import { USUAL_LIMIT_MPA, zoneGroups } from '#studies/source/method/size-groups';
  import { words } from './messages';
  import PointTable from './PointTable.svelte';
  import ZoneTable from './ZoneTable.svelte';

  const { summary, units }: { summary: CommandResult<'source.summary'>; units: Units } = $props();

  const TABLES = [
    { value: 'points', label: words.points },
    { value: 'zones', label: words.byZone },
  ] as const;

  const points = $derived(scalingPoints(summary));
  const kinds = $derived(
    (Object.keys(POINT_KINDS) as PointKind[]).filter((one) => points[one].length > 0),
  );
  const chosenKind = kept<PointKind>('source.points', 'events');
  const kind = $derived(kinds.find((one) => one === chosenKind.value) ?? kinds[0] ?? 'events');
  const table = kept<(typeof TABLES)[number]['value']>('source.table', 'points');
  const limitMpa = kept('source.limitMpa', USUAL_LIMIT_MPA);

  const allZones = live('zones.list', () => ({}));
  const chosenZone = kept<string | null>('source.zone', null);
  const zone = $derived(allZones.value?.find(({ id }) => id === chosenZone.value));
  const zones = $derived(zone ? [zone] : (allZones.value ?? []));
  const options = $derived([
    { value: null, label: words.allZones },
    ...(allZones.value ?? []).map(({ id, name }) => ({ value: id, label: verbatim(name) })),
  ]);
  const shown = $derived.by(() => {
    const inside = new Set(zone?.eventIds);
    return [...points[kind]].filter(({ eventId }) => !zone || inside.has(eventId));
  });
  const staleCount = $derived(shown.filter(({ isStale }) => isStale).length);
  const label = $derived(POINT_KINDS[kind]);

  markFiguresStale(() => staleCount > 0);
</script>

<Toolbar>
  <Select
    label={words.points}
    options={kinds.map((value) => ({ value, label: POINT_KINDS[value] }))}
    bind:value={() => kind, (value) => (chosenKind.value = value)}
    inline
  />
  <Select
    label={words.zone}
    {options}
    bind:value={() => zone?.id ?? null, (id) => (chosenZone.value = id)}
    inline
  />
  <Spacer />
  {#if kind === 'listed'}
    <IconButton
      label={words.removeListed}
      icon={Trash}
      run={() => call('source.removeListed', {})}
    />
  {/if}
  <Button
    label={words.contourMaps}
    kind="quiet"
    run={() => goTo('catalogue', { contoured: 'stress_drop_mpa' })}
  />
</Toolbar>
<Notice {staleCount} />
<Tiles rows={[2, 1]} columns={[3, 2]} wide="last">
  <Figure id="scaling" title={words.scaling}>
    {#if shown.length > 0}
      <Plot
        {...scalingPlot(shown, units, { label, zones, selectedId: selection.eventId })}
        onpick={({ key }) => key && (selection.eventId = String(key))}
      />
    {/if}
  </Figure>
  <Figure id="histograms" title={words.histograms}>
    <div class="histograms fill">
      {#each sizeHistograms(shown, units, words.number) as content, index (index)}<Plot
          {...content}
        />{/each}
    </div>
  </Figure>
  <div class="tables">
    <Toolbar>
      <Tabs label={words.table} options={TABLES} bind:value={table.value} />
      <Spacer />
      {#if table.value === 'zones'}
        <NumberField
          label={words.lowStressDrop}
          unit={units.stress}
          above={0}
          max={1e4}
          inline
          value={Number((limitMpa.value * units.perMpa).toPrecision(6))}
          onchange={(value) => (limitMpa.value = value / units.perMpa)}
        />
      {/if}
    </Toolbar>
    {#if table.value === 'zones'}
      <ZoneTable
        rows={zoneGroups(shown, zones, limitMpa.value).filter(({ name }) => !zone || name !== null)}
        limitMpa={limitMpa.value}
        {units}
        isStale={staleCount > 0}
      />
    {:else}
      {#key kind}<PointTable {kind} rows={shown} {zones} {units} />{/key}
    {/if}
  </div>
</Tiles>

<style>
  .histograms {
    display: grid;
    grid-template: repeat(3, minmax(0, 1fr)) / minmax(0, 1fr);
  }

  .tables {
    display: flex;
    flex-direction: column;
  }
</style>
