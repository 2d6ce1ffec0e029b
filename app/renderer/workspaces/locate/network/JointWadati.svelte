<script lang="ts">
  import { extent } from '#core/statistics';
  import { verbatim } from '#core/text';
  import { live } from '#page/api/live.svelte';
  import { words } from '#page/messages/locate/network';
  import { Figure, Plot, type Series } from '#page/plots/index';
  import { colours, formatCount, formatNumber, selection, t } from '#page/state/index';
  import Captioned from '../event/Captioned.svelte';
  import { openEvent } from './desk.svelte';

  const wadati = live('network.wadati', () => ({}));
  const found = $derived(wadati.value);

  const series = $derived.by((): Series[] => {
    if (!found) return [];
    const { muted, danger, accent } = colours();
    const scatter = (isOffLine: boolean): Series => ({
      label: isOffLine ? words.offLine : words.pairs,
      kind: 'scatter',
      size: 1.5,
      colour: isOffLine ? danger : muted,
      points: found.points
        .filter((one) => one.isOffLine === isOffLine)
        .map(({ eventId, station, pTimeS, sMinusPS }) => ({
          ...{ x: pTimeS, y: sMinusPS, key: eventId, label: `${station}, ${eventId}` },
          ...(station === selection.stationCode && {
            colour: isOffLine ? danger : accent,
            size: 2.5,
          }),
        })),
    });
    const [, lastS] = extent(found.points.map((one) => (one.isOffLine ? 0 : one.pTimeS)));
    const line = [0, lastS].map((x) => ({ x, y: (found.vpVs - 1) * x }));
    return [
      { label: words.fit, kind: 'line', colour: colours().text, width: 1, points: line },
      scatter(false),
      scatter(true),
    ];
  });

  const caption = $derived.by(() => {
    if (!found) return found === null ? t(words.noWadati) : '';
    const { vpVs, vpVsError, count, eventCount, points } = found;
    const error = vpVsError === null ? '' : ` ± ${formatNumber(vpVsError, 3)}`;
    return [
      `Vp/Vs ${formatNumber(vpVs, 3)}${error}`,
      t(words.wadatiCounts(formatCount(count), formatCount(eventCount))),
      ...(points.length < count
        ? [t(words.sample(formatCount(points.length), formatCount(count)))]
        : []),
    ].join(' · ');
  });
</script>

<Captioned {caption}>
  <Figure title={words.wadati}>
    <Plot
      x={{ label: words.pTime, unit: 's' }}
      y={{ label: verbatim('S−P'), unit: 's' }}
      {series}
      onpick={(point) => openEvent(point)}
    />
  </Figure>
</Captioned>
