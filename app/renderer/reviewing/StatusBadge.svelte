<script lang="ts">
  import type { EventStatus } from '#core/event';
  import { statuses, statusHints } from '../messages/review';
  import { Badge } from '../ui/index';

  const { status = 'automatic' }: { status?: EventStatus } = $props();
  const KINDS = { automatic: 'neutral', confirmed: 'good', rejected: 'danger' } as const;
</script>

<Badge kind={KINDS[status]} label={statuses[status]} hint={statusHints[status]} />
