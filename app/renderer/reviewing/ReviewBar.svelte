<!-- Under a list of events: the verdicts, with their keys, and how many are left. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Ellipsis from '@lucide/svelte/icons/ellipsis';
  import X from '@lucide/svelte/icons/x';
  import { words } from '../messages/review';
  import { t, useActions, type Action } from '../state/index';
  import { Button, Menu, Spacer } from '../ui/index';
  import type { ReviewLoop } from './review-loop.svelte';
  import SplitDialog from './SplitDialog.svelte';

  /** `more` ends the menu. */
  const { loop, more = [] }: { loop: ReviewLoop; more?: readonly Action[] } = $props();

  let splitId = $state<string | null>(null);
  const chosenCount = $derived(loop.chosenIds.length);
  const dueCount = $derived(loop.rows.filter(({ status }) => status === 'automatic').length);

  const enabled = (): boolean => chosenCount > 0 && loop.rows.length > 0;
  const confirm = {
    label: words.confirmAndGo,
    icon: Check,
    keys: 'Space',
    enabled,
    run: () => loop.judge('confirmed'),
  };
  const reject = {
    label: words.rejectAndGo,
    icon: X,
    keys: 'Shift+X',
    enabled,
    run: () => loop.judge('rejected'),
  };
  const items: Action[] = $derived([
    { label: words.reopen, keys: 'Shift+Space', enabled, run: () => loop.judge('automatic') },
    { label: words.selectAll, keys: 'Mod+A', enabled, run: () => loop.selectAll() },
    {
      label: words.merge,
      keys: 'Shift+J',
      enabled: () => chosenCount > 1,
      run: () => loop.merge(),
    },
    {
      label: words.split,
      keys: 'Shift+K',
      enabled: () => enabled() && chosenCount === 1,
      run: () => (splitId = loop.currentId),
    },
    ...more,
  ]);
  useActions(words.review, () => [
    confirm,
    reject,
    ...items,
    { label: words.next, keys: 'PageDown', enabled, run: () => loop.step(1) },
    { label: words.previous, keys: 'PageUp', enabled, run: () => loop.step(-1) },
    { label: words.alsoNext, keys: 'Shift+PageDown', enabled, run: () => loop.step(1, true) },
    { label: words.alsoPrevious, keys: 'Shift+PageUp', enabled, run: () => loop.step(-1, true) },
  ]);
</script>

<div class="review stack" role="group" aria-label={t(words.review)}>
  <div class="row">
    <Button {...confirm} label={words.confirm} hint={confirm.label} />
    <Button {...reject} label={words.reject} hint={reject.label} />
    <Spacer />
    <Menu label={words.more} icon={Ellipsis} iconOnly {items} />
  </div>
  <p class="muted">
    {t(chosenCount > 1 ? words.selected(chosenCount) : words.toReview(dueCount, loop.rows.length))}
  </p>
</div>
{#if splitId !== null}<SplitDialog id={splitId} onclose={() => (splitId = null)} />{/if}

<style>
  .review {
    flex: none;
    gap: 4px;
    padding: 8px 4px 6px 8px;
    border-top: 1px solid var(--line);
  }
  .row {
    gap: 4px;
  }
  p {
    font-size: 11px;
  }
</style>
