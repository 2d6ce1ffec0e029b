<script lang="ts">
  import { t } from '../state/index';
  import { tooltip } from './floating';
  import { dialogGuard, focusRefusedField, PressGuard } from './press';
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
    repeats,
    submits,
    iconOnly = false,
  }: ButtonProps = $props();

  const tip = $derived(hint ?? (iconOnly || keys ? label : undefined));
  const [own, ofDialog] = [new PressGuard(), dialogGuard()];

  function onclick(event: MouseEvent & { currentTarget: Element }): void {
    const shared = kind === 'primary' ? ofDialog : undefined;
    if ((submits || shared) && focusRefusedField(event.currentTarget)) return;
    if (repeats) run?.();
    else (shared ?? own).click(event, () => run?.());
  }
</script>

<button
  type="button"
  class={['kit-button', kind, { 'icon-only': iconOnly }]}
  aria-label={iconOnly ? t(label) : undefined}
  aria-pressed={pressed}
  disabled={disabled || enabled?.() === false}
  {onclick}
  {@attach tooltip(tip && t(tip), keys)}
>
  {#if Icon}<Icon size={15} />{/if}
  {#if !iconOnly}<span class="clipped">{t(label)}</span>{/if}
</button>
