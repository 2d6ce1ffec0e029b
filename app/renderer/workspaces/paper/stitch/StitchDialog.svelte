<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import { attemptAsync, describeProblem, type Problem } from '#core/problem';
  import { jobs, startJob } from '#page/api/jobs.svelte';
  import { common } from '#page/messages/common';
  import { formatNumber, notify, t } from '#page/state/index';
  import { Button, Dialog, ProblemList, Progress, Spacer, TextField } from '#page/ui/index';
  import type { Sheet } from '#studies/paper/collections';
  import SheetName from '../SheetName.svelte';
  import { stitching } from '../messages/stitching';
  import { stitchRequest } from './stitch-request.svelte';

  const { sheets, openId }: { sheets: Sheet[]; openId: string } = $props();

  /** A longer list scrolls, and can be searched. */
  const IN_VIEW = 6;

  let ticked = $state<string[]>([untrack(() => openId)]);
  let sought = $state('');
  let refusal = $state.raw<Problem | null>(null);
  const job = $derived(jobs.find(({ name }) => name === 'sheets.stitch'));
  const ids = $derived(sheets.map(({ id }) => id).filter((id) => ticked.includes(id)));
  const listed = $derived(
    sheets.filter(
      ({ id, name }) =>
        ids.includes(id) || name.toLowerCase().includes(sought.trim().toLowerCase()),
    ),
  );

  const close = (): unknown => (stitchRequest.isOpen = false);
  onDestroy(() => {
    job?.cancel();
    close();
  });

  function tick(id: string): void {
    ticked = ids.includes(id) ? ids.filter((other) => other !== id) : [...ids, id];
    refusal = null;
  }

  async function stitch(): Promise<void> {
    if (job || ids.length < 2) return;
    refusal = null;
    const count = ids.length;
    const { value, problem } = await attemptAsync(() =>
      startJob(stitching.running, 'sheets.stitch', { ids }),
    );
    refusal = problem ?? null;
    if (!value) return;
    notify(stitching.done(count, formatNumber(value.misfitPx, 1)), { kind: 'good' });
    for (const warning of value.warnings) notify(describeProblem(warning), { kind: 'warning' });
    close();
  }

  const revealOpen = (list: HTMLElement): void =>
    list.querySelector(':checked')?.scrollIntoView({ block: 'center' });
</script>

<Dialog title={stitching.title} width={500} onclose={close} onsubmit={stitch}>
  <p class="muted">{t(stitching.hint)}</p>
  {#if sheets.length > IN_VIEW}<TextField label={stitching.find} bind:value={sought} />{/if}
  <ul
    class="scroll"
    aria-label={t(stitching.pieces)}
    {@attach (list) => void queueMicrotask(() => revealOpen(list))}
  >
    {#each listed as { id, name, shape } (id)}
      <li>
        <label class="row" title={name}>
          <input
            type="checkbox"
            disabled={!!job}
            checked={ids.includes(id)}
            onchange={() => tick(id)}
          />
          <SheetName {name} />
          <Spacer />
          <small class="muted">{shape.widthPx} × {shape.heightPx} px</small>
        </label>
      </li>
    {/each}
  </ul>
  {#if sheets.length < 2}<p class="muted">{t(stitching.needsOthers)}</p>{/if}
  {#if job}<Progress label={stitching.running} fraction={job.progress.fraction} />{/if}
  <ProblemList problems={refusal ? [refusal] : []} />
  {#snippet footer()}
    <Button label={common.cancel} run={close} />
    <Button
      label={job ? stitching.running : stitching.run(ids.length)}
      kind="primary"
      disabled={!!job || ids.length < 2}
      run={stitch}
    />
  {/snippet}
</Dialog>

<style>
  p {
    margin: 0;
  }
  ul {
    flex: none;
    max-height: 200px;
    margin: 0;
    padding: 4px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    list-style: none;
  }
  label {
    gap: 8px;
    padding: 5px 8px;
    border-radius: var(--radius);
    white-space: nowrap;
  }
  label:hover {
    background: var(--hover);
  }
  input {
    margin: 0;
    accent-color: var(--accent);
  }
</style>
