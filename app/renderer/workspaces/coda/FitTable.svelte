<script lang="ts">
  import { centreHz } from '#campaign/event-records/method/band';
  import { joinTexts, verbatim, type Text } from '#core/text';
  import { saved } from '#page/messages/saved';
  import { formatNumber, t } from '#page/state/index';
  import {
    Badge,
    DataTable,
    errorColumn,
    flagColumn,
    tooltip,
    type Column,
    type SavedColumn,
  } from '#page/ui/index';
  import { bandLabel } from '#studies/coda/figures/notes';
  import type { RecordCoda } from '#studies/coda/method/measure';
  import type { CodaSettings } from '#studies/coda/method/settings';
  import { words } from './messages';

  type Props = {
    id: string;
    measured: RecordCoda;
    settings: CodaSettings;
    windowS: number;
    selected: number | null;
  };
  let { id, measured, settings, windowS: shownS, selected = $bindable() }: Props = $props();

  type Key = { id: string; frequencyHz: number | null; windowS: number | null };
  const isAt = (hz: number, windowS: number) => (each: Key) =>
    each.id === id && (each.frequencyHz ?? hz) === hz && (each.windowS ?? windowS) === windowS;
  const fitAt = (hz: number, windowS: number) => measured.measurements.find(isAt(hz, windowS));

  function reasonAt(hz: number, windowS: number): string {
    const refusal = measured.refusals.find(isAt(hz, windowS));
    const problems = refusal ? [refusal.problem] : (fitAt(hz, windowS)?.cuts ?? []);
    return t(joinTexts(problems.map(({ text }) => text)));
  }

  function written(hz: number, windowS: number): string {
    const fit = fitAt(hz, windowS);
    if (!fit) return formatNumber(null);
    const [q, error] = [fit.q, fit.qError].map((value) => formatNumber(value, 0));
    // In brackets, since it says little on its own.
    const shown = fit.quality === 'C' ? `(${q})` : `${q} ± ${error}`;
    return `${shown}\u2002${fit.quality}${fit.cuts.length > 0 ? '*' : ''}`;
  }

  const columns: Column<number>[] = $derived([
    { id: 'band', label: words.band, value: (hz) => hz, format: bandLabel, width: 62 },
    ...settings.windowsS.map((windowS) => ({
      id: `q_${windowS}_s`,
      label: verbatim(`Q, ${windowS} s`),
      value: (hz: number) => fitAt(hz, windowS)?.q,
      format: (hz: number) => written(hz, windowS),
      width: 112,
    })),
    {
      id: 'correlation',
      label: verbatim(`r, ${shownS} s`),
      value: (hz) => fitAt(hz, shownS)?.correlation,
      decimals: 2,
      width: 62,
    },
    {
      id: 'reason',
      label: words.reason,
      value: (hz) => reasonAt(hz, shownS),
      cell: reason,
      width: 200,
    },
  ]);

  const alsoSaved: SavedColumn<number>[] = $derived(
    settings.windowsS.flatMap((windowS): SavedColumn<number>[] => {
      const named = (label: Text): Text => verbatim(`${t(label)}, ${windowS} s`);
      return [
        errorColumn(verbatim(`Q, ${windowS} s`), (hz) => fitAt(hz, windowS)?.qError),
        { label: named(saved.quality), value: (hz) => fitAt(hz, windowS)?.quality },
        flagColumn(named(saved.cut), (hz) => fitAt(hz, windowS)?.cuts.length),
        { label: named(saved.remarks), value: (hz) => reasonAt(hz, windowS) },
      ];
    }),
  );
</script>

{#snippet reason(hz: number)}
  {@const said = reasonAt(hz, shownS)}
  <span class="row" {@attach tooltip(said || undefined)}>
    {#if fitAt(hz, shownS)?.cuts.length}<Badge kind="warning" label={words.cut} />{/if}
    <span class="clipped">{said}</span>
  </span>
{/snippet}

<DataTable
  label={words.channelFits}
  rows={settings.bands.map(centreHz)}
  {columns}
  {alsoSaved}
  keyOf={(hz) => hz}
  bind:selected
/>
