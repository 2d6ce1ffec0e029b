<script lang="ts">
  import { jobs } from '../api/jobs.svelte';
  import { shell } from '../messages/shell';
  import { t } from '../state/index';
  import { Badge, Progress } from '../ui/index';
  import type { Desk } from './desk.svelte';
  import Logo from './Logo.svelte';

  const { desk }: { desk: Desk } = $props();

  const offers = $derived([
    { ...desk.actions.newCampaign, hint: shell.newHint },
    { ...desk.actions.openCampaign, hint: shell.openHint },
    { ...desk.actions.openDemo, hint: shell.demoHint },
  ]);
  const progress = $derived(jobs.at(0)?.progress);
</script>

<main class="fill scroll">
  <div class="sheet stack">
    <div class="name row">
      <Logo size={72} />
      <div>
        <h1>Sootline</h1>
        <p class="muted">{t(shell.tagline)}</p>
      </div>
    </div>
    {#if desk.isOpening}
      <div class="stack">
        <Progress label={shell.opening} fraction={progress?.fraction ?? null} />
        <p class="muted">{t(progress?.label ?? shell.opening)}</p>
      </div>
    {:else}
      <div class="offers">
        {#each offers as offer, index (index)}
          <button type="button" onclick={offer.run}>
            <offer.icon size={22} strokeWidth={1.6} color="var(--accent)" />
            <b>{t(offer.label)}</b>
            <span class="muted">{t(offer.hint)}</span>
          </button>
        {/each}
      </div>
      <section>
        <h2>{t(shell.examples)}</h2>
        <div class="examples">
          {#each desk.examples as { id, title, hint, isMadeUp } (id)}
            <button type="button" onclick={() => desk.openExample(id)}>
              <span class="row">
                <b class="clipped">{t(title)}</b>
                {#if isMadeUp}<Badge kind="made-up" />{/if}
              </span>
              <span class="muted">{t(hint)}</span>
            </button>
          {/each}
        </div>
      </section>
      {#if desk.recent.length > 0}
        <section>
          <h2>{t(shell.recent)}</h2>
          {#each desk.recent.slice(0, 6) as { name, folder, isMissing } (folder)}
            <button type="button" class="row" onclick={() => desk.open(folder)}>
              <b class="clipped">{name}</b>
              {#if isMissing}<Badge kind="warning" label={shell.missing} />{/if}
              <span class="fill clipped muted">{folder}</span>
            </button>
          {/each}
        </section>
      {/if}
    {/if}
  </div>
</main>

<style>
  main {
    display: flex;
    background: var(--surface);
    font-variant-numeric: normal;
  }
  .sheet {
    gap: 22px;
    width: 900px;
    margin: auto;
    padding: 24px;
  }
  .name {
    gap: 16px;
    font-size: 14px;
  }
  h1 {
    font-size: 32px;
    font-weight: 650;
    letter-spacing: -0.03em;
    line-height: 1.15;
  }
  b {
    font-weight: 600;
  }
  .offers {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: 12px;
  }
  .offers button {
    display: grid;
    align-content: start;
    gap: 2px;
    padding: 16px;
    border: 1px solid var(--line);
    border-radius: 10px;
    background: var(--bg);
    text-align: left;
  }
  .offers button:hover {
    border-color: var(--accent);
  }
  .offers b {
    margin-top: 10px;
  }
  h2 {
    padding-bottom: 6px;
    color: var(--muted);
    font-weight: 500;
  }
  section button {
    gap: 10px;
    width: 100%;
    padding: 8px 4px;
    border-top: 1px solid var(--line);
    text-align: right;
  }
  .examples {
    display: grid;
    grid-template-columns: repeat(3, minmax(0, 1fr));
    column-gap: 12px;
  }
  .examples button {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 2px;
    text-align: left;
  }
  section button:hover {
    background: var(--hover);
  }
</style>
