<script lang="ts">
  import { verbatim } from '#core/text';
  import type { Note } from '#figures/artwork';
  import GroupTests from '#page/measuring/GroupTests.svelte';
  import Tiles from '#page/measuring/Tiles.svelte';
  import { Figure, Plot, useStaleColumn } from '#page/plots/index';
  import { kept } from '#page/state/index';
  import { DataTable, Tabs, Toolbar, type Column } from '#page/ui/index';
  import { sectorPlot } from '#studies/anisotropy/figures/velocity-plots';
  import type { IncidenceClass, Sector } from '#studies/anisotropy/method/sectors';
  import { words } from '../messages';

  const { classes, notes }: { classes: IncidenceClass[]; notes: Note[] } = $props();

  type Cell = Sector & { incidence: string };

  const wanted = kept('velocity.testedClass', 0);
  const testedAt = $derived(Math.min(wanted.value, classes.length - 1));
  const cells = $derived(
    classes.flatMap(({ name, sectors }) => sectors.map((one) => ({ ...one, incidence: name }))),
  );
  const options = $derived(
    classes.map(({ name }, value) => ({ value, label: words.incidenceOf(name) })),
  );

  const speed = { unit: 'km/s', decimals: 3 };
  const columns: Column<Cell>[] = [
    { id: 'incidence', label: words.incidence, value: (row) => row.incidence, width: 76 },
    { id: 'sector', label: words.sector, value: (row) => row.name, width: 76 },
    { id: 'count', label: verbatim('n'), value: (row) => row.count, width: 40 },
    { id: 'mean', label: words.mean, ...speed, value: (row) => row.mean, width: 92 },
    { id: 'deviation', label: verbatim('±'), ...speed, value: (row) => row.deviation, width: 68 },
  ];
  const stale = useStaleColumn();
  const testedColumn = { label: words.incidence, value: () => classes[testedAt].name };
</script>

<Tiles rows={[6, 5]} columns={[1, 1]} wide="last">
  <Figure id="by-sector" title={words.bySector} {notes}><Plot {...sectorPlot(classes)} /></Figure>
  <DataTable
    label={words.sectors}
    rows={cells}
    {columns}
    alsoSaved={[stale]}
    keyOf={(row) => `${row.incidence} ${row.name}`}
  />
  <div class="tests">
    <Toolbar>
      <Tabs
        label={words.testsWithin}
        {options}
        bind:value={() => testedAt, (at) => (wanted.value = at)}
      />
    </Toolbar>
    <Tiles>
      <GroupTests alsoSaved={[testedColumn, stale]} groups={classes[testedAt].sectors} />
    </Tiles>
  </div>
</Tiles>

<style>
  .tests {
    display: flex;
    flex-direction: column;
  }
</style>
