<script lang="ts">
  import { joinTexts, verbatim } from '#core/text';
  import { keyOf } from '#page/measuring/record-desk.svelte';
  import { t } from '#page/state/index';
  import { DataTable, staleColumn, type Column, type SavedColumn } from '#page/ui/index';
  import { DELAYS } from '#studies/anisotropy/figures/summary-plots';
  import { incidenceAxes, methodNames } from '#studies/anisotropy/figures/words';
  import type { SplitRow } from '#studies/anisotropy/results';
  import { words } from '../messages';
  import { verdictColumn } from '../split-details';

  const { rows, onopen }: { rows: SplitRow[]; onopen(row: SplitRow): unknown } = $props();

  const ms = (seconds?: number | null): number | null => (seconds == null ? null : 1000 * seconds);
  const automatic = ({ isByEye, splitting }: SplitRow) => (isByEye ? null : splitting);
  const wayOf = ({ isByEye, answer }: SplitRow): string =>
    t(isByEye ? words.byEye : answer ? methodNames.eigenvalue : words.isNull);

  const columns: Column<SplitRow>[] = [
    { id: 'event', label: words.event, value: (row) => row.eventId, width: 54 },
    { id: 'station', label: words.station, value: (row) => row.station, width: 66 },
    {
      id: 'fast_deg',
      label: words.fast,
      unit: '°',
      value: (row) => row.answer?.fastDeg,
      decimals: 0,
      width: 72,
    },
    {
      id: 'fast_error_deg',
      label: verbatim('±'),
      unit: '°',
      value: (row) => automatic(row)?.fastErrorDeg,
      decimals: 1,
      width: 48,
    },
    {
      id: 'delay_ms',
      label: words.delay,
      unit: 'ms',
      value: (row) => ms(row.answer?.delayS),
      decimals: 1,
      width: 90,
    },
    {
      id: 'delay_error_ms',
      label: verbatim('±'),
      unit: 'ms',
      value: (row) => ms(automatic(row)?.delayErrorS),
      decimals: 1,
    },
    { id: 'grade', label: words.grade, value: (row) => row.splitting.grade },
    { id: 'method', label: words.method, value: wayOf, width: 90 },
    {
      id: 'incidence_deg',
      label: words.incidence,
      unit: '°',
      value: (row) => row.incidenceDeg,
      decimals: 0,
      width: 96,
    },
    {
      id: 'kept_out',
      label: words.keptOut,
      value: (row) => t(joinTexts(row.objections.map(({ text }) => text))),
      width: 280,
    },
    { id: 'time', label: words.date, value: (row) => row.timeUs, time: true },
    { id: 'sensor', label: words.record, value: (row) => row.sensor, width: 100 },
    {
      id: 'medium',
      label: words.medium,
      value: (row) => t(row.isPaper ? words.paper : words.digital),
      width: 76,
    },
    {
      id: 'depth_km',
      label: words.depth,
      unit: 'km',
      value: (row) => row.depthKm,
      decimals: 1,
      width: 116,
    },
    {
      id: 'back_azimuth_deg',
      label: words.backAzimuth,
      unit: '°',
      value: (row) => row.path?.backAzimuthDeg,
      decimals: 0,
      width: 124,
    },
    {
      id: 'delay_ms_km',
      ...DELAYS.perKm,
      value: (row) => row.answer && DELAYS.perKm.of({ ...row, answer: row.answer }),
      decimals: 2,
      width: 150,
    },
    {
      id: 'polarization_deg',
      label: words.polarization,
      unit: '°',
      value: (row) => row.splitting.polarizationDeg,
      decimals: 0,
      width: 110,
    },
    {
      id: 'correlation_delay_ms',
      label: methodNames.rotationCorrelation,
      unit: 'ms',
      value: (row) => ms(row.splitting.methods.rotationCorrelation.delayS),
      decimals: 1,
      width: 116,
    },
    {
      id: 'phase_delay_ms',
      label: methodNames.crossSpectrum,
      unit: 'ms',
      value: (row) => ms(row.splitting.methods.crossSpectrum?.delayS),
      decimals: 1,
      width: 86,
    },
    { id: 'snr', label: words.snr, value: (row) => row.checks.snr, decimals: 1, width: 110 },
    {
      id: 'from_s',
      label: words.windowFrom,
      unit: 's',
      value: (row) => row.splitting.window.fromS,
      decimals: 2,
      width: 120,
    },
    {
      id: 'to_s',
      label: words.windowTo,
      unit: 's',
      value: (row) => row.splitting.window.toS,
      decimals: 2,
      width: 120,
    },
    {
      id: 'band_hz',
      label: words.band,
      unit: 'Hz',
      value: ({ splitting: { band } }) => `${band.lowHz}–${band.highHz}`,
      width: 84,
    },
    {
      id: 'straight_incidence_deg',
      label: incidenceAxes.straight,
      unit: '°',
      value: (row) => row.straightIncidenceDeg,
      decimals: 0,
      width: 150,
    },
  ];

  const alsoSaved: SavedColumn<SplitRow>[] = [verdictColumn, staleColumn((row) => row.isStale)];
</script>

<DataTable
  label={words.splitting}
  {rows}
  {columns}
  {alsoSaved}
  {keyOf}
  {onopen}
  isMuted={(row) => row.objections.length > 0}
/>
