<script lang="ts">
  import FunnelX from '@lucide/svelte/icons/funnel-x';
  import X from '@lucide/svelte/icons/x';
  import { extent } from '#core/statistics';
  import { joinTexts, verbatim } from '#core/text';
  import { formatNumber, formatTime, t } from '#page/state/index';
  import {
    Button,
    IconButton,
    Menu,
    NumberField,
    Section,
    Select,
    TimeField,
  } from '#page/ui/index';
  import { columnValues } from '#studies/catalogue/method/columns';
  import CornersDialog from './CornersDialog.svelte';
  import type { CatalogueDesk } from './desk.svelte';
  import { filterWords, words } from './messages/workspace';

  const { desk }: { desk: CatalogueDesk } = $props();

  const RANGES = [
    { label: filterWords.depth, column: 'depth_km', keys: ['minDepthKm', 'maxDepthKm'], step: 1 },
    {
      label: filterWords.magnitude,
      column: 'magnitude',
      keys: ['minMagnitude', 'maxMagnitude'],
      step: 0.1,
    },
  ] as const;
  const QUALITIES = [
    { value: undefined, label: filterWords.anyQuality },
    { value: 'A' as const, label: verbatim('A') },
    ...(['B', 'C', 'D'] as const).map((value) => ({ value, label: filterWords.upTo(value) })),
  ];

  let isTypingCorners = $state(false);

  const { choices } = $derived(desk);
  const { filter } = $derived(choices);
  const extents = $derived(RANGES.map(({ column }) => extent(columnValues(desk.all, column))));
  const nameOf = (type: string | null) => (type === null ? filterWords.noType : verbatim(type));
  const typeItems = $derived([
    {
      label: filterWords.allTypes,
      checked: !filter.types,
      run: () => choices.limit({ types: null }),
    },
    ...[...desk.types.map(({ id }) => id), null].map((type) => ({
      label: nameOf(type),
      checked: filter.types?.includes(type) ?? false,
      run: () => toggleType(type),
    })),
  ]);

  function toggleType(type: string | null): void {
    const { types: before = [] } = filter;
    const types = before.includes(type) ? before.filter((one) => one !== type) : [...before, type];
    choices.limit({ types: types.length > 0 ? types : null });
  }
</script>

<Section title={filterWords.title}>
  {#snippet actions()}
    <IconButton
      label={filterWords.clear}
      icon={FunnelX}
      disabled={Object.keys(filter).length === 0 && !desk.zone}
      run={() => choices.clear()}
    />
  {/snippet}
  <div class="limits">
    {#each [['fromUs', filterWords.from, 0], ['toUs', filterWords.to, -1]] as const as [key, label, end] (key)}
      <span class="muted" aria-hidden="true">{t(label)}</span>
      <div class="wide">
        <TimeField
          bare
          nullable
          {label}
          isEnd={key === 'toUs'}
          placeholder={formatTime(desk.all.at(end)?.timeUs, 0).slice(0, 16)}
          value={filter[key] ?? null}
          onchange={(value) => choices.limit({ [key]: value })}
        />
      </div>
    {/each}
    {#each RANGES as { label, keys, step }, range (range)}
      <span class="muted" aria-hidden="true">{t(label)}</span>
      {#each keys as key, end (key)}
        <NumberField
          bare
          nullable
          {step}
          label={filterWords[key]}
          placeholder={formatNumber(extents[range][end], 1)}
          value={filter[key] ?? null}
          onchange={(value) => choices.limit({ [key]: value })}
        />
      {/each}
    {/each}
    <span class="muted" aria-hidden="true">{t(words.quality)}</span>
    <div class="wide">
      <Select
        bare
        label={words.quality}
        options={QUALITIES}
        value={filter.worstQuality}
        onchange={(worstQuality) => choices.limit({ worstQuality })}
      />
    </div>
    {#if desk.types.length > 0}
      <span class="muted">{t(words.type)}</span>
      <div class="wide" role="group" aria-label={t(words.type)}>
        <Menu
          label={filter.types ? joinTexts(filter.types.map(nameOf), ', ') : filterWords.allTypes}
          items={typeItems}
        />
      </div>
    {/if}
    <span class="muted">{t(filterWords.area)}</span>
    <div class="wide row">
      <Button
        label={filter.polygon
          ? filterWords.corners(filter.polygon.length)
          : filterWords.typeCorners}
        run={() => (isTypingCorners = true)}
      />
      {#if filter.polygon}
        <IconButton
          label={filterWords.dropArea}
          icon={X}
          run={() => choices.limit({ polygon: null })}
        />
      {/if}
    </div>
  </div>
</Section>

{#if isTypingCorners}
  <CornersDialog
    polygon={filter.polygon ?? []}
    onapply={(polygon) => choices.limit({ polygon })}
    onclose={() => (isTypingCorners = false)}
  />
{/if}

<style>
  .limits {
    display: grid;
    grid-template-columns: auto repeat(2, minmax(0, 1fr));
    align-items: center;
    gap: 5px 6px;
  }
  .wide {
    grid-column: span 2;
    min-width: 0;
  }
  .wide > :global(.kit-button:not(.icon-only)) {
    justify-content: space-between;
    width: 100%;
    flex: 1 1 0;
    min-width: 0;
    font-weight: 400;
  }
</style>
