<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Text } from '#core/text';
  import { t } from '../state/index';
  import { tooltip } from './floating';
  import type { FieldProps } from './props';

  type Props = FieldProps & {
    error?: Text | null;
    /** The control's width in a row, as CSS. */
    width?: string;
    children: Snippet<[id: string]>;
  };
  const { label, hint, stacked, inline, bare, error, width = '56%', children }: Props = $props();
  const id = $props.id();
</script>

<div class={['field', { stacked: stacked || bare, inline }]} style:--width={width}>
  <label for={id} class={{ unseen: bare, hinted: hint }} {@attach tooltip(hint && t(hint))}>
    {t(label)}
  </label>
  <div class="control row">{@render children(id)}</div>
  {#if error}<p role="alert">{t(error)}</p>{/if}
</div>

<style>
  .field {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr) var(--width);
    align-items: center;
    gap: 3px 8px;
    min-width: 0;
  }
  .inline {
    grid-template-columns: auto auto;
  }
  .stacked {
    grid-template-columns: minmax(0, 1fr);
  }
  label {
    color: var(--muted);
    line-height: 1.2;
  }
  .hinted {
    text-decoration: underline dotted var(--line-strong);
    text-underline-offset: 3px;
  }
  .control {
    position: relative;
    min-width: 0;
  }
  .inline .control {
    width: var(--width);
  }
  p {
    grid-column: 1 / -1;
    color: var(--danger);
    font-size: 12px;
  }
</style>
