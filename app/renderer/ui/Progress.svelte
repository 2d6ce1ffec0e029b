<script lang="ts">
  import type { Text } from '#core/text';
  import { t } from '../state/index';

  const { label, fraction }: { label: Text; fraction: number | null } = $props();

  const percent = $derived(fraction === null ? undefined : Math.round(100 * fraction));
</script>

<div role="progressbar" aria-label={t(label)} aria-valuenow={percent}>
  <span class={{ unknown: fraction === null }} style:width="{percent ?? 30}%"></span>
</div>

<style>
  div {
    flex: none;
    min-width: 110px;
    height: 4px;
    overflow: hidden;
    border-radius: 2px;
    background: var(--line);
  }
  span {
    display: block;
    height: 100%;
    background: var(--accent);
    transition: width 0.2s;
  }
  .unknown {
    animation: sweep 1.2s linear infinite;
  }
  @keyframes sweep {
    from {
      translate: -100%;
    }
    to {
      translate: 340%;
    }
  }
</style>
