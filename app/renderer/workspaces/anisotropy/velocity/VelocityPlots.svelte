<script lang="ts">
  import { extent } from '#core/statistics';
  import type { Size } from '#figures/map/frame';
  import { traceLine, type Pen } from '#figures/pen';
  import Tiles from '#page/measuring/Tiles.svelte';
  import { Figure, Plot, Sketch, type Point } from '#page/plots/index';
  import { colours, formatNumber, selection } from '#page/state/index';
  import { dialIn, drawDial, onDial } from '#studies/anisotropy/figures/compass';
  import { dotsPlot } from '#studies/anisotropy/figures/summary-plots';
  import {
    backusVelocityKmS,
    velocityClasses,
    type BackusFit,
    type Passage,
  } from '#studies/anisotropy/method/azimuthal-velocity';
  import { words } from '../messages';

  type Props = {
    passages: Passage[];
    points: { azimuthDeg: number; velocityKmS: number }[];
    backus: BackusFit | null;
  };
  const { passages, points, backus }: Props = $props();

  const dots = (x: keyof Passage, y: keyof Passage): Point[] =>
    passages.map((each) => ({
      x: Number(each[x]),
      y: Number(each[y]),
      key: each.event,
      label: each.event,
      size: 2,
      selected: each.event === selection.eventId,
    }));
  const choose = ({ key }: Point): unknown => key && (selection.eventId = String(key));

  const times = $derived(
    dotsPlot(
      { label: words.distance, unit: 'km', min: 0 },
      { label: words.travelTime, unit: 's', min: 0 },
      words.events,
      dots('hypocentralKm', 'travelS'),
    ),
  );
  const residuals = $derived(
    dotsPlot(
      { label: words.backAzimuth, unit: '°', min: 0, max: 360, step: 30 },
      { label: words.residual, unit: 's' },
      words.events,
      dots('backAzimuthDeg', 'residualS'),
    ),
  );
  const sectors = $derived(
    velocityClasses(passages, 'backAzimuthDeg').map(({ from, to, residual }) => ({
      x: (from + to) / 2,
      y: residual.mean,
      yError: residual.deviation,
    })),
  );

  /** The centre is not zero, so that differences of a few percent show. */
  function draw(pen: Pen, size: Size): void {
    const { p, accent } = colours();
    const dial = dialIn(size);
    const [least, greatest] = extent(points.map(({ velocityKmS }) => velocityKmS));
    const spanKmS = 1.5 * Math.max(greatest - least, 0.2);
    const shareOf = (velocityKmS: number): number =>
      Math.max(0, 1 - (greatest - velocityKmS) / spanKmS);
    drawDial(
      pen,
      dial,
      [1 / 3, 2 / 3, 1].map((share) => ({
        share,
        label: formatNumber(greatest - (1 - share) * spanKmS),
      })),
    );
    pen.shape({ fill: p, opacity: 0.75 }, (path) => {
      for (const { x, y } of points.map((point) =>
        onDial(dial, point.azimuthDeg, shareOf(point.velocityKmS)),
      ))
        path.circle(x, y, 2.2);
    });
    if (!backus) return;
    const curve = Array.from({ length: 120 }, (_, step) =>
      onDial(dial, 3 * step, shareOf(backusVelocityKmS(backus.coefficients, 3 * step))),
    );
    pen.shape({ stroke: accent, widthPx: 2 }, (path) => traceLine(path, curve, true));
  }

  const table = () => ({
    columns: ['event', 'back_azimuth_deg', 'velocity_km_s'],
    rows: points.map(({ azimuthDeg, velocityKmS }, at) => [
      passages[at].event,
      azimuthDeg,
      velocityKmS,
    ]),
  });
</script>

<Tiles rows={[3, 2]} columns={[1, 1]} wide="last">
  <Figure title={words.timeAgainstDistance}><Plot {...times} onpick={choose} /></Figure>
  <Sketch title={words.velocityByAzimuth} {draw} {table} />
  <Figure title={words.residuals}>
    <Plot
      {...residuals}
      series={[
        ...residuals.series,
        { label: words.mean, kind: 'scatter', colour: colours().accent, size: 4, points: sectors },
      ]}
      guides={[{ axis: 'y', at: 0 }]}
      onpick={choose}
    />
  </Figure>
</Tiles>
