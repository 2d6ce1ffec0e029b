<script lang="ts">
  import { untrack } from 'svelte';
  import type { Epicentre } from '#core/geodesy';
  import { attempt } from '#core/problem';
  import { roundTo } from '#core/statistics';
  import { latitudeCell, longitudeCell } from '#formats/table/angle-cells';
  import { common } from '#page/messages/common';
  import { t } from '#page/state/index';
  import { Button, Dialog, EditableGrid, Spacer } from '#page/ui/index';
  import { MAX_CORNERS } from '#studies/catalogue/method/filter';
  import { filterWords } from './messages/workspace';

  type Props = {
    polygon: readonly Epicentre[];
    onapply(polygon: Epicentre[]): void;
    onclose(): void;
  };
  const { polygon, onapply, onclose }: Props = $props();

  const PARSERS = [latitudeCell.parser({}), longitudeCell.parser({})];
  const columns = [
    { label: filterWords.latitude, unit: '°N', numeric: true },
    { label: filterWords.longitude, unit: '°E', numeric: true },
  ];

  let rows = $state.raw(
    untrack(() => polygon).map(({ latitude, longitude }) =>
      [latitude, longitude].map((degrees) => String(roundTo(degrees, 5))),
    ),
  );

  const read = $derived(
    rows.flatMap((cells, row) =>
      cells.some(Boolean)
        ? {
            row,
            cells: PARSERS.map((parse, column) =>
              attempt(() => parse((cells[column] ?? '').trim())),
            ),
          }
        : [],
    ),
  );
  const errors = $derived(
    read.flatMap(({ row, cells }) =>
      cells.flatMap(({ problem }, column) => (problem ? { row, column, text: problem.text } : [])),
    ),
  );
  const isSound = $derived(errors.length === 0 && read.length >= 3 && read.length <= MAX_CORNERS);

  function apply(): void {
    onapply(read.map(({ cells }) => ({ latitude: cells[0].value!, longitude: cells[1].value! })));
    onclose();
  }
</script>

<Dialog title={filterWords.cornersTitle} {onclose} width={400} height={440}>
  <p class="muted">{t(filterWords.cornersHint)}</p>
  <EditableGrid label={filterWords.cornersTitle} {columns} bind:rows {errors} />
  {#snippet footer()}
    <Spacer />
    <Button label={common.cancel} run={onclose} />
    <Button label={filterWords.apply} kind="primary" disabled={!isSound} run={apply} />
  {/snippet}
</Dialog>
