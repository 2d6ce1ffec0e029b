<script lang="ts">
  import { onMount, type Snippet } from 'svelte';
  import { attemptAsync, describeProblem } from '#core/problem';
  import type { Text } from '#core/text';
  import { common } from '../messages/common';
  import { words } from '../messages/renaming';
  import { t } from '../state/index';
  import { Button, Dialog, TextField } from '../ui/index';

  type Props = {
    title: Text;
    label: Text;
    hint: Text;
    name: string;
    rename: (to: string) => Promise<unknown>;
    onclose: () => unknown;
    children?: Snippet;
  };
  const { title, label, hint, name, rename, onclose, children }: Props = $props();

  const LONGEST_NAME = 120;

  let typed = $derived(name);
  let error = $derived<Text | null>((void typed, null));
  let isSaving = $state(false);
  let field: HTMLElement;
  const wanted = $derived(typed.trim());

  onMount(() => field.querySelector('input')?.select());

  async function submit(): Promise<void> {
    if (isSaving || !wanted) return;
    if (wanted === name) return void onclose();
    if (wanted.length > LONGEST_NAME) return void (error = words.tooLong(LONGEST_NAME));
    isSaving = true;
    const { problem } = await attemptAsync(() => rename(wanted)).finally(() => (isSaving = false));
    if (problem) error = describeProblem(problem);
    else onclose();
  }
</script>

<Dialog {title} width={400} {onclose} onsubmit={submit}>
  {@render children?.()}
  <div bind:this={field}><TextField stacked {label} {error} bind:value={typed} /></div>
  <p class="muted">{t(hint)}</p>
  {#snippet footer()}
    <Button label={common.cancel} run={onclose} />
    <Button label={words.rename} kind="primary" disabled={!wanted || isSaving} run={submit} />
  {/snippet}
</Dialog>
