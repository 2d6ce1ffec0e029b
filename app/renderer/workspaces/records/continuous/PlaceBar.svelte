<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { verbatim } from '#core/text';
  import { components, pictures, words } from '#page/messages/records/continuous';
  import { words as shared } from '#page/messages/records/workspace';
  import { formatDuration, useActions } from '#page/state/index';
  import { IconButton, Menu, Select, Spacer, Tabs, TimeField, Toolbar } from '#page/ui/index';
  import { BANDS } from '../desk.svelte';
  import { lengthUsOf, middleOf, PAGES, PICTURES, type Place } from './place.svelte';

  const { place }: { place: Place } = $props();

  const bands = [null, ...BANDS];
  const bandItems = $derived(
    bands.map((band) => ({
      label: band ? shared.band(band) : shared.noFilter,
      checked: band === place.band,
      run: () => (place.band = band),
    })),
  );
  const pages = PAGES.map((page, value) => ({
    value,
    label: verbatim(formatDuration(lengthUsOf(page) / 1e6).replace(/ 0 (min|s)$/, '')),
  }));

  function zoom(factor: number): void {
    const [middleUs, halfUs] = [
      middleOf(place.view),
      (factor * (place.view.toUs - place.view.fromUs)) / 2,
    ];
    if (halfUs > 25_000) place.view = { fromUs: middleUs - halfUs, toUs: middleUs + halfUs };
  }

  const earlier = {
    ...{ label: words.earlier, icon: ChevronLeft, keys: ',', repeats: true },
    enabled: () => place.shown.fromUs > place.whole.fromUs + 1e6,
    run: () => place.step(-1),
  };
  const later = {
    ...{ label: words.later, icon: ChevronRight, keys: '.', repeats: true },
    enabled: () => place.shown.toUs < place.whole.toUs - 1e6,
    run: () => place.step(1),
  };
  useActions(words.continuous, [
    earlier,
    later,
    {
      label: words.otherPicture,
      keys: 'V',
      run: () => (place.picture = PICTURES[1 - PICTURES.indexOf(place.picture)]),
    },
    ...['Z', 'N', 'E'].map((keys, at) => ({
      label: components[at],
      keys,
      run: () => (place.component = at),
    })),
    {
      label: shared.nextBand,
      keys: 'G',
      run: () => (place.band = bands[(bands.indexOf(place.band) + 1) % bands.length]),
    },
    { label: shared.zoomIn, keys: ['+', '='], run: () => zoom(0.5) },
    { label: shared.zoomOut, keys: '-', run: () => zoom(2) },
  ]);
</script>

<Toolbar>
  <Tabs
    label={words.picture}
    options={PICTURES.map((value) => ({ value, label: pictures[value] }))}
    bind:value={place.picture}
  />
  <Select
    bare
    inline
    label={words.component}
    options={components.map((label, value) => ({ value, label }))}
    bind:value={place.component}
  />
  <Menu label={place.band ? shared.band(place.band) : shared.noFilter} items={bandItems} />
  {#if place.picture === 'helicorder'}
    <Select
      bare
      inline
      label={words.page}
      options={pages}
      value={PAGES.indexOf(place.page)}
      onchange={(at) => (place.page = PAGES[at])}
    />
  {/if}
  <Spacer />
  <div class="row when">
    <IconButton {...earlier} />
    <TimeField
      bare
      inline
      label={words.goTo}
      value={Math.round(place.view.fromUs / 1e6) * 1e6}
      onchange={(timeUs) => timeUs !== null && place.show(timeUs, 0)}
    />
    <IconButton {...later} />
  </div>
</Toolbar>

<style>
  .when {
    gap: 2px;
  }
</style>
