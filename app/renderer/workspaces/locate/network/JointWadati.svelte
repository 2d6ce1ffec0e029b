<script lang="ts">
  import { extent } from '#core/statistics';
  import { verbatim } from '#core/text';
  import { live } from '#page/api/live.svelte';
  import { words } from '#page/messages/locate/network';
  import { Figure, Plot, type Series } from '#page/plots/index';
  import { colours, formatCount, formatNumber, t } from '#page/state/index';
  import Captioned from '../event/Captioned.svelte';
  import { chosenOf, cloud } from './cloud';
  import { openEvent } from './desk.svelte';

  const wadati = live('network.wadati', () => ({}));
  const found = $derived(wadati.value);

  const series = $derived.by((): Series[] => {
    if (!found) return [];
    const specks = found.points.map((one) => ({ ...one, x: one.pTimeS, y: one.sMinusPS }));
    const used = specks.filter(({ isOffLine }) => !isOffLine);
    const strays = specks.filter(({ isOffLine }) => isOffLine);
    const line = [0, extent(used.map(({ x }) => x))[1]].map((x) => ({
      x,
      y: (found.vpVs - 1) * x,
    }));
    return [
      cloud(words.pairs, colours().p, used),
      ...chosenOf(used),
      { ...cloud(words.offLine, colours().danger, strays), size: 2 },
      { label: words.fit, kind: 'line', colour: colours().accent, width: 1, points: line },
    ];
  });

  const notes = $derived.by(() => {
    if (!found) return found === null ? [t(words.noWadati)] : [];
    const { vpVs, vpVsError, count, eventCount, points } = found;
    const error = vpVsError === null ? '' : ` ± ${formatNumber(vpVsError, 3)}`;
    return [
      `Vp/Vs ${formatNumber(vpVs, 3)}${error}`,
      t(words.wadatiCounts(formatCount(count), formatCount(eventCount))),
      ...(points.length < count
        ? [t(words.sample(formatCount(points.length), formatCount(count)))]
        : []),
    ];
  });
</script>

<Captioned lines={[notes]}>
  <Figure id="joint-wadati" title={words.wadati} {notes}>
    <Plot
      x={{ label: words.pTime, unit: 's' }}
      y={{ label: verbatim('S−P'), unit: 's' }}
      {series}
      onpick={(point) => openEvent(point)}
    />
  </Figure>
</Captioned>
