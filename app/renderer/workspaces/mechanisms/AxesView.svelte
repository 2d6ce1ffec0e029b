<script lang="ts">
  import type { Size } from '#figures/map/frame';
  import type { Pen } from '#figures/pen';
  import { live } from '#page/api/live.svelte';
  import { markFiguresStale, Sketch } from '#page/plots/index';
  import { colours, formatNumber, t } from '#page/state/index';
  import { drawDial, drawRose } from '#studies/anisotropy/figures/compass';
  import { axialMean } from '#studies/anisotropy/method/axial';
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
    { title: words.pAxes, directionsDeg: trendsDeg(solutions, 'p') },
    { title: words.tAxes, directionsDeg: trendsDeg(solutions, 't') },
    { title: words.fast, directionsDeg: splits.map(({ fastDeg }) => fastDeg) },
  ]);

  function draw(pen: Pen, { width, height }: Size): void {
    const { text, muted } = colours();
    const cellPx = width / roses.length;
    const radiusPx = Math.max(4, Math.min(cellPx / 2 - 20, height / 2 - 60));
    roses.forEach(({ title, directionsDeg }, at) => {
      const dial = { x: (at + 0.5) * cellPx, y: height / 2, radiusPx };
      const mean = axialMean(directionsDeg);
      const spread = mean?.spreadDeg == null ? '' : ` ± ${formatNumber(mean.spreadDeg, 0)}`;
      const figures = mean ? `${formatNumber(mean.meanDeg, 0)}${spread}°, ` : '';
      const [x, y] = [dial.x, dial.y + radiusPx];
      drawDial(pen, dial, [{ share: 1 }]);
      drawRose(pen, dial, directionsDeg);
      pen.write(t(title), { x, y: y + 30 }, { colour: text, align: 'center', isBold: true });
      pen.write(
        `${figures}n = ${directionsDeg.length}`,
        { x, y: y + 46 },
        { colour: muted, align: 'center' },
      );
    });
  }

  const table = () => ({
    columns: ['rose', 'direction_deg'],
    rows: roses.flatMap(({ title, directionsDeg }) => directionsDeg.map((one) => [t(title), one])),
  });

  markFiguresStale(() => [...rows, ...splits].some(({ isStale }) => isStale));
</script>

<Sketch
  id="roses"
  title={words.roses}
  {draw}
  {table}
  heightFor={(widthPx) => Math.min(widthPx / 3, 220) + 36}
/>
<p class="muted padded">{t(words.rosesHint)}</p>
