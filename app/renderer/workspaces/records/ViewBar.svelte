<script lang="ts">
  import type { Snippet } from 'svelte';
  import { views, words } from '#page/messages/records/workspace';
  import { Spacer, Tabs, Toolbar } from '#page/ui/index';
  import { desk, VIEWS } from './desk.svelte';

  const { children }: { children?: Snippet } = $props();
  const options = VIEWS.map((value) => ({ value, label: views[value] }));
</script>

<Toolbar>
  <Tabs label={words.view} {options} bind:value={desk.view} /><Spacer />
  {@render children?.()}
</Toolbar>
