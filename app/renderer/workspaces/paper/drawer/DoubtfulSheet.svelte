<script lang="ts">
  import { attemptAsync, type Problem } from '#core/problem';
  import type { TimeUs } from '#core/time';
  import { call } from '#page/api/client';
  import { Button, ProblemList, Spacer, TextField, TimeField } from '#page/ui/index';
  import type { DrawerSheet } from '#studies/paper/drawer/commands';
  import SheetName from '../SheetName.svelte';
  import { drawerWords as words } from '../messages/drawer';

  const { sheet, onshow }: { sheet: DrawerSheet; onshow: () => void } = $props();

  let typed = $state<{ station?: string; firstMarkUs?: TimeUs | null }>({});
  let refusal = $state.raw<Problem | null>(null);
  const station = $derived(typed.station ?? sheet.proposed?.station ?? '');
  const firstMarkUs = $derived(typed.firstMarkUs ?? sheet.proposed?.firstMarkUs ?? null);

  async function use(): Promise<void> {
    if (firstMarkUs === null) return;
    const accepted = { id: sheet.id, station, firstMarkUs };
    refusal = (await attemptAsync(() => call('drawer.accept', accepted))).problem ?? null;
  }
</script>

<section class="stack" aria-label={sheet.name}>
  <div class="row">
    <b><SheetName name={sheet.name} /></b>
    {#if sheet.station}<span class="muted">{sheet.station}</span>{/if}
    <Spacer />
    <Button label={words.show} kind="quiet" run={onshow} />
  </div>
  <ProblemList problems={sheet.doubts} kind="warning" />
  {#if sheet.proposed}
    <div class="fields">
      <TextField
        label={words.station}
        value={station}
        oninput={(code) => (typed.station = code)}
        stacked
      />
      <TimeField
        label={words.firstMark}
        value={firstMarkUs}
        onchange={(timeUs) => (typed.firstMarkUs = timeUs)}
        stacked
      />
      <Button
        label={words.use}
        disabled={firstMarkUs === null || !station.trim()}
        submits
        run={use}
      />
    </div>
    <ProblemList problems={refusal ? [refusal] : []} />
  {/if}
</section>

<style>
  section {
    flex: none;
    gap: 6px;
    padding: 8px 10px 10px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
  b {
    display: flex;
    min-width: 0;
    font-weight: 550;
  }
  .fields {
    display: grid;
    grid-template-columns: 110px 1fr auto;
    gap: 10px;
    align-items: end;
  }
</style>
