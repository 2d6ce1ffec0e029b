<script lang="ts">
  import { roundedOn, type Limits, type Span } from '#figures/artwork';
  import { words } from '../../messages/figures';
  import { formatTime, t, withUnit } from '../../state/index';
  import { NumberField, TimeField } from '../../ui/index';

  type Props = { name: 'x' | 'y'; span: Span; limits: Limits; onchange: (limits: Limits) => void };
  const { name, span, limits, onchange }: Props = $props();

  const ends = $derived([
    { key: `${name}Min` as const, label: words.from(span.label), usual: span.min },
    { key: `${name}Max` as const, label: words.to(span.label), usual: span.max },
  ]);
  const isReversed = $derived(
    (limits[ends[0].key] ?? -Infinity) >= (limits[ends[1].key] ?? Infinity),
  );
  const written = (value: number): string =>
    Math.abs(value) >= 1e7 ? value.toExponential().replace('+', '') : String(value);

  function set(key: keyof Limits, value: number | null): void {
    const { [key]: _old, ...others } = limits;
    onchange(value === null ? others : { ...others, [key]: value });
  }
</script>

<div>
  <span class="muted">{withUnit(span.label, span.unit)}</span>
  <div class="ends">
    {#each ends as { key, label, usual } (key)}
      {@const value = limits[key] ?? null}
      {@const field = {
        label,
        bare: true,
        nullable: true,
        onchange: (next: number | null) => set(key, next),
      }}
      {#if span.scale === 'time'}
        <TimeField {...field} {value} placeholder={formatTime(Math.round(usual), 0)} />
      {:else}
        <NumberField
          {...field}
          {value}
          above={span.scale === 'log' ? 0 : undefined}
          placeholder={written(roundedOn(span, usual))}
        />
      {/if}
    {/each}
  </div>
  {#if isReversed}<p role="alert">{t(words.reversedLimits)}</p>{/if}
</div>

<style>
  .ends {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 6px;
  }
  p {
    color: var(--danger);
    font-size: 12px;
  }
</style>
