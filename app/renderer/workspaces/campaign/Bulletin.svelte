<script lang="ts">
  import Newspaper from '@lucide/svelte/icons/newspaper';
  import type { TimeUs } from '#core/time';
  import { download } from '#page/api/client';
  import { live } from '#page/api/live.svelte';
  import { words } from '#page/messages/bulletin';
  import { DialogTask } from '#page/shell/keeping/task.svelte';
  import TaskState from '#page/shell/keeping/TaskState.svelte';
  import { appearance, kept, t } from '#page/state/index';
  import { Button, EmptyState, Panes, ProblemList, Section } from '#page/ui/index';
  import { Switch, TimeField } from '#page/ui/index';

  const [from, to] = ['from', 'to'].map((end) => kept<TimeUs | null>(`bulletin.${end}`, null));
  const confirmedOnly = kept('bulletin.confirmedOnly', false);
  const withPhases = kept('bulletin.withPhases', true);
  const isSaved = kept('bulletin.isSaved', false);
  const choice = $derived({
    fromUs: from.value,
    toUs: to.value,
    confirmedOnly: confirmedOnly.value,
    withPhases: withPhases.value,
    language: appearance.language,
  });
  const preview = live('bulletin.preview', () => choice);

  const task = new DialogTask();
  const save = (format: 'text' | 'pdf'): unknown =>
    task.run(async () => {
      await download('bulletin.file', { ...choice, format });
      isSaved.value = true;
    });
  const disabled = $derived(!preview.value?.eventCount || task.isRunning);
</script>

<Panes id="campaign-bulletin" inspectorWidth={280}>
  {#if preview.problem}
    <div class="padded"><ProblemList problems={[preview.problem]} kind="danger" /></div>
  {:else if preview.value?.eventCount === 0}
    <EmptyState icon={Newspaper} title={words.none} hint={words.noneHint} />
  {:else if preview.value}
    {@const { text, eventCount, shownCount } = preview.value}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
    <div class="scroll fill" role="document" tabindex="0" aria-label={t(words.bulletin)}>
      <pre class="mono">{text}</pre>
    </div>
    {#if shownCount < eventCount}
      <p class="muted foot">{t(words.shown(shownCount, eventCount))}</p>
    {/if}
  {/if}

  {#snippet inspector()}
    <Section title={words.period}>
      <TimeField nullable label={words.from} placeholder={words.first} bind:value={from.value} />
      <TimeField nullable isEnd label={words.to} placeholder={words.last} bind:value={to.value} />
    </Section>
    <Section title={words.contents}>
      <Switch label={words.confirmedOnly} bind:value={confirmedOnly.value} />
      <Switch label={words.withPhases} bind:value={withPhases.value} />
      <small class="muted">{t(words.hint)}</small>
    </Section>
    <div class="stack padded">
      <Button label={words.savePdf} kind="primary" submits {disabled} run={() => save('pdf')} />
      <Button label={words.saveText} submits {disabled} run={() => save('text')} />
      <TaskState {task} label={words.writing} />
    </div>
  {/snippet}
</Panes>

<style>
  pre {
    margin: 0;
    padding: 16px 20px;
    font-size: 12px;
    user-select: text;
  }
  .foot {
    flex: none;
    margin: 0;
    padding: 6px 20px;
    border-top: 1px solid var(--line);
  }
</style>
