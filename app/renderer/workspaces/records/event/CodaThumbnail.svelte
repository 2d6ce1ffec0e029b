<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { clamp } from '#core/statistics';
  import { verbatim } from '#core/text';
  import { call } from '#page/api/client';
  import { words } from '#page/messages/review';
  import { Canvas } from '#page/plots/index';
  import { drawStrip } from '#page/plots/waveform/index';
  import { colours, formatNumber, goTo, t } from '#page/state/index';
  import { Badge, IconButton } from '#page/ui/index';
  import type { OutlinedCoda } from '#studies/paper/strips/event-strips';
  import type { StripPictures } from './strip-pictures.svelte';

  type Props = { coda: OutlinedCoda; pictures: StripPictures; method?: string };
  const { coda, pictures, method }: Props = $props();

  const ROOM_ABOVE = 1.25;
  const LEAST_REACH_MM = 1;

  const { envelopeId, sheetId, outline, fromUs, toUs } = $derived(coda);
  const station = $derived(coda.station ?? '?');
  /** Of the longest window, by the campaign's method. */
  const estimate = $derived(
    coda.estimates
      .filter((one) => one.method === method)
      .sort((one, other) => other.windowS - one.windowS)
      .at(0),
  );

  function draw(pen: CanvasRenderingContext2D, width: number, height: number): void {
    const strip = pictures.stripOf(coda.pieces);
    const largestMm = Math.max(...outline.map((row) => Math.max(row.upperMm, -row.lowerMm)));
    const reachMm = clamp(ROOM_ABOVE * largestMm, LEAST_REACH_MM, strip.reachMm);
    const xOf = (timeUs: number): number => (width * (timeUs - fromUs)) / (toUs - fromUs);
    drawStrip(pen, { xOf, width }, strip, { middle: height / 2, half: height / 2 }, reachMm);
    Object.assign(pen, { strokeStyle: colours().accent, lineWidth: 1.5, lineJoin: 'round' });
    for (const side of ['upperMm', 'lowerMm'] as const) {
      pen.beginPath();
      for (const row of outline)
        pen.lineTo(xOf(row.timeUs), (height / 2) * (1 - row[side] / reachMm));
      pen.stroke();
    }
  }
</script>

<li>
  <div class="caption row">
    <b class="clipped">{station}</b>
    <span class="fill clipped muted">
      {#if estimate}
        Q/f {formatNumber(estimate.qOverF, 0)} ± {formatNumber(estimate.qOverFError, 0)}
      {:else}{t(words.noFit)}{/if}
    </span>
    {#if coda.isStale}<Badge kind="stale" />{/if}
    <IconButton
      label={words.removeCoda(station)}
      icon={Trash}
      run={() => call('envelopes.remove', { id: envelopeId })}
    />
  </div>
  <button
    type="button"
    aria-label={t(words.editCoda(station))}
    title={t(words.editCoda(station))}
    onclick={() => goTo('paper', { sheetId, envelopeId })}
  >
    <Canvas label={verbatim(station)} {draw} />
  </button>
</li>

<style>
  li {
    --control: 22px;
    flex: 1 0 160px;
    min-width: 0;
    max-width: 260px;
  }
  .caption {
    gap: 6px;
    font-size: 11px;
  }
  button {
    display: flex;
    width: 100%;
    height: 68px;
    overflow: hidden;
    border: 1px solid var(--line);
    border-radius: var(--radius);
    text-align: left;
  }
  button:hover {
    border-color: var(--accent);
  }
</style>
