<script lang="ts">
  import Scale from '@lucide/svelte/icons/scale';
  import TrendingDown from '@lucide/svelte/icons/trending-down';
  import { problems as codaProblems } from '#campaign/coda-decay/method/messages';
  import type { CommandResult } from '#commands/index';
  import type { Problem } from '#core/problem';
  import { verbatim } from '#core/text';
  import { call } from '#page/api/client';
  import { live } from '#page/api/live.svelte';
  import Notice from '#page/measuring/Notice.svelte';
  import Tiles from '#page/measuring/Tiles.svelte';
  import type { RecordDesk } from '#page/measuring/record-desk.svelte';
  import { Figure, markFiguresStale, Plot, type Series } from '#page/plots/index';
  import { editable, kept, notify, selection, t } from '#page/state/index';
  import {
    Badge,
    Button,
    DataTable,
    Menu,
    NumberField,
    Spacer,
    staleColumn,
    Toolbar,
    type Column,
    type SavedColumn,
  } from '#page/ui/index';
  import { words } from './messages';

  type StationAttenuation = CommandResult<'source.records'>['attenuations'][number];
  type Props = { desk: Pick<RecordDesk<unknown>, 'rows'>; attenuations: StationAttenuation[] };
  const { desk, attenuations }: Props = $props();

  const PLOTTED_HZ = [1, 30];
  const coda = live('coda.records', () => ({}));
  const isFromAllCodas = $derived(
    coda.value?.averaging === 'all' && attenuations.some(({ origin }) => origin === 'coda'),
  );
  const older = live('coda.lackingSlopes', () => (isFromAllCodas ? {} : null));
  const lacksSlopes = $derived(!!older.value?.eventIds.length);
  const failed = kept<Problem[]>('source.uncalibrated', []);

  const stations = $derived(
    [
      ...new Set([...desk.rows.map(({ station }) => station), ...attenuations.map(({ id }) => id)]),
    ].sort(),
  );
  const station = $derived(stations.find((code) => code === selection.stationCode) ?? stations[0]);
  const lawOf = (code: string): StationAttenuation | undefined =>
    attenuations.find(({ id }) => id === code);
  const stored = $derived({
    station,
    q0: lawOf(station)?.q0 ?? null,
    exponent: lawOf(station)?.exponent ?? 0,
  });
  const law = editable(
    () => stored,
    ({ station, q0, exponent }) =>
      call('source.setAttenuation', {
        station,
        attenuation: q0 === null ? null : { q0, exponent },
      }),
    () => station,
  );

  const fromCoda = $derived(
    (coda.value?.settings.windowsS ?? []).map((windowS) => ({
      label: words.fromCoda(windowS),
      run: async () =>
        notify(words.stationsSet((await call('source.attenuationFromCoda', { windowS })).count)),
    })),
  );
  const series: Series[] = $derived(
    attenuations.map(({ id, q0, exponent, origin }) => ({
      label: verbatim(id),
      kind: 'line',
      dashed: origin === 'calibrated',
      width: id === station ? 3 : 1.4,
      points: PLOTTED_HZ.map((x) => ({ x, y: q0 * x ** exponent })),
    })),
  );
  const columns: Column<string>[] = [
    { id: 'station', label: words.station, value: (code) => code },
    { id: 'q0', label: words.q0, value: (code) => lawOf(code)?.q0, decimals: 1 },
    { id: 'q0_error', label: verbatim('± Q0'), value: (code) => lawOf(code)?.q0Error, decimals: 1 },
    { id: 'exponent', label: words.exponent, value: (code) => lawOf(code)?.exponent, decimals: 3 },
    {
      id: 'exponent_error',
      label: verbatim('± n'),
      value: (code) => lawOf(code)?.exponentError,
      decimals: 3,
    },
    { id: 'origin', label: words.origin, value: originOf, cell: origin, width: 220 },
  ];

  function originOf(code: string): string {
    const found = lawOf(code);
    return t(found ? words.origins[found.origin] : words.uncorrected);
  }

  async function calibrate(): Promise<void> {
    const found = await call('source.calibrate', {});
    failed.value = found.failed;
    notify(words.stationsSet(found.count));
  }

  const alsoSaved: SavedColumn<string>[] = [staleColumn((code) => lawOf(code)?.isStale)];

  markFiguresStale(() => attenuations.some(({ isStale }) => isStale));
</script>

{#snippet origin(code: string)}
  {originOf(code)}
  {#if lawOf(code)?.isStale}<Badge kind="stale" />{/if}
{/snippet}

<Toolbar>
  <Menu label={words.fromCodaMenu} icon={TrendingDown} items={fromCoda} />
  <Button label={words.calibrate} hint={words.calibrateHint} icon={Scale} run={calibrate} />
</Toolbar>
<Toolbar title={words.qOf(station)}>
  <Spacer />
  {#key station}
    <NumberField
      label={words.q0}
      inline
      min={1}
      decimals={1}
      step={5}
      nullable
      value={law.value.q0}
      onchange={(q0) => law.change({ q0 })}
    />
    <NumberField
      label={words.exponent}
      inline
      min={-1}
      max={2}
      decimals={3}
      step={0.05}
      disabled={law.value.q0 === null}
      value={law.value.exponent}
      onchange={(exponent) => law.change({ exponent })}
    />
  {/key}
</Toolbar>
<Notice
  problems={[...failed.value, ...(lacksSlopes ? [codaProblems.lawLacksSlopes] : [])]}
  staleCount={attenuations.filter(({ isStale }) => isStale).length}
/>
<Tiles rows={[1, 1]}>
  <DataTable
    label={words.qByStation}
    rows={stations}
    {columns}
    {alsoSaved}
    keyOf={(code) => code}
    bind:selected={() => station, (code) => (selection.stationCode = code ?? null)}
  />
  <Figure id="q-by-station" title={words.qByStation}>
    <Plot
      x={{
        label: words.frequency,
        unit: 'Hz',
        scale: 'log',
        min: PLOTTED_HZ[0],
        max: PLOTTED_HZ[1],
      }}
      y={{ label: verbatim('Q'), scale: 'log' }}
      {series}
    />
  </Figure>
</Tiles>
