<script lang="ts">
  import PenLine from '@lucide/svelte/icons/pen-line';
  import { untrack } from 'svelte';
  import { sensorDepthKm } from '#core/station';
  import { isForPrint } from '#figures/look';
  import { bandLayer } from '#figures/map/band-layer';
  import { ballLayer, type MapMechanism } from '#figures/map/beach-ball';
  import {
    DepthSection,
    eventLayer,
    selectionLayer,
    stationLayer,
    type SectionFrame,
    type SectionView,
  } from '#page/plots/map/index';
  import { selection, useActions } from '#page/state/index';
  import { Button, IconButton, Select } from '#page/ui/index';
  import { handleLayer } from '#studies/catalogue/figures/map-layers';
  import {
    bandsOf,
    errorBarLayer,
    sectionEndsLayer,
  } from '#studies/catalogue/figures/section-layers';
  import { placeInSwath, projectOnto, type Section } from '#studies/catalogue/method/section';
  import type { CatalogueDesk } from '../desk.svelte';
  import { mapWords, words } from '../messages/workspace';
  import { DipTool } from './dip-tool';

  type Props = {
    desk: CatalogueDesk;
    section: Section;
    balls: MapMechanism[];
    isNarrow: boolean;
    ondraw(): void;
  };
  const { desk, section, balls, isNarrow, ondraw }: Props = $props();

  const SCALES = [1, 2, 5].map((value) => ({
    value,
    label: value === 1 ? mapWords.trueScale : mapWords.stretched(value),
  }));

  const drawDip = { label: mapWords.drawDip, icon: PenLine, keys: 'D', run: () => ondraw() };
  useActions(words.views.map, [drawDip]);

  const { choices } = $derived(desk);
  const tool = $derived(new DipTool(desk));
  const projection = $derived(desk.projection!);
  const sectionId = $derived(section.id);
  // Another section, or another scale, starts from a view that fits.
  let view: SectionView | null = $derived((void sectionId, void choices.stretch, null));

  // As they were when the section was chosen, so that the view holds still under a dragged handle.
  const firstDrawn = $derived((void sectionId, untrack(() => section.drawn)));
  const fitTo = $derived.by(() => {
    const inside = projectOnto(section, desk.framed).events;
    const ends = [0, section.lengthKm].map((km) => ({ ...placeInSwath(section, km), depthKm: 0 }));
    const handles = (firstDrawn ? [firstDrawn.from, firstDrawn.to] : []).map(
      ({ alongKm, depthKm }) => ({ ...placeInSwath(section, alongKm), depthKm }),
    );
    return [...(inside.length > 1 ? [] : ends), ...inside, ...handles];
  });
  const bands = $derived(bandsOf(desk.fit?.value, section.drawn));
  const bandEnds = $derived(
    bands.flatMap(({ from, to, thicknessKm }) =>
      [from, to].map(({ alongKm, depthKm }) => ({
        ...placeInSwath(section, alongKm),
        depthKm: depthKm + thicknessKm / 2,
      })),
    ),
  );
  const stations = $derived(
    projectOnto(
      section,
      desk.stations.map((one) => ({ ...one, depthKm: sensorDepthKm(one) })),
    ).events,
  );
  const dots = $derived(
    eventLayer(projection.events, {
      depthRangeKm: desk.depthRangeKm,
      sizedLike: desk.mapped,
      onpick: ({ id }) => (selection.eventId = id),
    }),
  );
  const layers = $derived([
    sectionEndsLayer(section.lengthKm),
    errorBarLayer(projection),
    // On screen the map above has the same scales.
    { ...dots, legend: (frame: SectionFrame) => (isForPrint() ? dots.legend!(frame) : []) },
    ...(balls.length > 0 ? [ballLayer(projectOnto(section, balls).events)] : []),
    stationLayer(stations, { hasLabels: false }),
    ...bands.map(bandLayer),
    selectionLayer(desk.event && projectOnto(section, [desk.event]).events[0]),
    handleLayer((frame: SectionFrame) => tool.handles(frame).map(({ pixel }) => pixel)),
  ]);
</script>

<DepthSection
  id="section"
  title={mapWords.section(section.name)}
  name={section.name}
  centre={section.start}
  azimuthDeg={section.azimuthDeg}
  stretch={choices.stretch}
  strata={desk.strata}
  notes={[mapWords.swath(section.widthKm, projection.events.length)]}
  alsoSaved={bandEnds}
  hasLegend
  bind:view
  {layers}
  {fitTo}
  {tool}
>
  {#snippet actions()}
    {@const Tool = isNarrow ? IconButton : Button}
    <Tool {...drawDip} kind="quiet" pressed={desk.drawing === 'dip'} />
    <Select bare inline label={mapWords.scale} options={SCALES} bind:value={choices.stretch} />
  {/snippet}
</DepthSection>
