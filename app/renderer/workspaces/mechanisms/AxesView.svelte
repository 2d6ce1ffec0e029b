<script lang="ts">
  import { live } from '#page/api/live.svelte';
  import { markFiguresStale, Sketch } from '#page/plots/index';
  import { t } from '#page/state/index';
  import { drawRoses, rosesHeightPx } from '#studies/anisotropy/figures/compass';
  import { splitWords } from '#studies/anisotropy/figures/words';
  import { trendsDeg } from '#studies/mechanisms/method/trends';
  import { words } from './messages';
  import type { Row } from './types';

  const { rows }: { rows: readonly Row[] } = $props();

  const splitting = live('splitting.records', () => ({}));
  const splits = $derived(
    (splitting.value?.rows ?? []).flatMap(({ summary }) =>
      summary?.answer && summary.objections.length === 0
        ? { ...summary.answer, isStale: summary.isStale }
        : [],
    ),
  );
  const solutions = $derived(rows.flatMap(({ solution }) => solution ?? []));
  const roses = $derived([
    { name: t(words.pAxes), directionsDeg: trendsDeg(solutions, 'p') },
    { name: t(words.tAxes), directionsDeg: trendsDeg(solutions, 't') },
    { name: t(words.fast), directionsDeg: splits.map(({ fastDeg }) => fastDeg) },
  ]);

  const table = () => ({
    columns: ['rose', 'direction_deg'],
    rows: roses.flatMap(({ name, directionsDeg }) => directionsDeg.map((one) => [name, one])),
  });

  markFiguresStale(() => [...rows, ...splits].some(({ isStale }) => isStale));
</script>

<Sketch
  id="roses"
  title={words.roses}
  draw={(pen, size) => drawRoses(pen, size, roses, { hasLeading: false })}
  notes={[words.trendsKey, splitWords.roseScale]}
  {table}
  heightFor={(widthPx) => rosesHeightPx(roses.length, widthPx)}
/>
<p class="muted padded">{t(words.rosesHint)}</p>
