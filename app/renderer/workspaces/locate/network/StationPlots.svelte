<script lang="ts">
  import RadioTower from '@lucide/svelte/icons/radio-tower';
  import type { Period } from '#campaign/network/method/periods';
  import type { StationPage } from '#campaign/network/overview';
  import { extent, mean } from '#core/statistics';
  import { eventNamed } from '#core/terms';
  import { verbatim } from '#core/text';
  import { US_PER_S } from '#core/time';
  import type { Axis, Guide, Point } from '#figures/plot-content';
  import { words } from '#page/messages/locate/network';
  import { Figure, noteFigures, Plot, type Series } from '#page/plots/index';
  import { colours, t } from '#page/state/index';
  import { EmptyState } from '#page/ui/index';
  import { openEvent } from './desk.svelte';

  const { page }: { page: StationPage } = $props();

  const RUN = 11;
  const [min, max] = $derived.by(() => {
    const [firstUs, lastUs] = extent(page.residuals.map(({ timeUs }) => timeUs));
    const marginUs = Math.max(0.02 * (lastUs - firstUs), 60 * US_PER_S);
    return [firstUs - marginUs, lastUs + marginUs];
  });
  const x: Axis = $derived({ label: words.time, scale: 'time', min, max });

  function shade({ fromUs, toUs }: Period, colour: string): Guide {
    return { axis: 'x', at: Math.max(fromUs ?? min, min), to: Math.min(toUs ?? max, max), colour };
  }
  const shades = $derived([
    ...page.periods.map((period) => shade(period, colours().good)),
    ...page.proposals.map(({ period }) => shade(period, colours().danger)),
  ]);
  const guides: Guide[] = $derived([...shades, { axis: 'y', at: 0 }]);

  function pointOf({ eventId, timeUs }: { eventId: string; timeUs: number }, y: number): Point {
    return { x: timeUs, y, key: eventId, label: t(eventNamed(eventId)) };
  }

  const residuals = $derived(
    (['P', 'S', 'S-P'] as const).map((phase): Series => ({
      label: verbatim(phase),
      kind: 'scatter',
      size: 2.5,
      colour: { P: colours().p, S: colours().s, 'S-P': colours().good }[phase],
      shape: phase === 'P' ? 'circle' : 'triangle',
      points: page.residuals
        .filter((one) => one.phase === phase)
        .map((one) => ({ ...pointOf(one, one.residualS), hollow: !one.isUsed })),
    })),
  );
  const lags: Series = $derived({
    label: words.lag,
    kind: 'scatter',
    size: 2.5,
    colour: colours().text,
    inLegend: false,
    points: page.lags.map((one) => pointOf(one, one.lagS)),
  });
  const motions = $derived.by((): Series[] => {
    const shares = page.motions.map(({ agrees }) => (agrees ? 100 : 0));
    const singles = (['stations', 'mechanism'] as const).map((source): Series => ({
      label: source === 'stations' ? words.withStations : words.withMechanism,
      kind: 'scatter',
      size: 2.5,
      colour: source === 'stations' ? colours().muted : colours().text,
      points: page.motions.flatMap((one, at) =>
        one.with === source ? pointOf(one, shares[at]) : [],
      ),
    }));
    const points = page.motions.slice(0, 1 - RUN).map((_, from) => ({
      x: page.motions[from + (RUN >> 1)].timeUs,
      y: mean(shares.slice(from, from + RUN)),
    }));
    return [
      ...singles,
      { label: words.running(RUN), kind: 'line', colour: colours().accent, points },
    ];
  });

  const drawn = (all: Series[]): Series[] => all.filter(({ points }) => points.length > 0);
  const onpick = (point: Point): void => openEvent(point, page.code);

  noteFigures(() => [
    page.code,
    ...(page.periods.length > 0 ? [words.periodKey] : []),
    ...(page.proposals.length > 0 ? [words.proposalKey] : []),
  ]);
</script>

{#if page.residuals.length === 0}
  <EmptyState icon={RadioTower} title={words.noReadings(page.code)} />
{:else}
  <div class="plots fill" class:has-motions={page.motions.length > 0}>
    <Figure id="residuals" title={words.residualsOf(page.code)}>
      <Plot
        {x}
        y={{ label: words.residual, unit: 's' }}
        series={drawn(residuals)}
        {guides}
        {onpick}
      />
    </Figure>
    <Figure id="clock" title={words.clock}>
      <Plot {x} y={{ label: words.lag, unit: 's' }} series={[lags]} {guides} {onpick} />
    </Figure>
    {#if page.motions.length > 0}
      <Figure id="polarity" title={words.polarity}>
        <Plot
          {x}
          y={{ label: words.share, unit: '%', min: -10, max: 110, step: 50 }}
          series={drawn(motions)}
          guides={shades}
          {onpick}
        />
      </Figure>
    {:else}
      <p class="muted padded">{t(words.noMotions)}</p>
    {/if}
  </div>
{/if}

<style>
  .plots {
    display: grid;
    grid-template: repeat(2, minmax(0, 1fr)) auto / minmax(0, 1fr);
  }

  .has-motions {
    grid-template-rows: minmax(0, 11fr) minmax(0, 10fr) minmax(0, 10fr);
  }
</style>
