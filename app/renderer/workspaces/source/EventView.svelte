<script lang="ts">
  import type { CommandResult } from '#commands/index';
  import { joinTexts, verbatim } from '#core/text';
  import { codesOf } from '#core/trace';
  import Notice from '#page/measuring/Notice.svelte';
  import Tiles from '#page/measuring/Tiles.svelte';
  import type { RecordDesk } from '#page/measuring/record-desk.svelte';
  import { Figure, markFiguresStale, Plot } from '#page/plots/index';
  import { t } from '#page/state/index';
  import {
    DataTable,
    errorColumn,
    staleColumn,
    type Column,
    type SavedColumn,
  } from '#page/ui/index';
  import { eventPlots, type Units } from '#studies/source/figures/plots';
  import type { StationFit } from '#studies/source/fits';
  import { problems } from '#studies/source/method/messages';
  import { words } from './messages';
  import { sizeColumns } from './size-columns';

  type Props = {
    event: NonNullable<CommandResult<'source.event'>>;
    desk: Pick<RecordDesk<unknown>, 'row' | 'choose'>;
    units: Units;
    onopen(spectrumId: string): unknown;
  };
  const { event, desk, units, onopen }: Props = $props();

  const plots = $derived(
    eventPlots(
      event.fits.filter(({ isExcluded }) => !isExcluded),
      event.mean,
      event.settings,
      units,
    ),
  );
  const columns: Column<StationFit>[] = $derived([
    {
      id: 'station',
      label: words.station,
      value: (fit) => `${fit.station} ${codesOf(fit.spectrum.id).channel}`,
      width: 76,
    },
    {
      id: 'distance_km',
      label: words.distance,
      unit: 'km',
      value: (fit) => fit.correction.distanceKm,
      decimals: 1,
      width: 92,
    },
    ...sizeColumns((fit: StationFit) => fit.estimate, units),
    {
      id: 't_star_s',
      label: words.tStar,
      unit: 's',
      value: (fit) => fit.estimate.tStarS,
      decimals: 3,
      width: 54,
    },
    { id: 'path_q', label: words.pathQ, value: (fit) => fit.pathQ, decimals: 0, width: 48 },
    {
      id: 'fit_index',
      label: words.fit,
      value: (fit) => fit.estimate.fitIndex,
      decimals: 2,
      width: 54,
    },
    { id: 'notes', label: words.notes, value: notesOf, width: 100 },
  ]);

  function notesOf(fit: StationFit): string {
    const { station, estimate, isExcluded, isSPicked, isPaper } = fit;
    const has = (code: string): boolean => fit.notes.some((note) => note.code === code);
    const notes = [
      isPaper && words.paper,
      isExcluded && words.excluded,
      has('repeated-reading') && words.readTwice,
      has('spike') && words.spiked,
      (has('padding') || has('record-ends')) && words.cutShort,
      event.mean?.outliers.includes(station) && words.outlier,
      estimate.isByHand && words.byHand,
      estimate.isCornerAtEdge && words.edge,
      estimate.isCornerPoorlyBound && words.poorlyBound,
      fit.ownWindow && words.hasOwnWindow,
      !isSPicked && words.predicted,
    ];
    return t(
      joinTexts(
        notes.flatMap((note) => note || []),
        ', ',
      ),
    );
  }

  const isStale = $derived(desk.row?.state === 'stale' || event.isOnStaleSites);
  const remarks = $derived([
    ...(event.isOnStaleSites ? [{ code: 'stale-sites', text: words.onStaleSites }] : []),
    ...(event.mean?.isCornerPoorlyBound ? [problems.eventPoorlyBound] : []),
  ]);
  const alsoSaved: SavedColumn<StationFit>[] = [
    errorColumn(verbatim('fc (Hz)'), (fit) => fit.estimate.cornerErrorHz),
    {
      label: joinTexts([words.alone, verbatim('fc (Hz)')], ': '),
      value: (fit) => (fit.alone ?? fit.estimate).cornerHz,
    },
    staleColumn(() => isStale),
  ];

  markFiguresStale(() => isStale);
</script>

<Notice staleCount={desk.row?.state === 'stale' ? event.fits.length : 0} problems={remarks} />
<Tiles rows={[3, 2]} columns={[1, 1]} wide="last">
  <Figure id="as-recorded" title={words.asRecorded}><Plot {...plots.before} /></Figure>
  <Figure id="at-source" title={words.atSource}><Plot {...plots.after} /></Figure>
  <DataTable
    label={words.spectra}
    rows={event.fits}
    {columns}
    {alsoSaved}
    keyOf={(fit) => fit.spectrum.id}
    isMuted={(fit) => fit.isExcluded}
    onselect={(fit) => desk.choose({ ...fit, eventId: event.eventId })}
    onopen={(fit) => onopen(fit.spectrum.id)}
  />
</Tiles>
