<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Sheet } from '#campaign/paper';
  import type { ListedEnvelope } from '#commands/paper/envelopes';
  import { groupBy } from '#core/lists';
  import { USUAL_WINDOWS_S } from '#methods/coda/fit';
  import { enveloping, words } from '#page/messages/paper';
  import { chooseAndImport, formatNumber, t } from '#page/state/index';
  import { Badge, IconButton, Spacer, Toolbar } from '#page/ui/index';

  type Props = {
    sheets: Sheet[];
    envelopes: ListedEnvelope[];
    sheetId: string;
    envelopeId: string | undefined;
    onopen: (sheetId: string, envelopeId?: string) => void;
  };
  const { sheets, envelopes, sheetId, envelopeId, onopen }: Props = $props();

  const bySheet = $derived(groupBy(envelopes, (envelope) => envelope.sheetId));
</script>

<Toolbar title={words.sheets}>
  <Spacer />
  <IconButton label={words.addScans} icon={Plus} run={() => chooseAndImport()} />
</Toolbar>
<ul class="scroll" aria-label={t(words.sheets)}>
  {#each sheets as { id, name, station, shape } (id)}
    <li>
      <button
        type="button"
        class="sheet"
        title={name}
        aria-current={id === sheetId && !envelopeId}
        onclick={() => onopen(id)}
      >
        <b>{name}</b>
        <small>{station ? `${station} · ` : ''}{shape.widthPx} × {shape.heightPx} px</small>
      </button>
      {#each bySheet.get(id) ?? [] as envelope (envelope.id)}
        {@const estimate = envelope.estimates.find(
          ({ method, windowS }) => method === 'sato' && windowS === USUAL_WINDOWS_S[0],
        )}
        <button
          type="button"
          class="envelope"
          aria-current={envelope.id === envelopeId}
          onclick={() => onopen(id, envelope.id)}
        >
          <span>
            {t(
              envelope.eventId === null
                ? enveloping.numbered(envelope.id)
                : enveloping.ofEvent(envelope.eventId),
            )}
          </span>
          {#if envelope.isStale}
            <Badge kind="stale" />
          {:else if estimate}
            <small title={t(enveloping.listedQ)}>Q/f {formatNumber(estimate.qOverF, 1)}</small>
            <Badge quality={estimate.quality} />
          {/if}
        </button>
      {/each}
    </li>
  {/each}
</ul>

<style>
  ul {
    margin: 0;
    padding: 6px;
    list-style: none;
  }
  button {
    display: flex;
    width: 100%;
    padding: 5px 8px;
    border: 0;
    border-radius: var(--radius);
    background: none;
    color: inherit;
    font: inherit;
    text-align: left;
    white-space: nowrap;
    cursor: pointer;
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-current='true'] {
    background: var(--accent-soft);
  }
  .sheet {
    flex-direction: column;
    align-items: stretch;
  }
  .envelope {
    gap: 6px;
    align-items: center;
    padding-left: 20px;
  }
  b,
  span {
    flex: 1;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  b {
    font-weight: 550;
  }
  small {
    color: var(--muted);
  }
</style>
