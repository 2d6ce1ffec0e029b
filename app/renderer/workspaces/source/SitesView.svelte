<script lang="ts">
  import type { CommandResult } from '#commands/index';
  import { groupBy } from '#core/lists';
  import { summariseGroup } from '#core/student-t';
  import { verbatim } from '#core/text';
  import { codesOf } from '#core/trace';
  import Notice from '#page/measuring/Notice.svelte';
  import Tiles from '#page/measuring/Tiles.svelte';
  import { Figure, markFiguresStale, Plot, type Series } from '#page/plots/index';
  import { t } from '#page/state/index';
  import {
    DataTable,
    errorColumn,
    staleColumn,
    type Column,
    type SavedColumn,
  } from '#page/ui/index';
  import { words } from './messages';

  const { summary }: { summary: CommandResult<'source.summary'> } = $props();

  const sites = $derived.by(() => {
    const mwOf = new Map(summary.events.map(({ id, mw }) => [id, mw]));
    const used = summary.fits.filter(({ isExcluded, eventId }) => !isExcluded && mwOf.has(eventId));
    return [...groupBy(used, ({ id }) => id)]
      .sort(([one], [other]) => one.localeCompare(other))
      .map(([id, fits]) => ({
        id,
        name: `${fits[0].station} ${codesOf(id).channel}`,
        isStale: fits.some(({ isStale }) => isStale),
        index: summariseGroup(fits.map(({ fitIndex }) => fitIndex))!,
        residual: summariseGroup(fits.map(({ mw, eventId }) => mw - mwOf.get(eventId)!))!,
        siteTermCount: fits.filter(({ hasSiteTerm }) => hasSiteTerm).length,
        tStar: summariseGroup(fits.map(({ tStarS }) => tStarS))!,
      }));
  });
  const series: Series[] = $derived(
    [...groupBy(sites, ({ id }) => codesOf(id).station)].map(([station, own], at) => ({
      label: verbatim(station),
      kind: 'scatter',
      size: 4.5,
      shape: (['circle', 'triangle', 'rect'] as const)[at % 3],
      points: own.map(({ name, index, residual }) => ({
        x: residual.mean,
        xError: residual.deviation,
        y: index.mean,
        yError: index.deviation,
        label: name,
      })),
    })),
  );
  const columns: Column<(typeof sites)[number]>[] = [
    { id: 'site', label: words.station, value: (site) => site.name, width: 90 },
    { id: 'count', label: words.spectra, value: (site) => site.index.count, width: 70 },
    {
      id: 'fit_index',
      label: words.fitIndex,
      value: (site) => site.index.mean,
      decimals: 2,
      width: 110,
    },
    {
      id: 'fit_index_deviation',
      label: words.deviation,
      value: (site) => site.index.deviation,
      decimals: 2,
      width: 84,
    },
    {
      id: 'mw_residual',
      label: words.mwResidual,
      value: (site) => site.residual.mean,
      decimals: 2,
      width: 130,
    },
    {
      id: 't_star_s',
      label: words.tStar,
      unit: 's',
      value: (site) => site.tStar.mean,
      decimals: 3,
      width: 60,
    },
    {
      id: 't_star_deviation_s',
      label: verbatim('± t*'),
      unit: 's',
      value: (site) => site.tStar.deviation,
      decimals: 3,
      width: 66,
    },
    { id: 'site_term', label: words.withSiteTerm, value: (site) => site.siteTermCount, width: 110 },
  ];

  const alsoSaved: SavedColumn<(typeof sites)[number]>[] = [
    errorColumn(words.mwResidual, (site) => site.residual.deviation),
    staleColumn((site) => site.isStale),
  ];

  markFiguresStale(() => summary.fits.some(({ isStale }) => isStale));
</script>

<Notice staleCount={summary.fits.filter(({ isStale }) => isStale).length} />
<p class="muted padded">{t(words.siteHint)}</p>
<Tiles rows={[1, 1]}>
  <Figure id="sites" title={words.sites}>
    <Plot
      x={{ label: words.mwResidual }}
      y={{ label: words.fitIndex, min: 1 }}
      {series}
      guides={[{ axis: 'x', at: 0 }]}
    />
  </Figure>
  <DataTable label={words.sites} rows={sites} {columns} {alsoSaved} keyOf={(site) => site.id} />
</Tiles>
