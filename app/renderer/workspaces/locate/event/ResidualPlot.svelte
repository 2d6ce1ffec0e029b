<script lang="ts">
  import { verbatim } from '#core/text';
  import { words } from '#page/messages/locate/event';
  import { Figure, Plot, type Series } from '#page/plots/index';
  import { colours, formatNumber } from '#page/state/index';
  import type { EventReview } from '../types';
  import type { PickProps } from './picks';

  type Props = PickProps & { review: EventReview; against: 'distanceKm' | 'azimuthDeg' };
  const { picks, chosen, onchoose, review, against }: Props = $props();

  const LOOKS = {
    distanceKm: { title: words.byDistance, x: { label: words.distance, unit: 'km', min: 0 } },
    azimuthDeg: {
      title: words.byAzimuth,
      x: { label: words.azimuth, unit: '°', min: 0, max: 360, step: 90 },
    },
  };

  const arrivals = $derived(picks.flatMap(({ arrival }) => arrival ?? []));
  const limitS = $derived(
    Math.ceil(11.5 * Math.max(0.05, ...arrivals.map(({ residualS }) => Math.abs(residualS)))) / 10,
  );
  const series = $derived(
    (['P', 'S', 'S-P'] as const)
      .map((phase): Series => ({
        label: verbatim(phase),
        kind: 'scatter',
        colour: { P: colours().p, S: colours().s, 'S-P': colours().good }[phase],
        shape: phase === 'P' ? 'circle' : 'triangle',
        points: arrivals
          .filter((arrival) => arrival.phase === phase)
          .map((arrival) => ({
            x: arrival[against],
            y: arrival.residualS,
            hollow: arrival.weight === 0,
            selected: arrival.reading === chosen,
            label: arrival.station,
            key: arrival.reading,
          })),
      }))
      .filter(({ points }) => points.length > 0),
  );
  const notes = $derived([
    `RMS ${formatNumber(review.origin?.rmsS)} s`,
    words.residualKey,
    ...(arrivals.some(({ weight }) => weight === 0) ? [words.unusedKey] : []),
  ]);
</script>

<Figure id="residual-by-{against}" title={LOOKS[against].title} {notes}>
  <Plot
    x={LOOKS[against].x}
    y={{ label: words.residual, unit: 's', min: -limitS, max: limitS }}
    {series}
    guides={[{ axis: 'y', at: 0 }]}
    onpick={({ key }) => onchoose(Number(key))}
  />
</Figure>
