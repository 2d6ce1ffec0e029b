<!-- Layouts proposed from a dump's bytes, each with what it reads. -->
<script lang="ts">
  import { live } from '#page/api/live.svelte';
  import { call } from '#page/api/client';
  import { proposalWords as words } from '#page/messages/records/layout';
  import { t } from '#page/state/index';
  import { Dialog, ProblemList } from '#page/ui/index';
  import type { Layout } from '#formats/cassette/layout';
  import ProposalCard from './ProposalCard.svelte';

  type Props = { id: string; onchoose: () => unknown; onclose: () => unknown };
  const { id, onchoose, onclose }: Props = $props();

  let isOpen = $state(true);
  const proposals = live('cassettes.propose', () => (isOpen ? { id } : null));

  async function choose(layout: Layout): Promise<void> {
    // The edit would else start the search again.
    isOpen = false;
    await call('cassettes.editLayout', { id, layout }).finally(onclose);
    onchoose();
  }
</script>

<Dialog title={words.title} width={900} {onclose}>
  {#if proposals.problem}
    <ProblemList problems={[proposals.problem]} kind="danger" />
  {:else if !proposals.value}
    <p class="muted" role="status">{t(words.searching)}</p>
  {:else}
    <p class="muted" role="status">{t(proposals.value.length > 0 ? words.advice : words.none)}</p>
    {#each proposals.value as proposal, index (index)}
      <ProposalCard {proposal} {index} onchoose={() => choose(proposal.layout)} />
    {/each}
  {/if}
</Dialog>
