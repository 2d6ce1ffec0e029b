<script lang="ts">
  import Wand from '@lucide/svelte/icons/wand-sparkles';
  import { chunked, groupBy } from '#core/lists';
  import { verbatim } from '#core/text';
  import { codesOf } from '#core/trace';
  import type { Layout } from '#formats/cassette/layout';
  import { live } from '#page/api/live.svelte';
  import { proposalWords, words } from '#page/messages/records/layout';
  import { words as shared } from '#page/messages/records/workspace';
  import { Figure } from '#page/plots/index';
  import { WaveformView } from '#page/plots/waveform/index';
  import { formatNumber, formatTime, t } from '#page/state/index';
  import { Button, ProblemList, Select } from '#page/ui/index';
  import Proposals from './Proposals.svelte';

  const { id, layout }: { id: string; layout: Layout } = $props();

  const BYTES_A_ROW = 24;
  const ROWS = 5;
  const NOTHING = { bytes: [], lines: [], triggers: [], traces: [], warnings: [] };

  let trigger = $state<number>();
  let isProposing = $state(false);
  const preview = live('cassettes.preview', () => ({ id, trigger }));
  const { bytes, lines, triggers, traces, warnings } = $derived(preview.value ?? NOTHING);
  const problem = $derived(preview.problem ?? preview.value?.problem);

  const lanes = $derived(
    [...groupBy(traces, (trace) => trace.id)].map(([channel, own]) => ({
      id: channel,
      label: codesOf(channel).channel,
      unit: t(shared.counts),
      traces: own.map((trace) => ({ ...trace, samples: Float64Array.from(trace.samples) })),
    })),
  );
  const options = $derived(
    triggers.map(({ startUs, lengthS }, value) => ({
      value,
      label: verbatim(
        `${value + 1}. ${startUs === null ? t(shared.noTimeControl) : formatTime(startUs)} (${formatNumber(lengthS, 0)} s)`,
      ),
    })),
  );
  const cells = $derived(
    bytes.slice(0, ROWS * BYTES_A_ROW).map((byte, at) => ({
      digits: byte.toString(16).padStart(2, '0'),
      letter: byte > 31 && byte < 127 ? String.fromCharCode(byte) : '·',
      isHeader: at % (layout.blockBytes ?? Infinity) < layout.blockHeaderBytes,
    })),
  );
</script>

<Figure id="preview" title={words.preview(triggers.length)}>
  {#snippet actions()}
    {#if options.length > 0}<Select
        bare
        inline
        label={words.shownTrigger}
        {options}
        bind:value={
          () => trigger ?? preview.value?.shownTrigger ?? 0, (chosen) => (trigger = chosen)
        }
      />{/if}
  {/snippet}
  <div class="problems scroll">
    <ProblemList problems={problem ? [problem] : warnings} kind={problem ? 'danger' : 'warning'} />
  </div>
  <WaveformView label={words.decoded} {lanes} />
</Figure>
<section class="stack" aria-label={t(words.raw)}>
  <div class="row">
    <h2 class="fill">{t(layout.kind === 'text' ? words.firstLines : words.firstBytes)}</h2>
    <Button label={proposalWords.propose} icon={Wand} run={() => (isProposing = true)} />
  </div>
  <div class="mono">
    {#if layout.kind === 'text'}
      {#each lines.slice(0, 8) as line, at (at)}
        <div class={['line clipped', { header: at < layout.headerLines }]}>{line}&nbsp;</div>
      {/each}
    {:else}
      {#each chunked(cells, BYTES_A_ROW) as row, at (at)}
        <div class="line clipped">
          <span class="muted">
            {String(layout.fileHeaderBytes + at * BYTES_A_ROW).padStart(5)}
          </span>
          {#each row as { digits, isHeader }, place (place)}<span
              class={['byte', { header: isHeader }]}
            >
              {digits}
            </span>{/each}
          <span class="muted">{row.map(({ letter }) => letter).join('')}</span>
        </div>
      {/each}
    {/if}
  </div>
  <p class="muted">{t(words.unverified)}</p>
</section>
{#if isProposing}<Proposals
    {id}
    onchoose={() => (trigger = undefined)}
    onclose={() => (isProposing = false)}
  />{/if}

<style>
  .problems {
    flex: none;
    max-height: 96px;
    padding: 0 12px 4px;
  }
  section {
    flex: none;
    padding: 10px 12px;
    border-top: 1px solid var(--line);
    background: var(--surface);
  }
  h2,
  p {
    font-size: 12px;
  }
  .line {
    font-size: 11px;
    white-space: pre;
  }
  .byte {
    padding: 0 3px;
  }
  .header {
    background: var(--accent-soft);
  }
</style>
