<script lang="ts">
  import { wrapLongitude } from '#core/geodesy';
  import Tiles from '#page/measuring/Tiles.svelte';
  import { Figure, Plot, type Axis, type Position } from '#page/plots/index';
  import { colours } from '#page/state/index';
  import { dotsPlot } from '#studies/anisotropy/figures/summary-plots';
  import { SOUND_GAIN_IMBALANCE } from '#studies/anisotropy/method/record-checks';
  import type { SplitRow } from '#studies/anisotropy/results';
  import { words } from '../messages';

  const { rows }: { rows: SplitRow[] } = $props();

  const BACK_AZIMUTH: Axis = { label: words.backAzimuth, unit: '°', min: 0, max: 360, step: 90 };
  const AXIAL = { unit: '°', min: 0, max: 180, step: 45 };

  function plotOf(x: Axis, y: Axis, positionOf: (row: SplitRow) => Position | null) {
    const points = rows.flatMap((row) => {
      const position = positionOf(row);
      return position
        ? [
            {
              ...position,
              label: `${row.eventId} ${row.station}`,
              hollow: row.objections.length > 0,
            },
          ]
        : [];
    });
    return dotsPlot(x, y, words.records, points);
  }

  const gains = $derived(
    plotOf(BACK_AZIMUTH, { label: words.gains }, ({ path, checks: { gainImbalance: y } }) =>
      path && y !== null ? { x: path.backAzimuthDeg, y } : null,
    ),
  );
  const turns = $derived(
    plotOf(
      BACK_AZIMUTH,
      { label: words.angle, unit: '°' },
      ({ path, checks: { pBackAzimuthDeg: ofP } }) =>
        path && ofP !== null
          ? { x: path.backAzimuthDeg, y: wrapLongitude(path.backAzimuthDeg - ofP) }
          : null,
    ),
  );
  const ratios = $derived(
    plotOf(
      { label: words.coherence, max: 1 },
      { label: words.ratio },
      ({ splitting: { isNull, methods } }) => {
        const { crossSpectrum: phase, rotationCorrelation } = methods;
        return !isNull && phase && rotationCorrelation.delayS > 0
          ? { x: phase.coherence, y: phase.delayS / rotationCorrelation.delayS }
          : null;
      },
    ),
  );
  const filters = $derived(
    plotOf(
      { ...AXIAL, label: words.filtered },
      { ...AXIAL, label: words.unfiltered },
      ({ splitting: { fastDeg }, unfilteredFastDeg }) =>
        fastDeg === null ? null : { x: fastDeg, y: unfilteredFastDeg },
    ),
  );
</script>

<Tiles rows={[1, 1]} columns={[1, 1]}>
  <Figure id="gains" title={words.gains}>
    <Plot
      {...gains}
      guides={[
        { axis: 'y', at: -SOUND_GAIN_IMBALANCE, to: SOUND_GAIN_IMBALANCE, colour: colours().good },
      ]}
    />
  </Figure>
  <Figure id="turn-from-p" title={words.turnFromP}>
    <Plot {...turns} guides={[{ axis: 'y', at: 0 }]} />
  </Figure>
  <Figure id="delay-ratio" title={words.delayRatio}>
    <Plot {...ratios} guides={[{ axis: 'y', at: 1 }]} />
  </Figure>
  <Figure id="filter-effect" title={words.filterEffect}><Plot {...filters} /></Figure>
</Tiles>
