<!-- In a list, where an automatic event goes unmarked. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import X from '@lucide/svelte/icons/x';
  import type { EventStatus } from '#core/event';
  import { statuses } from '../messages/review';
  import { t } from '../state/index';

  const { status }: { status: EventStatus } = $props();
</script>

{#if status !== 'automatic'}
  <span class="row" role="img" aria-label={t(statuses[status])} title={t(statuses[status])}>
    {#if status === 'confirmed'}
      <Check size={14} strokeWidth={3} color="var(--good)" />
    {:else}<X size={14} strokeWidth={3} color="var(--danger)" />{/if}
  </span>
{/if}
