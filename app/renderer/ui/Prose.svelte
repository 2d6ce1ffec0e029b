<!-- A message that the terminal prints too, and that may name one of its commands in backticks. -->
<script lang="ts">
  import type { Text } from '#core/text';
  import { t } from '../state/index';

  const { text }: { text: Text } = $props();
</script>

{#each t(text).split(/`(sootline [^`]+)`/) as part, index (index)}
  {#if index % 2}<code class="mono">{part}</code>{:else}{part}{/if}
{/each}
