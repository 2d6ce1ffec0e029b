<script lang="ts">
  import GroupComparison from '#page/measuring/GroupComparison.svelte';
  import Notice from '#page/measuring/Notice.svelte';
  import Tiles from '#page/measuring/Tiles.svelte';
  import { Figure, markFiguresStale, Plot } from '#page/plots/index';
  import { frequencyPlot, quantityAxis, timePlot, windowPlot } from '#studies/coda/figures/plots';
  import { bandFits, pathValue, type Choice, type StudyPath } from '#studies/coda/method/study';
  import PathsView from './PathsView.svelte';
  import { words } from './messages';

  type Props = {
    view: 'paths' | 'trends' | 'groups';
    paths: StudyPath[];
    windowsS: number[];
    windowS: number;
    choice: Choice;
    onselect(path: StudyPath): unknown;
    onopen(path: StudyPath): unknown;
  };
  const { view, paths, windowsS, windowS, choice, onselect, onopen }: Props = $props();

  const axis = $derived(quantityAxis(choice));
  const members = $derived(
    paths.flatMap((path) => {
      const found = pathValue(path, windowS, choice);
      return found && found.quality !== 'C' ? [{ ...path, value: found.value }] : [];
    }),
  );

  markFiguresStale(() => paths.some(({ isStale }) => isStale));
</script>

<Notice staleCount={paths.filter(({ isStale }) => isStale).length} />
{#if view === 'paths'}
  <PathsView {paths} {windowsS} {windowS} {choice} {onselect} {onopen} />
{:else if view === 'trends'}
  <Tiles rows={[1, 1]} columns={[1, 1]} wide="first">
    <Figure title={words.againstTime}>
      <Plot
        {...timePlot(paths, windowS, choice)}
        onpick={({ key }) => onselect(paths.find((path) => path.key === key)!)}
      />
    </Figure>
    <Figure title={words.againstWindow}><Plot {...windowPlot(paths, windowsS, choice)} /></Figure>
    <Figure title={words.qAgainstFrequency}>
      <Plot {...frequencyPlot(bandFits(paths, windowS, choice.isWholeOnly))} />
    </Figure>
  </Tiles>
{:else}
  <GroupComparison {members} quantity={axis.label} unit={axis.unit} decimals={2} />
{/if}
