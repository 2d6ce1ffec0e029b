<script lang="ts">
  import Notice from '#page/measuring/Notice.svelte';
  import Tiles from '#page/measuring/Tiles.svelte';
  import { Figure, Plot } from '#page/plots/index';
  import { Button, DataTable, Spacer, Toolbar, type Column } from '#page/ui/index';
  import { coherencePlot, phasePlot } from '#studies/anisotropy/figures/method-plots';
  import type { PhaseLine } from '#studies/anisotropy/method/cross-spectrum';
  import { problems, words } from '../messages';
  import WindowFigure from './WindowFigure.svelte';
  import type { Analysis, SplitEditor } from './split-editor.svelte';

  const { editor, analysis }: { editor: SplitEditor; analysis: Analysis } = $props();

  const { phase } = $derived(analysis.workings);
  const keyOf = ({ fromS, toS }: PhaseLine): string => `${fromS} ${toS}`;
  const short = (hz: number): number => Number(hz.toPrecision(2));
  const band = $derived(
    phase && { lowHz: short(phase.sharedBand.lowHz), highHz: short(phase.sharedBand.highHz) },
  );
  const columns: Column<PhaseLine>[] = [
    { id: 'from_s', label: words.from, unit: 's', value: (line) => line.fromS, decimals: 2 },
    { id: 'to_s', label: words.to, unit: 's', value: (line) => line.toS, decimals: 2 },
    {
      id: 'delay_ms',
      label: words.delay,
      unit: 'ms',
      value: (line) => 1000 * line.delayS,
      decimals: 1,
      width: 90,
    },
    {
      id: 'correlation',
      label: words.correlation,
      value: (line) => line.correlation,
      decimals: 3,
      width: 90,
    },
    {
      id: 'coherence',
      label: words.coherence,
      value: (line) => line.coherence,
      decimals: 3,
      width: 90,
    },
    {
      id: 'misfit_rad',
      label: words.misfit,
      unit: 'rad',
      value: (line) => line.misfitRad,
      decimals: 3,
      width: 100,
    },
  ];
</script>

<Tiles rows={[1, 1.4, 1.1]} columns={[1, 1]} wide="both">
  <WindowFigure {editor} {analysis} />
  <Figure id="phase-line" title={words.phaseLine}>
    {#if phase}<Plot {...phasePlot(phase)} />{/if}
  </Figure>
  <Figure id="cross-spectrum" title={words.crossSpectrum}>
    {#if phase}<Plot {...coherencePlot(phase)} />{/if}
  </Figure>
  <div class="windows">
    <Toolbar title={words.slidingWindows}>
      <Spacer />
      {#if band && band.lowHz < band.highHz}
        <Button
          label={words.useBand(String(band.lowHz), String(band.highHz))}
          kind="quiet"
          run={() => editor.store({ band })}
        />
      {/if}
    </Toolbar>
    {#if phase}
      <DataTable
        label={words.slidingWindows}
        rows={phase.windows}
        {columns}
        {keyOf}
        selected={keyOf(phase.best)}
        sort={{ id: 'misfit_rad' }}
      />
    {:else}
      <Notice problems={[problems.notCoherent]} />
    {/if}
  </div>
</Tiles>

<style>
  .windows {
    display: flex;
    flex-direction: column;
  }
</style>
