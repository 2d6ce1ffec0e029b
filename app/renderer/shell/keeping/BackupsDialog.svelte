<script lang="ts">
  import type { Problem } from '#core/problem';
  import type { Backup } from '#store/backups';
  import { call } from '../../api/client';
  import { words } from '../../messages/keeping';
  import { formatTime, notify, t } from '../../state/index';
  import { Button, DataTable, Dialog, ProblemList, Spacer, type Column } from '../../ui/index';
  import TaskState from './TaskState.svelte';
  import { DialogTask } from './task.svelte';

  /** `damage` is why the campaign in `folder` would not open. */
  type Props = { folder: string; damage?: Problem; onclose: () => void };
  const { folder, damage, onclose }: Props = $props();

  const columns: Column<Backup>[] = [
    {
      id: 'time',
      label: words.madeAt,
      unit: 'UTC',
      value: (row) => row.timeUs,
      format: (row) => formatTime(row.timeUs, 0),
      width: 180,
      align: 'left',
    },
    { id: 'size', label: words.size, unit: 'MB', value: (row) => row.sizeBytes / 1e6, decimals: 1 },
    {
      id: 'kind',
      label: words.kind,
      value: (row) => t(row.isReplaced ? words.replaced : words.ordinary),
      width: 200,
      align: 'left',
    },
  ];
  const task = new DialogTask();
  let backups = $state.raw<Backup[]>([]);
  let name = $state<string | null>(null);
  let faults = $state.raw<Problem[]>();

  async function list(): Promise<void> {
    backups = await call('backups.list', { folder });
    name = backups.find(({ isReplaced }) => !isReplaced)?.name ?? null;
  }
  void task.run(list);

  const check = (): unknown =>
    task.run(async () => (faults = await call('backups.check', { folder })));
  const backUp = (): unknown => task.run(() => call('backups.make', {}).then(list));
  const forget = (): unknown =>
    task.run(async () => {
      await call('campaign.forgetHistory', {});
      faults = await call('backups.check', { folder });
    });
  const restore = (): unknown =>
    task.run(async () => {
      const { timeUs } = await call('backups.restore', { folder, name: name ?? undefined });
      notify(words.restored(formatTime(timeUs, 0)), { kind: 'good' });
      onclose();
    });
</script>

<Dialog title={words.backupsTitle} width={620} {onclose}>
  <p class="muted">{t(words.backupsHint)}</p>
  <ProblemList problems={faults ?? (damage ? [damage] : [])} />
  {#if faults?.length === 0}<p role="status" style:color="var(--good)">{t(words.sound)}</p>{/if}
  {#if backups.length > 0}
    <DataTable
      fit
      label={words.backupList}
      rows={backups}
      {columns}
      keyOf={(row) => row.name}
      bind:selected={name}
    />
  {:else}
    <p>{t(words.noBackups)}</p>
  {/if}
  <TaskState {task} label={words.backupsTitle} />
  {#snippet footer()}
    <Button label={words.check} run={check} />
    {#if !damage}<Button label={words.backUpNow} run={backUp} />{/if}
    {#if faults?.some(({ code }) => code === 'damaged-history')}<Button
        label={words.forgetHistory}
        run={forget}
      />{/if}
    <Spacer />
    <Button
      label={words.restore}
      kind={damage ? 'primary' : 'plain'}
      disabled={!name}
      run={restore}
    />
  {/snippet}
</Dialog>
