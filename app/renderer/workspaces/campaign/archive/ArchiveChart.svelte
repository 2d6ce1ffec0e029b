<script lang="ts">
  import { HOLDING_STATES, type Holding } from '#core/holding';
  import { totalSeconds, type TimeSpan } from '#core/spans';
  import { stateColour } from '#page/archive/state-colours';
  import { states, words } from '#page/messages/archive';
  import { Canvas, Figure } from '#page/plots/index';
  import { formatCount, formatDuration, formatTime, t } from '#page/state/index';
  import { ChartLayout, HEAD_PX, LEAST_ROW_PX, type Chart, type Hit } from './chart-layout';
  import { chartTable } from './chart-table';
  import { drawChart, printedChart } from './draw-chart';

  type Props = {
    chart: Chart;
    holdings: readonly Holding[];
    selected?: Holding;
    onopen: (holding: Holding) => void;
  };
  const { chart, holdings, selected, onopen }: Props = $props();

  let hit = $state.raw<Hit | null>(null);
  const marked = $derived(hit?.holding ?? selected);
  const untimedCount = $derived(holdings.filter(({ span }) => !span).length);

  function hitBy({ currentTarget, offsetX, offsetY }: MouseEvent): Hit | null {
    const { clientWidth, clientHeight } = currentTarget as HTMLElement;
    return new ChartLayout(chart, clientWidth, clientHeight).hit(offsetX, offsetY);
  }

  function open(event: MouseEvent): void {
    const { holding } = hitBy(event) ?? {};
    if (holding) onopen(holding);
  }

  const when = (span: TimeSpan): string =>
    `${formatTime(span.fromUs, 0).slice(0, 16)}, ${formatDuration(totalSeconds([span]))}`;
</script>

<Figure
  id="chart"
  title={words.chart}
  table={() => chartTable(chart)}
  artwork={printedChart(chart)}
>
  {#snippet actions()}
    {#each HOLDING_STATES as state (state)}
      <span class="row key">
        <i style:background={stateColour(state)}></i>{t(states[state])}
        <span class="muted">
          {formatCount(holdings.filter((one) => one.state === state).length)}
        </span>
      </span>
    {/each}
    <span class="row key"><i class="gap"></i>{t(words.gap)}</span>
  {/snippet}
  <div class="scroll fill">
    <div class="canvas" style:min-height="{HEAD_PX + 4 + LEAST_ROW_PX * chart.shelves.length}px">
      <Canvas
        label={words.chart}
        draw={(pen, width, height) => drawChart(pen, new ChartLayout(chart, width, height), marked)}
        style="cursor: {hit?.holding ? 'pointer' : 'default'}"
        onpointermove={(event) => (hit = hitBy(event))}
        onpointerleave={() => (hit = null)}
        onclick={open}
      />
    </div>
  </div>
  <p class="muted clipped">
    {#if hit?.holding}
      {hit.holding.name} · {when(hit.holding.span)} · {t(states[hit.holding.state])}
    {:else if hit?.gap}
      {t(words.gap)} · {when(hit.gap)}
    {:else if untimedCount > 0}
      {t(words.untimed(untimedCount))}
    {/if}
  </p>
</Figure>

<style>
  .key {
    gap: 5px;
    margin-right: 8px;
    white-space: nowrap;
  }
  i {
    width: 12px;
    height: 10px;
  }
  .gap {
    height: 2px;
    background: var(--danger);
  }
  .canvas {
    display: grid;
    height: 100%;
  }
  p {
    flex: none;
    height: 22px;
    margin: 0 12px;
    font-size: 12px;
  }
</style>
