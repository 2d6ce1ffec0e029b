<!-- One window: the chosen method's plot, and each method's answer. -->
<script lang="ts">
  import { DAMAGE_NAMES } from '#campaign/coda-decay/method/damage';
  import type { CodaMethod } from '#campaign/coda-decay/method/models';
  import { clamp } from '#core/statistics';
  import { verbatim } from '#core/text';
  import { colours } from '#figures/look';
  import { Figure, Plot } from '#page/plots/index';
  import { formatNumber, t } from '#page/state/index';
  import { Badge, tooltip } from '#page/ui/index';
  import type { WindowFit } from '#studies/paper/method/hand-envelope/envelope-fits';
  import { damaging } from '../messages/damage';
  import { codaMethods, fitting } from '../messages/paper';

  type Props = {
    fits: WindowFit[];
    ranges: Record<'x' | 'y', { min: number; max: number }>;
    /** Aki and Chouet's exponent, if it is not 1. */
    spreading?: number;
    shown: CodaMethod;
  };
  let { fits, ranges, spreading, shown = $bindable() }: Props = $props();

  const { fit, windowS } = $derived(fits.find(({ method }) => method === shown)!);
  const labels = $derived({
    ...codaMethods[shown],
    ...(shown === 'aki-chouet' &&
      spreading !== undefined && { y: verbatim(`ln (A t^${spreading})`) }),
  });
  /** Damage may put a row anywhere, so one that is off the plot is held at its edge. */
  const leftOut = $derived(
    (fit.value?.leftOut?.points ?? []).map(({ x, y, kind }) => ({
      x,
      y: clamp(y || 0, ranges.y.min, ranges.y.max),
      label: t(DAMAGE_NAMES[kind]),
      hollow: true,
    })),
  );
  const notes = $derived.by(() => {
    if (!fit.value) return [];
    const { qOverF, qOverFError, correlation } = fit.value.estimate;
    return [
      `Q/f = ${formatNumber(qOverF, 1)} ± ${formatNumber(qOverFError, 1)} s`,
      `r = ${formatNumber(correlation)}`,
    ];
  });
</script>

<div class="window">
  <Figure id="window-fits" title={fitting.window(labels.name, windowS)} {notes}>
    {#snippet actions()}{#if fit.value?.leftOut}<small
          class="damaged"
          {@attach tooltip(t(fit.value.leftOut.warning.text))}
        >
          {t(damaging.leftOut(leftOut.length))}
        </small>{/if}{#if fit.value}<small>
          r = {formatNumber(fit.value.estimate.correlation)}
        </small>{/if}{/snippet}
    {#if fit.value}
      {@const { x, y, line } = fit.value}
      {@const ends = [x[0], x[x.length - 1]].map((x) => ({
        x,
        y: line.intercept + line.slope * x,
      }))}
      <Plot
        x={{ label: labels.x, unit: 's', ...ranges.x }}
        y={{ label: labels.y, ...ranges.y }}
        series={[
          {
            label: fitting.samples,
            kind: 'scatter',
            points: x.map((x, at) => ({ x, y: y[at] })),
            inLegend: false,
          },
          {
            label: damaging.leftOutRows,
            kind: 'scatter',
            points: leftOut,
            colour: colours().danger,
            inLegend: false,
          },
          { label: fitting.line, kind: 'line', points: ends, inLegend: false },
        ]}
      />
    {:else}
      <p class="muted">{t(fit.problem.text)}</p>
    {/if}
  </Figure>
  {#each fits as { method, fit } (method)}
    {@const estimate = fit.value?.estimate}
    <button
      type="button"
      aria-pressed={method === shown}
      data-testid="{method}-{windowS}"
      onclick={() => (shown = method)}
    >
      <span class="name">{t(codaMethods[method].name)}</span>
      {#if estimate}
        <span>
          <small>Q/f</small>
          <b>{formatNumber(estimate.qOverF, 1)}</b> ± {formatNumber(estimate.qOverFError, 1)}
        </span>
        <span title="r = {formatNumber(estimate.correlation, 3)}">
          <Badge quality={estimate.quality} />
        </span>
      {:else}
        <span class="muted">{t(fitting.noFit)}</span>
      {/if}
    </button>
  {/each}
</div>

<style>
  .window {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
    padding-bottom: 4px;
    background: var(--surface);
  }
  p {
    margin: 4px 12px;
    overflow: auto;
  }
  button {
    display: flex;
    flex: none;
    gap: 6px;
    align-items: center;
    height: 24px;
    margin: 0 4px;
    padding: 0 6px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    color: inherit;
    font: inherit;
    white-space: nowrap;
    cursor: pointer;
  }
  button:hover,
  button[aria-pressed='true'] {
    background: var(--hover);
  }
  .name {
    flex: 1;
    overflow: hidden;
    text-align: left;
    text-overflow: ellipsis;
  }
  small {
    color: var(--muted);
  }
  .damaged {
    margin-right: 6px;
    color: var(--danger);
    white-space: nowrap;
  }
</style>
