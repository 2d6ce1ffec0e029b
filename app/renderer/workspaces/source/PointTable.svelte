<script lang="ts">
  import type { CommandResult } from '#commands/index';
  import { groupBy } from '#core/lists';
  import { verbatim } from '#core/text';
  import { saved } from '#page/messages/saved';
  import { formatTime, selection } from '#page/state/index';
  import {
    DataTable,
    errorColumn,
    flagColumn,
    staleColumn,
    type Column,
    type SavedColumn,
  } from '#page/ui/index';
  import type { Units } from '#studies/source/figures/plots';
  import { POINT_KINDS, type PointKind, type scalingPoints } from '#studies/source/figures/points';
  import type { NamedEvents } from '#studies/source/method/size-groups';
  import { words } from './messages';
  import { sizeColumns } from './size-columns';

  type Summary = CommandResult<'source.summary'>;
  type Points = ReturnType<
    typeof scalingPoints<
      Summary['events'][number],
      Summary['fits'][number],
      Summary['listed'][number]
    >
  >;
  type Row = Points[PointKind][number];
  type Props = { kind: PointKind; rows: Row[]; zones: readonly NamedEvents[]; units: Units };
  const { kind, rows, zones, units }: Props = $props();

  const zoneNames = $derived(
    groupBy(
      zones.flatMap(({ name, eventIds }) => eventIds.map((id) => ({ id, name }))),
      ({ id }) => id,
    ),
  );
  const station: Column<Points['spectra' | 'listed'][number]> = {
    id: 'station',
    label: words.station,
    value: (row) => `${row.station} ${row.component}`,
    width: 84,
  };
  const sizes = $derived(sizeColumns((row: Row) => row, units));
  type Columns = {
    events: Column<Points['events'][number]>[];
    spectra: Column<Points['spectra'][number]>[];
    listed: Column<Points['listed'][number]>[];
  };
  const byKind = $derived<Columns>({
    events: [
      {
        id: 'time',
        label: words.date,
        value: (row) => row.timeUs,
        time: true,
        format: ({ timeUs }) => formatTime(timeUs, 6).slice(0, 16),
        width: 128,
      },
      ...sizes,
      {
        id: 'mw_deviation',
        label: verbatim('± Mw'),
        value: (row) => row.mwDeviation,
        decimals: 2,
        width: 50,
      },
      {
        id: 'corner_factor',
        label: verbatim('×/÷ fc'),
        value: (row) => row.cornerFactor,
        decimals: 2,
        width: 52,
      },
      { id: 'stations', label: words.stations, value: (row) => row.stationCount, width: 72 },
      { id: 'on_paper', label: words.onPaper, value: (row) => row.paperCount, width: 72 },
    ],
    spectra: [
      station,
      ...sizes,
      {
        id: 't_star_s',
        label: words.tStar,
        unit: 's',
        value: (row) => row.tStarS,
        decimals: 3,
        width: 56,
      },
      { id: 'path_q', label: words.pathQ, value: (row) => row.pathQ, decimals: 0, width: 56 },
      { id: 'fit_index', label: words.fit, value: (row) => row.fitIndex, decimals: 2, width: 56 },
      {
        id: 'unsmoothed_fit_index',
        label: words.unsmoothed,
        value: (row) => row.unsmoothedFitIndex ?? null,
        decimals: 2,
        width: 96,
      },
    ],
    listed: [
      station,
      {
        id: 'epicentral_km',
        label: verbatim('Δ'),
        unit: 'km',
        value: (row) => row.epicentralKm,
        decimals: 1,
        width: 66,
      },
      ...sizes,
    ],
  });
  const columns = $derived([
    { id: 'event', label: words.event, value: (row: Row) => row.eventId, width: 54 },
    ...(byKind[kind] as Column<Row>[]),
  ]);

  const ofEvents: SavedColumn<Points['events'][number]>[] = [
    {
      label: verbatim('×/÷ M0'),
      value: ({ mwDeviation }) => (mwDeviation === null ? null : 10 ** (1.5 * mwDeviation)),
    },
    { label: saved.outliers, value: ({ outliers }) => outliers.join(' ') },
  ];
  const ofMeasured: SavedColumn<Points['events' | 'spectra'][number]>[] = [
    errorColumn(verbatim('fc (Hz)'), (row) => row.cornerErrorHz ?? null),
    flagColumn(words.poorlyBound, (row) => !!row.isCornerPoorlyBound),
  ];
  const alsoSaved = $derived([
    ...(kind === 'listed' ? [] : ofMeasured),
    ...(kind === 'events' ? ofEvents : []),
    {
      label: words.zone,
      value: ({ eventId }: Row) =>
        zoneNames
          .get(eventId)
          ?.map(({ name }) => name)
          .join('; '),
    },
    staleColumn((row: Row) => row.isStale),
  ] as SavedColumn<Row>[]);

  const places = $derived(new Map(rows.map((row, at) => [row, String(at)])));
  let clicked = $state.raw<Row>();
  const chosen = $derived(
    clicked?.eventId === selection.eventId && places.has(clicked!)
      ? clicked
      : rows.find(({ eventId }) => eventId === selection.eventId),
  );
</script>

<DataTable
  label={POINT_KINDS[kind]}
  {rows}
  {columns}
  {alsoSaved}
  keyOf={(row) => places.get(row)!}
  selected={chosen ? places.get(chosen) : null}
  onselect={(row) => ([clicked, selection.eventId] = [row, row.eventId])}
/>
