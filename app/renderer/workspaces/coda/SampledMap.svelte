<script lang="ts">
  import type { Note } from '#figures/artwork';
  import { isForPrint } from '#figures/look';
  import { live } from '#page/api/live.svelte';
  import { eventLayer, MapFigure, stationLayer } from '#page/plots/map/index';
  import { colours, kept, selection } from '#page/state/index';
  import { Tabs } from '#page/ui/index';
  import { bandNotes } from '#studies/coda/figures/path-plots';
  import {
    colouredEllipses,
    ellipseOf,
    NESTED_CORNERS,
    nestedEllipses,
  } from '#studies/coda/figures/sampled-layer';
  import { pathValue, type Choice, type StudyPath } from '#studies/coda/method/study';
  import { words } from './messages';

  type Props = {
    paths: StudyPath[];
    chosen: StudyPath | undefined;
    windowsS: number[];
    windowS: number;
    choice: Choice;
    notes: Note[];
    notesOfAll: Note[];
  };
  const { paths, chosen, windowsS, windowS, choice, notes, notesOfAll }: Props = $props();

  const MODES = [
    { value: 'all', label: words.allPaths },
    { value: 'one', label: words.onePath },
  ] as const;

  const stations = live('stations.list', () => ({}));
  const mode = kept<(typeof MODES)[number]['value']>('coda.ellipses', 'all');
  const alone = $derived(
    mode.value === 'one' ? (chosen ?? paths.find(({ path }) => path)) : undefined,
  );
  const ellipses = $derived(
    alone
      ? windowsS.flatMap((each) => ellipseOf(alone, each, choice, NESTED_CORNERS) ?? [])
      : paths.flatMap((path) => {
          const { isCounted, quality } = pathValue(path, windowS, choice) ?? {};
          // The value of one poor fit would take up the whole scale of colours.
          return isCounted && quality !== 'C' ? (ellipseOf(path, windowS, choice) ?? []) : [];
        }),
  );
  const sources = $derived([
    ...new Map(
      (alone ? [alone] : paths).flatMap(({ eventId: id, path }) =>
        path ? [[id, { id, ...path.source }] as const] : [],
      ),
    ).values(),
  ]);
  const layers = $derived.by(() => {
    const key = chosen?.key;
    const listed = (stations.value ?? []).filter(({ code }) => !alone || code === alone.station);
    return [
      alone
        ? nestedEllipses(ellipses, choice)
        : colouredEllipses(ellipses, choice, (each) => each === key && !isForPrint()),
      eventLayer(sources, { colour: colours().accent }),
      stationLayer(listed, { selectedCode: selection.stationCode }),
    ];
  });
</script>

<MapFigure
  id="sampled"
  title={words.sampled}
  {layers}
  notes={alone
    ? [`${alone.eventId} – ${alone.station}`, ...notesOfAll, ...bandNotes([alone], choice)]
    : notes}
  fitTo={[...sources, ...ellipses.flatMap(({ points }) => points.filter((_, at) => at % 6 === 0))]}
>
  {#snippet actions()}<Tabs label={words.shown} options={MODES} bind:value={mode.value} />{/snippet}
</MapFigure>
