<script lang="ts">
  import { verbatim } from '#core/text';
  import type { StationCorrection } from '#core/velocity-model';
  import { words } from '#page/messages/locate/model';
  import { Button, DataTable, Dialog, type Column } from '#page/ui/index';

  type Props = {
    corrections: readonly StationCorrection[];
    onremove: () => unknown;
    onclose: () => unknown;
  };
  const { corrections, onremove, onclose }: Props = $props();

  const columns: Column<StationCorrection>[] = [
    { id: 'station', label: words.station, value: ({ station }) => station },
    { id: 'p_s', label: verbatim('P'), unit: 's', value: ({ pS }) => pS, decimals: 3 },
    { id: 's_s', label: verbatim('S'), unit: 's', value: ({ sS }) => sS, decimals: 3 },
  ];
</script>

<Dialog title={words.corrections} height={480} {onclose}>
  <DataTable
    label={words.corrections}
    rows={corrections}
    {columns}
    keyOf={({ station }) => station}
  />
  {#snippet footer()}<Button kind="danger" label={words.dropCorrections} run={onremove} />{/snippet}
</Dialog>
