<script lang="ts">
  import { extent } from '#core/statistics';
  import { verbatim } from '#core/text';
  import { live } from '#page/api/live.svelte';
  import Tiles from '#page/measuring/Tiles.svelte';
  import { saved } from '#page/messages/saved';
  import {
    eventLayer,
    MapFigure,
    shapeLayer,
    stationLayer,
    type Layer,
  } from '#page/plots/map/index';
  import {
    colours,
    formatNumber,
    formatSignificant,
    selection,
    sequential,
    t,
    withUnit,
  } from '#page/state/index';
  import {
    Badge,
    DataTable,
    errorColumn,
    staleColumn,
    type Column,
    type SavedColumn,
  } from '#page/ui/index';
  import { quantityAxis } from '#studies/coda/figures/plots';
  import { mediumNames } from '#studies/coda/figures/words';
  import {
    mediumOf,
    pathValue,
    sampledOutline,
    type Choice,
    type StudyPath,
  } from '#studies/coda/method/study';
  import { words } from './messages';

  type Props = {
    paths: StudyPath[];
    windowsS: number[];
    windowS: number;
    choice: Choice;
    onselect(path: StudyPath): unknown;
    onopen(path: StudyPath): unknown;
  };
  const { paths, windowsS, windowS, choice, onselect, onopen }: Props = $props();

  const stations = live('stations.list', () => ({}));
  let chosenKey = $state<string | null>(null);
  const selected = $derived.by(() => {
    const here = paths.filter(
      ({ eventId, station }) => eventId === selection.eventId && station === selection.stationCode,
    );
    const chosen = paths.find(({ key }) => key === chosenKey);
    return (chosen && (!chosen.eventId || here.includes(chosen)) ? chosen : here[0])?.key ?? null;
  });

  const axis = $derived(quantityAxis(choice));
  const outlines = $derived(
    paths.flatMap((each) => {
      const found = pathValue(each, windowS, choice);
      if (!each.path || !found || found.quality === 'C') return [];
      return [{ key: each.key, value: found.value, points: sampledOutline(each.path, found.toS) }];
    }),
  );
  const ellipses: Layer = $derived.by(() => {
    const [least, greatest] = extent(outlines.map(({ value }) => value));
    const shapes = outlines.map(({ key, value, points }) => {
      const stroke = sequential((value - least) / (greatest - least));
      return {
        points,
        isClosed: true,
        style: key === selected ? { stroke, widthPx: 3.5 } : { stroke, widthPx: 1.2, opacity: 0.8 },
      };
    });
    const ends: [string, string] = [formatSignificant(least), formatSignificant(greatest)];
    return {
      ...shapeLayer(shapes),
      legend: () =>
        shapes.length > 0
          ? [{ kind: 'ramp', label: withUnit(axis.label, axis.unit), colourAt: sequential, ends }]
          : [],
    };
  });
  const sources = $derived([
    ...new Map(
      paths.flatMap(({ eventId: id, path }) =>
        path ? [[id, { id, ...path.source }] as const] : [],
      ),
    ).values(),
  ]);
  const layers = $derived([
    ellipses,
    eventLayer(sources, { colour: colours().accent }),
    stationLayer(stations.value ?? [], { selectedCode: selection.stationCode }),
  ]);

  const columns: Column<StudyPath>[] = $derived([
    { id: 'event', label: words.event, value: (path) => path.eventId, width: 54 },
    { id: 'station', label: words.station, value: (path) => path.station, width: 62 },
    {
      id: 'time',
      label: words.date,
      value: (path) => path.timeUs,
      time: true,
      decimals: 0,
      width: 140,
    },
    { id: 'from', label: words.from, value: kindOf, cell: origin, width: 140 },
    ...windowsS.map((each) => ({
      id: `window_${each}_s`,
      label: verbatim(`${t(axis.label)}, ${each} s`),
      value: (path: StudyPath) => pathValue(path, each, choice)?.value,
      format(path: StudyPath) {
        const found = pathValue(path, each, choice);
        return `${formatNumber(found?.value, 1)}  ${found?.quality ?? ''}`;
      },
      align: 'right' as const,
      width: 84,
    })),
  ]);

  function kindOf(path: StudyPath): string {
    return t(mediumNames[mediumOf(path)]);
  }

  const alsoSaved: SavedColumn<StudyPath>[] = $derived([
    ...windowsS.flatMap((each): SavedColumn<StudyPath>[] => [
      errorColumn(
        verbatim(`${t(axis.label)}, ${each} s`),
        (path) => pathValue(path, each, choice)?.error,
      ),
      {
        label: verbatim(`${t(saved.quality)}, ${each} s`),
        value: (path) => pathValue(path, each, choice)?.quality,
      },
    ]),
    staleColumn((path) => path.isStale),
  ]);
</script>

{#snippet origin(path: StudyPath)}
  <span class="row">
    {kindOf(path)}{#if path.isStale}<Badge kind="stale" />{/if}
  </span>
{/snippet}

<Tiles rows={[3, 2]}>
  <MapFigure
    title={words.sampled}
    {layers}
    fitTo={[
      ...sources,
      ...outlines.flatMap(({ points }) => points.filter((_, at) => at % 6 === 0)),
    ]}
  />
  <DataTable
    label={words.paths}
    rows={paths}
    {columns}
    {alsoSaved}
    keyOf={(path) => path.key}
    bind:selected={() => selected, (key) => (chosenKey = key ?? null)}
    {onselect}
    {onopen}
  />
</Tiles>
