<script lang="ts">
  import { countsOf } from '#core/block-cells';
  import type { Grid } from '#core/block-model';
  import { attemptAsync, type Problem } from '#core/problem';
  import { call } from '#page/api/client';
  import { live } from '#page/api/live.svelte';
  import { locatedEvents } from '#page/plots/map/index';
  import { t } from '#page/state/index';
  import {
    Button,
    Checkbox,
    Dialog,
    NumberField,
    ProblemList,
    Select,
    Spacer,
    TextField,
  } from '#page/ui/index';
  import { finerForStrips } from '#studies/inversion/method/blocks/new-grid';
  import { alongStrike } from '#studies/inversion/method/blocks/resample';
  import type { Desk } from '../desk.svelte';
  import { editorWords as words } from '../messages/blocks';
  import GridFields from './GridFields.svelte';
  import GridMap from './GridMap.svelte';

  const { desk }: { desk: Desk } = $props();

  type Kind = keyof typeof words.kinds;
  const from = $derived(
    desk.sources.find(({ value }) => value === desk.creatingFrom) ?? desk.sources[0],
  );
  const blocks = $derived(from.shape.blocks);
  const options = $derived(
    (Object.keys(words.kinds) as Kind[])
      .slice(0, blocks ? 4 : 2)
      .map((value) => ({ value, label: words.kinds[value] })),
  );
  /** The next step of a study. */
  let kind = $derived.by((): Kind => {
    if (!blocks) return 'blocks';
    if (blocks.regions.length < blocks.cells.length) return 'copy';
    return blocks.xKm.length > 2 ? 'strips' : 'megablocks';
  });
  const hasGrid = $derived(kind === 'blocks' || kind === 'strips');

  const suggested = live('blocks.suggestGrid', () => ({ source: from.source }));
  const listed = live('events.list', () => ({}));
  const areStripsNext = $derived(!!blocks && blocks.xKm.length > 2 && kind === 'strips');
  let grid = $derived(
    suggested.value && (areStripsNext ? finerForStrips(suggested.value) : suggested.value),
  );
  const shown = $derived(
    hasGrid ? grid && (kind === 'strips' ? alongStrike(grid) : grid) : suggested.value,
  );
  let name = $state('');
  let count = $state(9);
  let isTopFixed = $state(true);
  let refusal = $state.raw<Problem>();

  const change = (part: Partial<Grid>): unknown => grid && (grid = { ...grid, ...part });
  const close = (): unknown => (desk.creatingFrom = null);

  async function fit(): Promise<void> {
    grid = await call('blocks.suggestGrid', {
      source: from.source,
      azimuthDeg: grid?.azimuthDeg ?? 0,
    });
  }

  async function make(): Promise<void> {
    if (!grid) return;
    const recipe =
      kind === 'megablocks'
        ? { kind, count }
        : kind === 'copy'
          ? { kind }
          : { kind, grid, isTopFixed };
    const input = { name: name.trim() || t(words.kinds[kind]), source: from.source, recipe };
    const { value: made, problem } = await attemptAsync(() => call('blocks.create', input));
    refusal = problem;
    if (!made) return;
    [desk.shown.mode, desk.shown.editedModelId] = ['blocks', made.id];
    close();
  }
</script>

<Dialog title={words.createTitle} width={980} height={620} onclose={close}>
  <div class="sides fill">
    <div class="stack scroll">
      <Select
        label={words.from}
        options={desk.sources}
        value={from.value}
        onchange={(key) => (desk.creatingFrom = key)}
      />
      <Select label={words.kind} {options} bind:value={kind} />
      <p class="muted">{t(words.kindHints[kind])}</p>
      <TextField label={words.name} placeholder={words.kinds[kind]} bind:value={name} />
      {#if kind === 'megablocks'}
        <NumberField label={words.count} integer min={1} max={200} bind:value={count} />
      {:else if hasGrid && shown}
        <GridFields grid={shown} onchange={change} />
        <Checkbox label={words.fixTop} bind:value={isTopFixed} />
        <Button label={words.fit} run={fit} />
      {/if}
      <ProblemList problems={[refusal ?? suggested.problem ?? []].flat()} kind="danger" />
    </div>
    {#if shown}
      <GridMap
        grid={shown}
        stations={desk.stations}
        events={locatedEvents(listed.value ?? [])}
        onchange={hasGrid ? change : undefined}
      />
    {/if}
  </div>
  {#snippet footer()}
    <span class="muted">{shown && t(words.size(countsOf(shown)))}</span>
    <Spacer />
    <Button label={words.make} kind="primary" disabled={!grid || suggested.isLoading} run={make} />
  {/snippet}
</Dialog>

<style>
  .sides {
    display: grid;
    grid-template: minmax(0, 1fr) / 310px minmax(0, 1fr);
    gap: 16px;
  }
  .stack {
    gap: 7px;
    padding: 2px;
  }
</style>
