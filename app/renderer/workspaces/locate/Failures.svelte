<script lang="ts">
  import { eventNamed } from '#core/terms';
  import { joinTexts } from '#core/text';
  import { words } from '#page/messages/locate/workspace';
  import { Dialog, ProblemList } from '#page/ui/index';
  import type { EventRow } from './types';

  const { rows, onclose }: { rows: readonly EventRow[]; onclose: () => unknown } = $props();

  const problems = $derived(
    rows.flatMap(({ id, failure }) =>
      failure ? { code: 'not-located', text: joinTexts([eventNamed(id), failure], ': ') } : [],
    ),
  );
</script>

<Dialog title={words.failuresTitle} width={620} {onclose}><ProblemList {problems} /></Dialog>
