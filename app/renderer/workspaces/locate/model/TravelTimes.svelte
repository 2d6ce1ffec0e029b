<script lang="ts">
  import type { Location } from '#campaign/location/method/location';
  import { LayeredMedium } from '#campaign/travel-time/method/layered-medium';
  import type { Layer } from '#core/layers';
  import { verbatim } from '#core/text';
  import { words } from '#page/messages/locate/model';
  import { Figure, Plot, type Series } from '#page/plots/index';
  import { colours, formatNumber } from '#page/state/index';

  const { layers, location }: { layers: readonly Layer[]; location?: Location } = $props();

  const SAMPLES = 120;
  /** For the curves alone, when no event is located. */
  const USUAL = { depthKm: 5, farthestKm: 100 };

  const depthKm = $derived(location?.origin.depthKm ?? USUAL.depthKm);
  const farthestKm = $derived(
    location
      ? 10 * Math.ceil(Math.max(1, ...location.arrivals.map(({ distanceKm }) => distanceKm)) / 9.5)
      : USUAL.farthestKm,
  );

  const series = $derived.by((): Series[] => {
    const medium = new LayeredMedium(layers);
    return (['P', 'S'] as const).flatMap((wave): Series[] => {
      const colour = wave === 'P' ? colours().p : colours().s;
      const timeAt = (distanceKm: number): number =>
        medium.firstArrivalS(wave, distanceKm, depthKm);
      const distancesKm = Array.from(
        { length: SAMPLES + 1 },
        (_, step) => (step * farthestKm) / SAMPLES,
      );
      // Curve plus residual is the reading with its station's height and delay taken off.
      const read = (location?.arrivals ?? [])
        .filter(({ phase }) => phase === wave)
        .map(({ distanceKm, residualS, weight, station }) => ({
          x: distanceKm,
          y: timeAt(distanceKm) + residualS,
          hollow: weight === 0,
          label: station,
        }));
      const shape = wave === 'P' ? 'circle' : 'triangle';
      return [
        {
          label: verbatim(wave),
          kind: 'line',
          colour,
          points: distancesKm.map((x) => ({ x, y: timeAt(x) })),
        },
        { label: words.read(wave), kind: 'scatter', colour, shape, points: read, inLegend: false },
      ];
    });
  });
</script>

<Figure id="travel-times" title={words.travelTimes(formatNumber(depthKm, 1))}>
  <Plot
    x={{ label: words.distance, unit: 'km', min: 0, max: farthestKm }}
    y={{ label: words.timeToSeaLevel, unit: 's', min: 0 }}
    {series}
  />
</Figure>
