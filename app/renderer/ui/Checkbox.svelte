<script lang="ts">
  import { t } from '../state/index';
  import { tooltip } from './floating';
  import { change } from './change';
  import type { FieldProps } from './props';

  type Props = FieldProps & { value: boolean; onchange?: (value: boolean) => unknown };
  let { label, hint, disabled, bare, value = $bindable(), onchange }: Props = $props();
</script>

<label class="row" {@attach tooltip(hint && t(hint))}>
  <input
    type="checkbox"
    {disabled}
    bind:checked={
      () => value, (wanted) => change(value, wanted, (next) => (value = next), onchange)
    }
  />
  <span class={{ unseen: bare }}>{t(label)}</span>
</label>

<style>
  label {
    position: relative;
    min-height: 22px;
    line-height: 1.2;
  }
  input {
    flex: none;
    width: 14px;
    height: 14px;
    margin: 0;
    outline-offset: 1px;
  }
</style>
