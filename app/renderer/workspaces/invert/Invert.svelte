<script lang="ts">
  import { onArrival } from '#page/state/index';
  import { Tabs, Toolbar } from '#page/ui/index';
  import Runs from './Runs.svelte';
  import { Desk } from './desk.svelte';
  import Editor from './editor/Editor.svelte';
  import NewModel from './editor/NewModel.svelte';
  import { editorWords } from './messages/blocks';
  import { words } from './messages/invert';

  const desk = new Desk();
  const MODES = [
    { value: 'runs' as const, label: words.runs },
    { value: 'blocks' as const, label: editorWords.blocks },
  ];

  onArrival('invert', ({ modelId }) => {
    if (modelId !== undefined)
      [desk.shown.mode, desk.shown.editedModelId] = ['blocks', String(modelId)];
  });
</script>

{#snippet modes()}
  <Toolbar><Tabs label={words.mode} options={MODES} bind:value={desk.shown.mode} /></Toolbar>
{/snippet}

{#if desk.shown.mode === 'runs'}
  <Runs {desk} {modes} />
{:else}
  <Editor {desk} {modes} />
{/if}
{#if desk.creatingFrom !== null}<NewModel {desk} />{/if}
