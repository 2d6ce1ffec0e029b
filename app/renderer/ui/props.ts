import type { Text } from '#core/text';
import type { Action, Icon } from '../state/actions.svelte';

export type ButtonProps = Partial<Action> & {
  label: Text;
  hint?: Text;
  kind?: 'primary' | 'plain' | 'quiet' | 'danger';
  disabled?: boolean;
  pressed?: boolean;
  /** It acts on the fields around it, so not while one is refused. A dialog's primary button does. */
  submits?: boolean;
  iconOnly?: boolean;
};

export type FieldProps = {
  label: Text;
  hint?: Text;
  disabled?: boolean;
  /** Label above the control. */
  stacked?: boolean;
  /** No wider than it needs, for a toolbar. */
  inline?: boolean;
  /** Label for screen readers only. */
  bare?: boolean;
};

export type Option<Value> = Readonly<{ value: Value; label: Text; icon?: Icon; count?: number }>;
