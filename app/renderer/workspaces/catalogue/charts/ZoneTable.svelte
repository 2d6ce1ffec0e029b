<script lang="ts">
  import type { CatalogueColumn } from '#core/catalogue-column';
  import { median } from '#core/statistics';
  import { studentTest, summariseGroup } from '#core/student-t';
  import { joinTexts, verbatim } from '#core/text';
  import { saved } from '#page/messages/saved';
  import { useStaleColumn } from '#page/plots/index';
  import { formatNumber, formatSignificant, t } from '#page/state/index';
  import { DataTable, type Column, type SavedColumn } from '#page/ui/index';
  import { scaledValues } from '#studies/catalogue/figures/distributions';
  import type { Group } from '#studies/catalogue/figures/group';
  import { remarksOn, type Summary } from '#studies/catalogue/method/summary';
  import { chartWords, words } from '../messages/workspace';

  type Props = {
    rows: readonly (Group & Summary)[];
    compared: readonly Group[];
    column: CatalogueColumn;
  };
  const { rows, compared, column }: Props = $props();

  /** Every pair of four zones is six tests, and more would only invite false finds. */
  const MOST_COMPARED = 4;

  const described = $derived(
    rows.map((row, index) => {
      const values = scaledValues(row, column);
      return {
        ...row,
        index,
        spread: summariseGroup(values),
        middle: values.length > 0 ? median(values) : null,
      };
    }),
  );
  type Row = (typeof described)[number];

  const plain = (value?: number | null): number | null =>
    value === null || value === undefined ? null : column.isLog ? 10 ** value : value;
  const columns = $derived.by((): Column<Row>[] => {
    const { unit, isLog } = column;
    const decimals = isLog || column.decimals === undefined ? undefined : column.decimals + 1;
    const figure = { align: 'right', width: 62 } as const;
    return [
      { id: 'zone', label: chartWords.zone, value: ({ label }) => t(label), width: 80 },
      { id: 'events', label: words.events, value: ({ count }) => count, ...figure },
      {
        id: 'valued',
        label: chartWords.withValue,
        value: ({ spread }) => spread?.count ?? 0,
        ...figure,
        width: 72,
      },
      {
        id: 'mean',
        label: isLog ? chartWords.geometricMean : chartWords.mean,
        unit,
        decimals,
        value: ({ spread }) => plain(spread?.mean),
        ...figure,
        width: 84,
      },
      {
        id: 'deviation',
        label: isLog ? chartWords.factor : chartWords.deviation,
        unit: isLog ? '×' : unit,
        decimals,
        value: ({ spread }) => plain(spread?.deviation),
        ...figure,
        width: 76,
      },
      {
        id: 'median',
        label: chartWords.median,
        unit,
        decimals,
        value: ({ middle }) => plain(middle),
        ...figure,
        width: 68,
      },
      {
        id: 'mc',
        label: verbatim('Mc'),
        value: ({ bValue }) => bValue.value?.completeness,
        decimals: 1,
        width: 36,
      },
      {
        id: 'complete',
        label: verbatim('n ≥ Mc'),
        value: ({ bValue }) => bValue.value?.count,
        ...figure,
        width: 56,
      },
      {
        id: 'b',
        label: verbatim('b'),
        value: ({ bValue }) => bValue.value?.b,
        decimals: 2,
        width: 44,
      },
      {
        id: 'b_error',
        label: chartWords.bError,
        value: ({ bValue }) => bValue.value?.bError,
        decimals: 2,
        width: 72,
      },
    ];
  });
  const tests = $derived.by(() => {
    const zones = compared.length > MOST_COMPARED ? [] : described.slice(0, compared.length);
    return zones.flatMap((one, index) =>
      zones.slice(index + 1).flatMap((other) => {
        const test = one.spread && other.spread && studentTest(one.spread, other.spread);
        // The test takes two separate samples, which zones that share events are not.
        const own = new Set(one.events);
        if (!test || other.events.some((event) => own.has(event))) return [];
        const pair = chartWords.tTest(
          t(one.label),
          t(other.label),
          formatNumber(test.t),
          formatSignificant(test.p, 2),
        );
        return `${t(column.label)}, ${t(pair)}`;
      }),
    );
  });

  const alsoSaved: SavedColumn<Row>[] = [
    {
      label: saved.remarks,
      value: ({ bValue }) => t(joinTexts(remarksOn(bValue).map(({ text }) => text))),
    },
    useStaleColumn(),
  ];
</script>

<DataTable
  fit
  label={chartWords.zoneTable}
  rows={described}
  {columns}
  {alsoSaved}
  keyOf={({ index }) => index}
/>
{#each tests as test, index (index)}<p>{test}</p>{/each}

<style>
  p {
    padding: 4px 12px 8px;
  }
</style>
