<script lang="ts">
  import LockOpen from '@lucide/svelte/icons/lock-open';
  import MoveHorizontal from '@lucide/svelte/icons/move-horizontal';
  import { roundTo } from '#core/statistics';
  import { verbatim } from '#core/text';
  import { call } from '#page/api/client';
  import { words } from '#page/messages/locate/event';
  import { Figure, Plot, type Series } from '#page/plots/index';
  import { colours, figureState, formatNumber, t } from '#page/state/index';
  import { IconButton } from '#page/ui/index';
  import type { EventReview } from '../types';
  import Captioned from './Captioned.svelte';

  const { review }: { review: EventReview } = $props();

  const RMS = verbatim('RMS');
  const LEAST_RANGE_KM = 20;
  let isWhole = $state(false);
  figureState(
    'depthCurve.isWhole',
    () => isWhole,
    (value) => (isWhole = value),
  );

  const series = $derived.by((): Series[] => {
    const { depthCurve, origin } = review;
    if (!depthCurve || !origin || origin.rmsS === null) return [];
    const curve = depthCurve.depthKm.map((x, index) => ({ x, y: depthCurve.rmsS[index] }));
    // Any depth that fits nearly as well stays in view, however deep.
    const rivalS = 1.5 * origin.rmsS;
    const deepestKm = Math.max(
      LEAST_RANGE_KM,
      2 * origin.depthKm,
      ...curve.map(({ x, y }) => (y <= rivalS ? x : 0)),
    );
    const points = curve.filter(({ x }) => isWhole || x <= deepestKm);
    const { text, accent } = colours();
    const solution = [{ x: origin.depthKm, y: origin.rmsS }];
    return [
      { label: RMS, kind: 'line', colour: text, points, inLegend: false },
      {
        label: words.solution,
        kind: 'scatter',
        colour: accent,
        size: 5,
        points: solution,
        inLegend: false,
      },
    ];
  });

  async function hold(depthKm?: number): Promise<void> {
    await call('events.hold', { id: review.id, holds: { ...review.holds, depthKm } });
  }

  const holdAt = ({ x }: { x: number }): unknown => series.length > 0 && hold(roundTo(x, 1));
</script>

<Captioned lines={[[t(series.length > 0 ? words.clickToHold : words.noCurve)]]}>
  <Figure
    id="depth-curve"
    title={words.depthCurve}
    notes={[words.curveKey, words.solutionKey(formatNumber(review.origin?.depthKm, 1))]}
  >
    {#snippet actions()}
      {#if review.holds?.depthKm !== undefined}
        <IconButton label={words.release} icon={LockOpen} run={() => hold()} />
      {/if}
      <IconButton
        label={words.wholeCurve}
        icon={MoveHorizontal}
        pressed={isWhole}
        run={() => (isWhole = !isWhole)}
      />
    {/snippet}
    <Plot
      x={{ label: words.depth, unit: 'km', min: series[0]?.points[0].x }}
      y={{ label: RMS, unit: 's', min: 0 }}
      {series}
      onpick={holdAt}
      onposition={holdAt}
    />
  </Figure>
</Captioned>
