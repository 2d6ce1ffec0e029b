<script lang="ts">
  import { extent } from '#core/statistics';
  import type { Size } from '#figures/map/frame';
  import { traceLine, type Pen } from '#figures/pen';
  import Tiles from '#page/measuring/Tiles.svelte';
  import { Figure, Plot, Sketch, type Point } from '#page/plots/index';
  import { colours, formatNumber, kept, selection } from '#page/state/index';
  import { Select } from '#page/ui/index';
  import { dialIn, drawDial, onDial } from '#studies/anisotropy/figures/compass';
  import {
    incidencePlot,
    timeResidualPlot,
    travelTimePlot,
    velocityResidualPlot,
  } from '#studies/anisotropy/figures/velocity-plots';
  import {
    backusVelocityKmS,
    type BackusFit,
    type Passage,
  } from '#studies/anisotropy/method/azimuthal-velocity';
  import type { VelocityChoices } from '#studies/anisotropy/method/sectors';
  import { words } from '../messages';

  type Props = {
    passages: Passage[];
    points: { azimuthDeg: number; velocityKmS: number }[];
    choices: VelocityChoices;
    notes: string[];
    backus: BackusFit | null;
  };
  const { passages, points, choices, notes, backus }: Props = $props();

  const RESIDUALS = [
    { value: 'time', label: words.time },
    { value: 'velocity', label: words.velocity },
  ] as const;
  const residual = kept<'time' | 'velocity'>('velocity.residual', 'time');
  const choose = ({ key }: Point): unknown => key && (selection.eventId = String(key));

  /** The centre is not zero, so that differences of a few percent show. */
  function draw(pen: Pen, size: Size): void {
    const { p, accent } = colours();
    const dial = dialIn(size);
    const [least, greatest] = extent(points.map(({ velocityKmS }) => velocityKmS));
    const spanKmS = 1.5 * Math.max(greatest - least, 0.2);
    const shareOf = (velocityKmS: number): number =>
      Math.max(0, 1 - (greatest - velocityKmS) / spanKmS);
    pen.shape({ fill: p, opacity: 0.75 }, (path) => {
      for (const { x, y } of points.map((point) =>
        onDial(dial, point.azimuthDeg, shareOf(point.velocityKmS)),
      ))
        path.circle(x, y, 2.2);
    });
    drawDial(
      pen,
      dial,
      [1 / 3, 2 / 3, 1].map((share) => ({
        share,
        label: formatNumber(greatest - (1 - share) * spanKmS),
      })),
    );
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

<Tiles rows={[1, 1]} columns={[1, 1]}>
  <Figure id="time-against-distance" title={words.timeAgainstDistance} {notes}>
    <Plot {...travelTimePlot(passages, selection.eventId)} onpick={choose} />
  </Figure>
  <Sketch
    id="velocity-by-azimuth"
    title={words.velocityByAzimuth}
    notes={[words.velocityByAzimuth, ...notes]}
    {draw}
    {table}
  />
  <Figure id="by-incidence" title={words.byIncidence} {notes}>
    <Plot {...incidencePlot(passages, choices.incidenceBy, selection.eventId)} onpick={choose} />
  </Figure>
  <Figure id="residuals" title={words.residuals} {notes}>
    {#snippet actions()}
      <Select
        label={words.residualOf}
        options={RESIDUALS}
        bind:value={residual.value}
        inline
        bare
      />
    {/snippet}
    <Plot
      {...residual.value === 'time'
        ? timeResidualPlot(passages, selection.eventId)
        : velocityResidualPlot(passages, choices.partingKm, selection.eventId)}
      onpick={choose}
    />
  </Figure>
</Tiles>
