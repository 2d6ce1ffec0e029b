<script lang="ts">
  import { t } from '../state/index';
  import { tooltip } from './floating';
  import type { ButtonProps } from './props';

  const {
    label,
    icon: Icon,
    run,
    keys,
    enabled,
    hint,
    kind = 'plain',
    disabled = false,
    pressed,
    iconOnly = false,
  }: ButtonProps = $props();

  const tip = $derived(hint ?? (iconOnly || keys ? label : undefined));
</script>

<button
  type="button"
  class={['kit-button', kind, { 'icon-only': iconOnly }]}
  aria-label={iconOnly ? t(label) : undefined}
  aria-pressed={pressed}
  disabled={disabled || enabled?.() === false}
  onclick={() => run?.()}
  {@attach tooltip(tip && t(tip), keys)}
>
  {#if Icon}<Icon size={15} />{/if}
  {#if !iconOnly}<span class="clipped">{t(label)}</span>{/if}
</button>
