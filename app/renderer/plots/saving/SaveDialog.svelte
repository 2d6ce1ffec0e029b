<script lang="ts">
  import { untrack } from 'svelte';
  import { verbatim, type Text } from '#core/text';
  import { letterOf } from '#figures/print/panels';
  import { MOST_PANELS } from '#figures/print/setup';
  import { words } from '../../messages/figures';
  import { t } from '../../state/index';
  import { describeError } from '../../state/notices.svelte';
  import { Button, Dialog, Menu, Spacer, TextField } from '../../ui/index';
  import { Composer } from './composer.svelte';
  import { saveDrawing, type Format } from './files';
  import type { Opened } from './opened.svelte';
  import PageFields from './PageFields.svelte';
  import PanelFields from './PanelFields.svelte';
  import Preview from './Preview.svelte';

  const { opened, onclose }: { opened: Opened; onclose: () => void } = $props();

  const MOST_NAMED = 3;
  const MOST_LISTED = 20;

  const composer = new Composer(untrack(() => opened));
  let refusal = $state.raw<Text>();

  const stored = $derived(composer.keptFigures.find(({ id }) => id === composer.id));
  const isKept = $derived.by(() => {
    const recipeOf = ({ name, page, panels }: Pick<Composer, 'name' | 'page' | 'panels'>): string =>
      JSON.stringify([name.trim(), page, panels], (key, value) =>
        key === 'isOrphan'
          ? undefined
          : value?.constructor === Object
            ? Object.fromEntries(Object.entries(value).sort())
            : value,
      );
    return stored !== undefined && recipeOf(stored) === recipeOf(composer);
  });
  const joinable = $derived(
    composer.keptFigures
      .filter(({ panels }) => panels.length + composer.panels.length <= MOST_PANELS)
      .slice(-MOST_LISTED)
      .reverse()
      .map((figure) => ({ label: verbatim(figure.name), run: () => composer.join(figure) })),
  );

  const warnings = $derived.by((): Text[] => {
    const { proofs = [], flaws = { cut: [], overlapping: [] } } = composer.print ?? {};
    const ofPanels = proofs.flatMap(({ isMissing, isStale, hasOtherEvent }, index) => {
      const letter = letterOf(index);
      if (isMissing) return [words.missing(letter)];
      const isOrphan = composer.panels[index]?.isOrphan || hasOtherEvent;
      return [
        ...(isOrphan ? [words.orphan(letter)] : []),
        ...(isStale ? [words.stale(letter)] : []),
      ];
    });
    const some = (labels: string[]): string =>
      labels.slice(0, MOST_NAMED).join(', ') + (labels.length > MOST_NAMED ? '…' : '');
    const pairs = flaws.overlapping.map((pair) => pair.join(' / '));
    return [
      ...[refusal, composer.error].filter((one) => one !== undefined),
      ...ofPanels,
      ...(composer.hasLostChoices ? [words.lostChoices] : []),
      ...(pairs.length > 0 ? [words.overlapping(some(pairs))] : []),
      ...(flaws.cut.length > 0 ? [words.cut(some(flaws.cut))] : []),
    ];
  });

  /** A notice would lie behind the dialog. */
  async function attempt(work: () => Promise<unknown>): Promise<void> {
    refusal = undefined;
    await work().catch((error) => (refusal = describeError(error)));
  }

  const save = (format: Format): Promise<void> =>
    attempt(async () => {
      const print = await composer.finished();
      if (print) await saveDrawing(print.drawing, print.page, composer.name, format);
    });
</script>

<Dialog title={words.dialogTitle} width={1180} height={760} {onclose}>
  <div class="sides fill">
    <div class="stack fill">
      <Preview print={composer.print} isDrawing={composer.isDrawing} />
      <div class="warnings scroll" role="status">
        {#each warnings as warning, index (index)}<p>{t(warning)}</p>{/each}
      </div>
    </div>
    <div class="fields scroll">
      <PageFields {composer} />
      <PanelFields {composer} />
    </div>
  </div>
  {#snippet footer()}
    <TextField
      inline
      required
      label={words.name}
      value={composer.name}
      onchange={(name) => (composer.name = name)}
    />
    <Button
      label={isKept ? words.isKept : words.keep}
      hint={words.keepHint}
      disabled={isKept}
      submits
      run={() => attempt(() => composer.keep())}
    />
    {#if composer.id === undefined && joinable.length > 0}
      <Menu label={words.join} items={joinable} />
    {/if}
    <Spacer />
    {#each ['png', 'svg', 'pdf'] as const as format (format)}
      <Button
        label={words.saveAs(format.toUpperCase())}
        kind={format === 'pdf' ? 'primary' : 'plain'}
        submits
        run={() => save(format)}
      />
    {/each}
  {/snippet}
</Dialog>

<style>
  .sides {
    display: flex;
    gap: 12px;
  }
  .fields {
    flex: none;
    width: 340px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  .warnings {
    flex: none;
    max-height: 90px;
    color: var(--warning);
    font-size: 12px;
  }
</style>
