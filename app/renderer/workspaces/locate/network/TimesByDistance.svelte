<script lang="ts">
  import { LayeredMedium } from '#campaign/travel-time/method/layered-medium';
  import { extent, median } from '#core/statistics';
  import { terms } from '#core/terms';
  import { verbatim } from '#core/text';
  import { live } from '#page/api/live.svelte';
  import { words } from '#page/messages/locate/network';
  import { Figure, Plot, type Series } from '#page/plots/index';
  import { colours, formatCount, formatNumber, t } from '#page/state/index';
  import Captioned from '../event/Captioned.svelte';
  import type { Setup } from '../types';
  import { chosenOf, cloud } from './cloud';
  import { openEvent, type NetworkDesk } from './desk.svelte';

  const { desk, setup }: { desk: NetworkDesk; setup: Setup } = $props();

  const SAMPLES = 120;
  const times = live('network.travelTimes', () => ({
    fromKm: desk.fromKm.value,
    toKm: desk.toKm.value,
  }));
  const { points, count } = $derived(times.value ?? { points: [], count: 0 });
  const speedKmS = $derived(desk.reducingKmS.value);
  const reduced = (x: number, timeS: number) => ({ x, y: timeS - x / (speedKmS ?? Infinity) });
  const depthKm = $derived(median(points.map((one) => one.depthKm)));
  const medium = $derived(
    setup.model && !setup.model.blocks && count > 0 ? new LayeredMedium(setup.model.layers) : null,
  );

  const series = $derived.by(() => {
    const [, farthestKm] = extent(points.map(({ distanceKm }) => distanceKm));
    const specks = points.map((one) => ({ ...one, ...reduced(one.distanceKm, one.timeS) }));
    const ofWave = (wave: string) => specks.filter(({ phase }) => phase === wave);
    const read = [
      cloud(verbatim('P'), colours().p, ofWave('P')),
      cloud(verbatim('S'), colours().s, ofWave('S')),
      ...chosenOf(specks),
    ];
    if (!medium) return read;
    const curves = (['P', 'S'] as const).map((wave): Series => ({
      label: verbatim(`${t(words.model)} ${wave}`),
      kind: 'line',
      colour: colours().muted,
      inLegend: false,
      points: Array.from({ length: SAMPLES + 1 }, (_, step) => {
        const km = (step * farthestKm) / SAMPLES;
        return reduced(km, medium.firstArrivalS(wave, km, depthKm));
      }),
    }));
    return [...read, ...curves];
  });

  const notes = $derived(
    [
      ...(medium ? [words.curves(formatNumber(depthKm, 1))] : []),
      ...(points.length < count
        ? [words.sample(formatCount(points.length), formatCount(count))]
        : []),
    ].map(t),
  );
</script>

<Captioned lines={[notes]}>
  <Figure id="times-by-distance" title={words.timesByDistance} {notes}>
    <Plot
      x={{ label: terms.distance, unit: 'km', min: 0 }}
      y={{ label: speedKmS ? words.reducedTime(speedKmS) : words.travelTime, unit: 's' }}
      {series}
      onpick={(point) => openEvent(point)}
    />
  </Figure>
</Captioned>
