<script lang="ts">
  import { verbatim } from '#core/text';
  import type { Note } from '#figures/artwork';
  import Tiles from '#page/measuring/Tiles.svelte';
  import { saved } from '#page/messages/saved';
  import { formatNumber, formatTime, kept, selection, t } from '#page/state/index';
  import {
    Badge,
    DataTable,
    errorColumn,
    flagColumn,
    staleColumn,
    type Column,
    type SavedColumn,
  } from '#page/ui/index';
  import { quantityAxis } from '#studies/coda/figures/path-plots';
  import { mediumNames } from '#studies/coda/figures/words';
  import {
    eventNameOf,
    mediumOf,
    pathValue,
    type Choice,
    type StudyPath,
  } from '#studies/coda/method/study';
  import PathActions from './PathActions.svelte';
  import SampledMap from './SampledMap.svelte';
  import { words } from './messages';

  type Props = {
    paths: StudyPath[];
    windowsS: number[];
    windowS: number;
    choice: Choice;
    /** For a figure of one window, and for one of them all. */
    notes: Note[];
    notesOfAll: Note[];
    onselect(path: StudyPath): unknown;
    onopen(path: StudyPath): unknown;
  };
  const { paths, windowsS, windowS, choice, notes, notesOfAll, onselect, onopen }: Props = $props();

  const chosenKey = kept<string | null>('coda.path', null);
  let marked = $state.raw<ReadonlySet<string>>(new Set());
  const selected = $derived.by(() => {
    const here = paths.filter(
      ({ eventId, station }) => eventId === selection.eventId && station === selection.stationCode,
    );
    const chosen = paths.find(({ key }) => key === chosenKey.value);
    return chosen && (!chosen.eventId || here.includes(chosen)) ? chosen : here.at(0);
  });
  const isLocated = $derived(paths.some(({ path }) => path));

  const axis = $derived(quantityAxis(choice));
  const columns: Column<StudyPath>[] = $derived([
    { id: 'event', label: words.event, value: eventNameOf, width: 54 },
    { id: 'station', label: words.station, value: (path) => path.station, width: 62 },
    {
      id: 'time',
      label: words.date,
      value: (path) => path.timeUs,
      time: true,
      decimals: 0,
      // A table may give the date alone.
      format: (path) =>
        formatTime(path.timeUs, 0).replace(path.source.kind === 'table' ? ' 00:00:00' : '', ''),
      width: 140,
    },
    { id: 'from', label: words.from, value: kindOf, cell: origin, width: 140 },
    ...(paths.some(({ group }) => group)
      ? [{ id: 'group', label: words.group, value: (path: StudyPath) => path.group, width: 62 }]
      : []),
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
        (path) => pathValue(path, each, choice)?.error || null,
      ),
      {
        label: verbatim(`${t(saved.quality)}, ${each} s`),
        value: (path) => pathValue(path, each, choice)?.quality,
      },
    ]),
    flagColumn(saved.excluded, (path) => path.isExcluded),
    staleColumn((path) => path.isStale),
  ]);
</script>

{#snippet origin(path: StudyPath)}
  <span class="row">
    {kindOf(path)}{#if path.isStale}<Badge kind="stale" />{:else if path.isExcluded}<Badge
        kind="neutral"
        label={words.notCounted}
      />{/if}
  </span>
{/snippet}

<Tiles rows={isLocated ? [3, 2.4] : [1]}>
  {#if isLocated}<SampledMap
      {paths}
      chosen={selected}
      {windowsS}
      {windowS}
      {choice}
      {notes}
      {notesOfAll}
    />{/if}
  <div class="paths">
    <PathActions
      chosen={paths.filter((path) => (marked.size > 0 ? marked.has(path.key) : path === selected))}
    />
    <DataTable
      label={words.paths}
      rows={paths}
      {columns}
      {alsoSaved}
      keyOf={(path) => path.key}
      isMuted={(path) => !!path.isExcluded}
      bind:selected={() => selected?.key ?? null, (key) => (chosenKey.value = key ?? null)}
      bind:marked
      {onselect}
      {onopen}
    />
    {#if !isLocated}<p class="muted padded">{t(words.unlocated)}</p>{/if}
  </div>
</Tiles>

<style>
  .paths {
    display: flex;
    flex-direction: column;
  }
</style>
