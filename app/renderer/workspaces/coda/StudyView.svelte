<script lang="ts">
  import Notice from '#page/measuring/Notice.svelte';
  import Tiles from '#page/measuring/Tiles.svelte';
  import { Figure, markFiguresStale, Plot } from '#page/plots/index';
  import { studyNotes, tableWarnings } from '#studies/coda/figures/notes';
  import { bandNotes, timePlot, windowPlot } from '#studies/coda/figures/path-plots';
  import { frequencyPlot } from '#studies/coda/figures/plots';
  import { DEFAULT_AVERAGING, type CodaSettings } from '#studies/coda/method/settings';
  import { bandDecays, type Choice, type StudyPath } from '#studies/coda/method/study';
  import GroupsView from './GroupsView.svelte';
  import PathsView from './PathsView.svelte';
  import { words } from './messages';

  type Props = {
    view: 'paths' | 'trends' | 'groups';
    paths: StudyPath[];
    settings: CodaSettings;
    windowsS: number[];
    windowS: number;
    choice: Choice;
    onselect(path: StudyPath): unknown;
    onopen(path: StudyPath): unknown;
  };
  const { view, paths, settings, windowsS, windowS, choice, onselect, onopen }: Props = $props();

  const averaging = $derived(choice.averaging ?? DEFAULT_AVERAGING);
  const band = $derived(bandNotes(paths, choice));
  const notes = $derived([...studyNotes(settings, averaging, windowS), ...band]);
  const notesOfAll = $derived(studyNotes(settings, averaging));

  markFiguresStale(() => paths.some(({ isStale }) => isStale));
</script>

<Notice
  problems={tableWarnings(paths, settings)}
  staleCount={paths.filter(({ isStale }) => isStale).length}
/>
{#if view === 'paths'}
  <PathsView {paths} {windowsS} {windowS} {choice} {notes} {notesOfAll} {onselect} {onopen} />
{:else if view === 'trends'}
  <Tiles rows={[1, 1]} columns={band.length > 0 ? [1, 1] : [1]} wide="first">
    <Figure id="against-time" title={words.againstTime}>
      <Plot
        {...timePlot(paths, windowS, choice)}
        {notes}
        onpick={({ key }) => onselect(paths.find((path) => path.key === key)!)}
      />
    </Figure>
    <Figure id="against-window" title={words.againstWindow}>
      <Plot {...windowPlot(paths, windowsS, choice)} notes={[...notesOfAll, ...band]} />
    </Figure>
    {#if band.length > 0}
      <Figure id="q-against-frequency" title={words.qAgainstFrequency}>
        <Plot
          {...frequencyPlot(
            bandDecays(paths, windowS, choice.isWholeOnly),
            averaging,
            studyNotes(settings, averaging, windowS),
          )}
        />
      </Figure>
    {/if}
  </Tiles>
{:else}
  <GroupsView {paths} {windowS} {choice} {notes} />
{/if}
