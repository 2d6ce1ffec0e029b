<script lang="ts">
  import type { Job } from '#page/api/jobs.svelte';
  import { common } from '#page/messages/common';
  import { t } from '#page/state/index';
  import { Button, Spacer, Toolbar } from '#page/ui/index';
  import type { InversionProgress } from '#studies/inversion/watched';
  import MisfitFigure from './MisfitFigure.svelte';
  import { words } from './messages/invert';

  const { queue }: { queue: Job[] } = $props();

  const detail = $derived(queue[0]?.progress.detail as InversionProgress | undefined);
</script>

{#each queue as job, place (job)}
  <Toolbar title={place === 0 ? words.inverting : words.queued(place)}>
    <span class="muted" role="status">{job.progress.label && t(job.progress.label)}</span>
    <Spacer />
    <Button label={common.cancel} run={job.cancel} />
  </Toolbar>
{/each}
<MisfitFigure rmsSByIteration={detail?.rmsSByIteration ?? []} />
