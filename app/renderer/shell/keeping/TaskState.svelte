<script lang="ts">
  import type { Text } from '#core/text';
  import { ProblemList, Progress } from '../../ui/index';
  import type { DialogTask } from './task.svelte';

  const { task, label }: { task: DialogTask; label: Text } = $props();
</script>

{#if task.isRunning}<Progress {label} fraction={null} />{/if}
<ProblemList problems={task.problems} />
