<script lang="ts">
  import { download } from '../../api/client';
  import { words } from '../../messages/keeping';
  import { appearance, t } from '../../state/index';
  import { Button, Dialog } from '../../ui/index';
  import { DialogTask } from './task.svelte';
  import TaskState from './TaskState.svelte';

  const { onclose }: { onclose: () => void } = $props();

  const task = new DialogTask();
  const save = (format: 'html' | 'pdf'): unknown =>
    task.run(() =>
      download('report.file', { format, language: appearance.language }).then(onclose),
    );
</script>

<Dialog title={words.reportTitle} {onclose}>
  <p class="muted">{t(words.reportHint)}</p>
  <TaskState {task} label={words.writing} />
  {#snippet footer()}
    <Button label={words.saveHtml} run={() => save('html')} />
    <Button label={words.savePdf} kind="primary" run={() => save('pdf')} />
  {/snippet}
</Dialog>
