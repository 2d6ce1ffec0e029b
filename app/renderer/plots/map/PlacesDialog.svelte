<script lang="ts">
  import { untrack } from 'svelte';
  import { attempt } from '#core/problem';
  import type { NamedPlace } from '#core/shape';
  import { roundTo } from '#core/statistics';
  import { words as mapWords } from '#figures/map/messages';
  import { latitudeCell, longitudeCell } from '#formats/table/angle-cells';
  import { call } from '#page/api/client';
  import { common } from '#page/messages/common';
  import { t } from '#page/state/index';
  import { Button, Dialog, EditableGrid, Spacer } from '#page/ui/index';
  import { LONGEST_PLACE_NAME, MOST_PLACES } from '#studies/catalogue/method/places';
  import { layerWords as words } from './messages';

  const { places, onclose }: { places: readonly NamedPlace[]; onclose(): void } = $props();

  const [YES, NO] = [/^(y|yes|s|s[ií])?$/i, /^no?$/i];
  const [parseLatitude, parseLongitude] = [latitudeCell.parser({}), longitudeCell.parser({})];
  const columns = [
    { label: words.name, width: 200 },
    { label: words.latitude, unit: '°N', numeric: true },
    { label: words.longitude, unit: '°E', numeric: true },
    { label: words.symbol },
  ];

  let rows = $state.raw(
    untrack(() => places).map(({ name, latitude, longitude, isUnmarked }) => [
      name,
      ...[latitude, longitude].map((degrees) => String(roundTo(degrees, 6))),
      isUnmarked ? 'no' : '',
    ]),
  );

  function readRow(cells: string[], row: number) {
    const [name, north, east, symbol] = columns.map((_, column) => (cells[column] ?? '').trim());
    const [latitude, longitude] = [
      attempt(() => parseLatitude(north)),
      attempt(() => parseLongitude(east)),
    ];
    const faults = [
      name && name.length <= LONGEST_PLACE_NAME ? undefined : words.badName(LONGEST_PLACE_NAME),
      latitude.problem?.text,
      longitude.problem?.text,
      YES.test(symbol) || NO.test(symbol) ? undefined : words.badSymbol,
    ];
    return {
      errors: faults.flatMap((text, column) => (text ? { row, column, text } : [])),
      place: {
        name,
        latitude: latitude.value!,
        longitude: longitude.value!,
        ...(NO.test(symbol) && { isUnmarked: true }),
      },
    };
  }

  const read = $derived(
    rows.flatMap((cells, row) => (cells.some((cell) => cell.trim()) ? readRow(cells, row) : [])),
  );
  const errors = $derived(read.flatMap((one) => one.errors));

  async function save(): Promise<void> {
    await call('maps.configure', { places: read.map(({ place }) => place) });
    onclose();
  }
</script>

<Dialog title={mapWords.ownPlaces} {onclose} width={600} height={460}>
  <p class="muted">{t(words.placesHint)}</p>
  <EditableGrid label={mapWords.ownPlaces} {columns} bind:rows {errors} />
  {#snippet footer()}
    {#if read.length > MOST_PLACES}<p role="alert">{t(words.tooMany(MOST_PLACES))}</p>{/if}
    <Spacer />
    <Button label={common.cancel} run={onclose} />
    <Button
      label={words.savePlaces}
      kind="primary"
      disabled={errors.length > 0 || read.length > MOST_PLACES}
      run={save}
    />
  {/snippet}
</Dialog>
