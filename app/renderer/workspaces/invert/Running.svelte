<script lang="ts">
  import type { InversionProgress } from '#commands/inversion/watched';
  import type { Job } from '#page/api/jobs.svelte';
  import { common } from '#page/messages/common';
  import { words } from '#page/messages/invert';
  import { t } from '#page/state/index';
  import { Button, Spacer, Toolbar } from '#page/ui/index';
  import MisfitFigure from './MisfitFigure.svelte';

  const { job }: { job: Job } = $props();

  const detail = $derived(job.progress.detail as InversionProgress | undefined);
</script>

<Toolbar title={words.inverting}>
  <span class="muted" role="status">{job.progress.label && t(job.progress.label)}</span>
  <Spacer />
  <Button label={common.cancel} run={job.cancel} />
</Toolbar>
<MisfitFigure rmsSByIteration={detail?.rmsSByIteration ?? []} />
