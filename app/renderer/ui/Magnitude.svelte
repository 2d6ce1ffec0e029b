<!-- An event's magnitude in a list, marked if what it was measured from has changed. -->
<script lang="ts">
  import { common } from '../messages/common';
  import { formatNumber, staleResults, t } from '../state/index';

  type Props = {
    eventId: string;
    value: number | null | undefined;
    decimals?: number;
    /** Without one, the event's best. */
    scale?: 'mw' | 'ml';
  };
  const { eventId, value, decimals = 1, scale }: Props = $props();

  const isStale = $derived(
    typeof value === 'number' &&
      ((scale !== 'ml' && staleResults.has('spectra', eventId)) ||
        (scale !== 'mw' && staleResults.has('amplitudes', eventId))),
  );
  const figure = $derived(formatNumber(value, decimals));
</script>

{#if isStale}
  {@const said = `${t(common.stale)}. ${t(common.staleHint)}`}
  <span role="img" aria-label="{figure} {t(common.stale)}" title={said}>{figure}</span>
{:else}{figure}{/if}

<style>
  span {
    color: var(--warning);
    font-style: italic;
    text-decoration: underline dotted;
    text-underline-offset: 2px;
  }
</style>
