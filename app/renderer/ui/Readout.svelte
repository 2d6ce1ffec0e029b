<script lang="ts">
  import type { Text } from '#core/text';
  import { formatNumber, t } from '../state/index';
  import Badge from './Badge.svelte';
  import { tooltip } from './floating';

  type Props = {
    label: Text;
    hint?: Text;
    value: number | string | null | undefined;
    error?: number | null;
    unit?: string;
    decimals?: number;
    large?: boolean;
    isStale?: boolean;
  };
  const { label, hint, value, error, unit, decimals = 2, large, isStale }: Props = $props();

  const suffix = $derived.by(() => {
    if (value === null || value === undefined) return '';
    const spread = typeof error === 'number' ? ` ± ${formatNumber(error, decimals)}` : '';
    return spread + (unit ? `${unit.startsWith('°') ? '' : ' '}${unit}` : '');
  });
</script>

<div class={{ large }} role="group" aria-label={t(label)}>
  <span class="muted" {@attach tooltip(hint && t(hint))}>{t(label)}</span>
  <span class="figure">
    {#if isStale}<Badge kind="stale" />{/if}
    <b>{typeof value === 'string' ? value : formatNumber(value, decimals)}</b>{suffix}
  </span>
</div>

<style>
  div {
    display: flex;
    align-items: baseline;
    justify-content: space-between;
    gap: 0 8px;
  }
  .figure {
    color: var(--muted);
    text-align: right;
  }
  b {
    color: var(--text);
    font-weight: 500;
  }
  .large {
    flex-direction: column;
  }
  .large b {
    font-size: 22px;
    font-weight: 600;
    letter-spacing: -0.02em;
    line-height: 1.2;
  }
</style>
