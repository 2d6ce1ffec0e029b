<script lang="ts">
  import MapPinOff from '@lucide/svelte/icons/map-pin-off';
  import { Network } from '#core/station';
  import { extent } from '#core/statistics';
  import { live } from '#page/api/live.svelte';
  import { Figure, Plot } from '#page/plots/index';
  import { MapFigure, stationLayer, type Layer } from '#page/plots/map/index';
  import { kept, selection, sequential, t } from '#page/state/index';
  import { EmptyState, Select, Slider } from '#page/ui/index';
  import { sectionTraceLayer } from '#studies/catalogue/figures/map-layers';
  import { swathThrough, type Section } from '#studies/catalogue/method/section';
  import { conversionLayer, profilePlot } from '#studies/crust/figures/profile';
  import { conversionPoints, type ReviewedStation } from '#studies/crust/method/review';
  import { words } from './messages';

  type Props = {
    stations: readonly ReviewedStation[];
    sections: readonly Section[];
    selectedCode: string;
    onreading(station: string, id: string): void;
  };
  const { stations, sections, selectedCode, onreading }: Props = $props();

  const setup = live('location.setup', () => ({}));

  const azimuthDeg = kept('crust.azimuthDeg', 0);
  const sectionId = kept<string | undefined>('crust.sectionId', undefined);

  const sited = $derived.by(() => {
    const network = new Network(setup.value?.stations ?? []);
    return stations.flatMap((one) =>
      network
        .epochs(one.station)
        .slice(0, 1)
        .map((site) => ({ ...site, ...one })),
    );
  });
  const conversions = $derived(sited.flatMap((one) => conversionPoints(one, one)));
  const places = $derived([...sited, ...conversions]);
  const lines = $derived([
    { value: undefined, label: words.allStations },
    ...sections.map(({ id, name }) => ({ value: id, label: words.section(name) })),
  ]);
  const saved = $derived(sections.find(({ id }) => id === sectionId.value));
  const line = $derived(saved ?? { ...swathThrough(places, azimuthDeg.value), id: '', name: 'P' });

  const stationsByMoho = $derived.by((): Layer => {
    const depthsKm = new Map(
      sited.flatMap(({ code, moho: { estimate } }) =>
        estimate.value ? [[code, estimate.value.depthKm]] : [],
      ),
    );
    const [leastKm, greatestKm] = extent([...depthsKm.values()]);
    const [topKm, bottomKm] = [Math.floor(leastKm), Math.floor(greatestKm) + 1];
    const ramp = { kind: 'ramp', label: t(words.mohoDepth), colourAt: sequential } as const;
    return {
      ...stationLayer(sited, {
        selectedCode,
        scaleOf: () => 1.3,
        colourOf: ({ code }) =>
          depthsKm.has(code)
            ? sequential((depthsKm.get(code)! - topKm) / (bottomKm - topKm))
            : null,
        onpick: ({ code }) => (selection.stationCode = code),
      }),
      legend: () =>
        depthsKm.size > 0 ? [{ ...ramp, ends: [String(topKm), String(bottomKm)] }] : [],
    };
  });
</script>

{#if sited.length > 0}
  <div class="pictures fill">
    <MapFigure
      id="map"
      fitTo={places}
      layers={[
        sectionTraceLayer([line], saved?.id),
        conversionLayer(conversions, ({ station, id }) => onreading(station, id)),
        stationsByMoho,
      ]}
    />
    <Figure id="profile" title={words.profile}>
      {#snippet actions()}
        {#if !saved}<Slider
            inline
            label={words.azimuth}
            min={0}
            max={180}
            step={1}
            unit="°"
            bind:value={azimuthDeg.value}
          />{/if}
        {#if sections.length > 0}<Select
            bare
            inline
            label={words.through}
            options={lines}
            bind:value={sectionId.value}
          />{/if}
      {/snippet}
      <Plot
        {...profilePlot(line, sited, conversions, selectedCode)}
        onpick={({ key }) => key !== undefined && (selection.stationCode = String(key))}
      />
    </Figure>
  </div>
{:else if setup.value}
  <EmptyState icon={MapPinOff} title={words.noSites} hint={words.noSitesHint} />
{/if}

<style>
  .pictures {
    display: grid;
    grid-template: minmax(0, 11fr) minmax(0, 9fr) / minmax(0, 1fr);
  }
</style>
