<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import X from '@lucide/svelte/icons/x';
  import { wrapLongitude } from '#core/geodesy';
  import { call } from '#page/api/client';
  import BandFields from '#page/measuring/BandFields.svelte';
  import { formatNumber, useActions } from '#page/state/index';
  import {
    Badge,
    Button,
    IconButton,
    NumberField,
    ProblemList,
    Readout,
    Section,
  } from '#page/ui/index';
  import { incidenceAxes, methodNames } from '#studies/anisotropy/figures/words';
  import { straightIncidenceDeg } from '#studies/anisotropy/method/record-checks';
  import type { Review } from '#studies/anisotropy/method/selection';
  import type { SplitRow } from '#studies/anisotropy/results';
  import { words } from '../messages';
  import type { SplitEditor } from './split-editor.svelte';

  type Props = { editor: SplitEditor; stored: SplitRow | null; onjudged(): unknown };
  const { editor, stored, onjudged }: Props = $props();

  const { analysis, review, record } = $derived(editor);
  const enabled = (): boolean => !!analysis;
  const accept = {
    label: words.accept,
    icon: Check,
    keys: 'A',
    enabled,
    run: () => judge('accepted'),
  };
  const reject = { label: words.reject, icon: X, keys: 'R', enabled, run: () => judge('rejected') };
  const reset = {
    label: words.automaticWindow,
    icon: RotateCcw,
    keys: 'W',
    run: () => editor.store({ window: null, band: null }),
  };
  useActions(words.anisotropy, [
    accept,
    reject,
    { label: words.unmark, keys: 'U', enabled, run: () => editor.store({ verdict: null }) },
    reset,
  ]);

  async function judge(verdict: Review['verdict']): Promise<void> {
    const saved = editor.store({ verdict });
    onjudged();
    await saved;
  }

  const ms = (seconds: number | null): number | null => (seconds === null ? null : 1000 * seconds);

  function written(split: { fastDeg: number; delayS?: number } | null): string | null {
    if (!split) return null;
    const direction = `${formatNumber(split.fastDeg, 0)}°`;
    return split.delayS === undefined
      ? direction
      : `${direction}  ${formatNumber(ms(split.delayS), 1)} ms`;
  }
</script>

{#if analysis}
  {@const { result } = analysis}
  <Section title={words.splitting}>
    {#snippet actions()}
      {#if result.isNull}<Badge label={words.isNull} hint={words.nullHint} />{/if}
      <Badge quality={result.grade} />
    {/snippet}
    <div class="pair">
      {#if result.isNull}
        <Readout
          label={words.polarization}
          value={result.polarizationDeg}
          decimals={0}
          unit="°"
          large
        />
      {:else}
        <Readout
          label={words.fastDirection}
          value={result.fastDeg}
          error={Math.max(1, result.fastErrorDeg ?? 0)}
          decimals={0}
          unit="°"
          large
        />
        <Readout
          label={words.delay}
          value={ms(result.delayS)}
          error={ms(result.delayErrorS)}
          decimals={(ms(result.delayErrorS) ?? 0) < 5 ? 1 : 0}
          unit="ms"
          large
        />
      {/if}
    </div>
    {#each result.isNull ? [] : Object.entries(methodNames) as [name, label] (name)}
      <Readout {label} value={written(result.methods[name as keyof typeof methodNames])} />
    {/each}
    {#if review.byEye}<Readout label={words.byEye} value={written(review.byEye)} />{/if}
    <div class="pair">
      <Button {...accept} pressed={review.verdict === 'accepted'} />
      <Button {...reject} pressed={review.verdict === 'rejected'} />
    </div>
    <ProblemList problems={[...(stored?.objections ?? []), ...result.doubts]} kind="warning" />
  </Section>
{/if}
{#if record}
  <Section title={words.thisRecord}>
    {#snippet actions()}{#if review.window || review.band}<IconButton {...reset} />{/if}{/snippet}
    {#if analysis}
      {#each [['fromS', words.windowFrom], ['toS', words.windowTo]] as const as [edge, label] (edge)}
        {@const [earliestS, latestS] = editor.reachOf(edge, analysis)}
        <NumberField
          {label}
          unit="s"
          decimals={2}
          step={0.02}
          min={Math.ceil(100 * earliestS) / 100}
          max={Math.floor(100 * latestS) / 100}
          value={analysis.result.window[edge]}
          onchange={(timeS) => (editor.moveEdge(edge, timeS), editor.store())}
        />
      {/each}
      <BandFields
        band={review.band}
        usual={analysis.result.band}
        onchange={(band) => editor.store({ band })}
      />
    {/if}
  </Section>
  <Section title={words.checks}>
    {#if analysis}
      {@const { snr, snrClass, gainImbalance, pBackAzimuthDeg } = analysis.checks}
      <Readout label={incidenceAxes.ray} value={record.incidenceDeg} decimals={0} unit="°" />
      <Readout
        label={incidenceAxes.straight}
        value={record.path && straightIncidenceDeg(record.path)}
        decimals={0}
        unit="°"
      />
      <Readout
        label={words.snr}
        hint={words.snrHint}
        value={snr === null ? null : `${formatNumber(snr, snr < 100 ? 1 : 0)}  ${snrClass}`}
      />
      <Readout label={words.gains} hint={words.gainsHint} value={gainImbalance} />
      <Readout label={words.pBackAzimuth} value={pBackAzimuthDeg} decimals={0} unit="°" />
      <Readout
        label={words.turn}
        hint={words.turnHint}
        value={record.path && pBackAzimuthDeg !== null
          ? wrapLongitude(record.path.backAzimuthDeg - pBackAzimuthDeg + (record.northDeg ?? 0))
          : null}
        decimals={0}
        unit="°"
      />
    {/if}
    <NumberField
      label={words.northDeg}
      hint={words.northHint}
      unit="°"
      min={-360}
      max={360}
      nullable
      placeholder={words.asStated}
      value={record.northDeg}
      onchange={(northDeg) => call('splitting.turnSensor', { sensor: record.sensor, northDeg })}
    />
  </Section>
{/if}

<style>
  .pair {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 6px;
  }
</style>
