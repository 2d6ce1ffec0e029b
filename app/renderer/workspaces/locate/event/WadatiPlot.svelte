<script lang="ts">
  import { wadatiDiagram } from '#campaign/location/method/wadati';
  import { inPeriods } from '#campaign/network/method/periods';
  import { verbatim } from '#core/text';
  import { secondsBetween } from '#core/time';
  import { words } from '#page/messages/locate/event';
  import { Figure, Plot, type Series } from '#page/plots/index';
  import { colours, formatNumber, t } from '#page/state/index';
  import type { EventReview } from '../types';
  import Captioned from './Captioned.svelte';
  import type { PickProps } from './picks';

  const { review, chosen, onchoose }: PickProps & { review: EventReview } = $props();

  const S_MINUS_P = verbatim('S−P');
  const diagram = $derived(wadatiDiagram(inPeriods(review.readings, review.periods)));
  const zeroUs = $derived(review.origin?.timeUs ?? diagram?.startUs ?? 0);

  const series = $derived.by((): Series[] => {
    if (!diagram) return [];
    const { startUs, fit } = diagram;
    const { text, danger, muted } = colours();
    const points = diagram.points.map((point) => ({
      x: secondsBetween(zeroUs, startUs) + point.pTimeS,
      y: point.sMinusPS,
      colour: point.isOffLine ? danger : text,
      hollow: !point.isUsed,
      selected: chosen !== null && point.station === review.readings[chosen].station,
      label: point.station,
      key: point.reading,
    }));
    const stations: Series = {
      label: S_MINUS_P,
      kind: 'scatter',
      colour: text,
      points,
      inLegend: false,
    };
    if (!fit) return [stations];
    const originS = secondsBetween(zeroUs, fit.originUs);
    const ends = [originS, Math.max(...points.map(({ x }) => x))];
    const line = ends.map((x) => ({ x, y: (fit.vpVs - 1) * (x - originS) }));
    return [
      { label: words.fit, kind: 'line', colour: muted, points: line, inLegend: false },
      stations,
    ];
  });

  const earliestS = $derived(Math.floor(Math.min(0, ...series.map(({ points }) => points[0].x))));

  const lines = $derived.by(() => {
    if (!diagram?.fit) return [[t(words.noWadati)]];
    const { vpVs, vpVsError, originUs } = diagram.fit;
    const ratio = `Vp/Vs ${formatNumber(vpVs)}${vpVsError === null ? '' : ` ± ${formatNumber(vpVsError)}`}`;
    const lagS = secondsBetween(zeroUs, originUs);
    const origin = t(words.wadatiOrigin(`${lagS > 0 ? '+' : ''}${formatNumber(lagS)}`));
    const strays = diagram.points
      .filter(({ isOffLine }) => isOffLine)
      .map(({ station }) => station);
    return [[ratio, origin], strays.length > 0 ? [t(words.offLine(strays.join(', ')))] : []];
  });
</script>

<Captioned {lines}>
  <Figure id="wadati" title={words.wadati} notes={lines.flat()}>
    <Plot
      x={{
        label: review.origin ? words.pAfterOrigin : words.pAfterFirst,
        unit: 's',
        min: earliestS,
      }}
      y={{ label: S_MINUS_P, unit: 's' }}
      {series}
      onpick={({ key }) => key !== undefined && onchoose(Number(key))}
    />
  </Figure>
</Captioned>
