<script lang="ts">
  import { live } from '#page/api/live.svelte';
  import { words } from '#page/messages/review';
  import { t } from '#page/state/index';
  import type { OutlinedCoda } from '#studies/paper/strips/event-strips';
  import CodaThumbnail from './CodaThumbnail.svelte';
  import type { StripPictures } from './strip-pictures.svelte';

  const { codas, pictures }: { codas: OutlinedCoda[]; pictures: StripPictures } = $props();

  const settings = live('coda.settings', () => ({}));
</script>

<ul aria-label={t(words.codas)}>
  {#each codas as coda (coda.envelopeId)}
    <CodaThumbnail {coda} {pictures} method={settings.value?.method} />
  {/each}
</ul>

<style>
  ul {
    display: flex;
    flex: none;
    gap: 8px;
    margin: 0;
    padding: 2px 8px 8px;
    overflow-x: auto;
    border-top: 1px solid var(--line);
    list-style: none;
  }
</style>
