<script lang="ts">
  import { Figure, Plot, type Point, type Series } from '#page/plots/index';
  import { colours, formatSignificant, t } from '#page/state/index';
  import { Button, Spacer, Toolbar } from '#page/ui/index';
  import type { SweepPoint } from '#studies/inversion/method/damping-sweep';
  import type { Sweep } from '#studies/inversion/method/studies';
  import { settingWords } from '../messages/invert';
  import { words } from '../messages/studies';

  const { sweep, onuse }: { sweep: Sweep; onuse(damping: number): void } = $props();

  let chosen = $derived(sweep.knee);
  const written = (at: number): string => formatSignificant(sweep.points[at].damping, 2);

  function curve(place: (point: SweepPoint) => [x: number, y: number | null]): Series[] {
    const points = sweep.points.flatMap((point, key): Point[] => {
      const [x, y] = place(point);
      const label = `${t(settingWords.damping)} ${written(key)}`;
      return y === null ? [] : [{ x, y, key, label, selected: key === chosen }];
    });
    const line = { label: settingWords.damping, points, colour: colours().accent, inLegend: false };
    return [
      { ...line, kind: 'line' },
      { ...line, kind: 'scatter' },
    ];
  }
  const errors = $derived([
    ...curve((point) => [point.resolution, point.errorKmS])
      .slice(0, 1)
      .map((line) => ({
        ...line,
        label: words.noiseAlone,
        colour: colours().muted,
        dashed: true,
        inLegend: true,
      })),
    ...curve((point) => [point.resolution, point.posteriorErrorKmS ?? null]).map((one) => ({
      ...one,
      label: words.posterior,
      inLegend: one.kind === 'line',
    })),
  ]);
  const onpick = ({ key }: Point): number => (chosen = Number(key));
</script>

<div class="figures fill">
  <Figure id="trade-off" title={words.tradeOff}>
    <Plot
      x={{ label: words.modelVariance, unit: 'km²/s²', scale: 'log' }}
      y={{ label: words.dataVariance, unit: 's²' }}
      series={curve((point) => [point.modelVarianceKm2S2, point.dataVarianceS2])}
      {onpick}
    />
  </Figure>
  <Figure id="resolution-and-error" title={words.resolutionAndError}>
    <Plot
      x={{ label: words.meanResolution, min: 0, max: 1.02 }}
      y={{ label: words.meanError, unit: 'km/s', min: 0 }}
      series={errors}
      {onpick}
    />
  </Figure>
</div>
{#if sweep.points[chosen]}
  <Toolbar>
    <span>{t(words.knee(written(sweep.knee)))}</span>
    <Spacer />
    <Button label={words.use(written(chosen))} run={() => onuse(sweep.points[chosen].damping)} />
  </Toolbar>
{/if}

<style>
  .figures {
    display: grid;
    grid: minmax(0, 1fr) / auto-flow minmax(0, 1fr);
    border-bottom: 1px solid var(--line);
  }
</style>
