<script lang="ts">
  import { UNUSED_WEIGHT_CODE, type Reading } from '#core/reading';
  import { eventNamed } from '#core/terms';
  import { call } from '#page/api/client';
  import { words } from '#page/messages/locate/event';
  import { words as reviewing } from '#page/messages/review';
  import { markFiguresStale, noteFigures } from '#page/plots/index';
  import { goToOnset, worstFirst } from '#page/reviewing/onsets.svelte';
  import { selection, t, useActions } from '#page/state/index';
  import type { EventReview } from '../types';
  import DepthCurve from './DepthCurve.svelte';
  import FocalSphere from './FocalSphere.svelte';
  import { picksOf } from './picks';
  import ResidualPlot from './ResidualPlot.svelte';
  import ResidualTable from './ResidualTable.svelte';
  import WadatiPlot from './WadatiPlot.svelte';

  const { review }: { review: EventReview } = $props();

  let lastIndex = $state<number | null>(null);
  const picks = $derived(picksOf(review));
  // The station is the window's selection; the index only tells its P from its S.
  const ofStation = $derived(picks.filter(({ station }) => station === selection.stationCode));
  const pick = $derived(ofStation.find(({ index }) => index === lastIndex) ?? ofStation.at(0));
  const shared = $derived({ picks, chosen: pick?.index ?? null, onchoose });

  function onchoose(index: number): void {
    lastIndex = index;
    selection.stationCode = review.readings[index].station;
  }

  async function onedit(
    index: number,
    change: Partial<Pick<Reading, 'isExcluded' | 'weightCode'>>,
  ): Promise<void> {
    await call('events.editReading', { id: review.id, index, ...change });
  }

  const enabled = (): boolean => pick !== undefined && review.id === selection.eventId;
  const onopen = (index: number) => goToOnset(review, index);
  useActions(words.residuals, [
    { label: reviewing.onset, keys: 'O', enabled, run: () => pick && onopen(pick.index) },
    {
      label: reviewing.worst,
      keys: 'W',
      enabled: () => worstFirst(review).length > 0 && review.id === selection.eventId,
      run: () => (onchoose(worstFirst(review)[0]), onopen(worstFirst(review)[0])),
    },
    {
      label: words.toggle,
      keys: 'X',
      enabled,
      run: () => pick && onedit(pick.index, { isExcluded: !pick.isExcluded }),
    },
    ...Array.from({ length: UNUSED_WEIGHT_CODE + 1 }, (_, weightCode) => ({
      label: words.giveCode(weightCode),
      keys: String(weightCode),
      enabled,
      run: () => pick && onedit(pick.index, { weightCode }),
    })),
  ]);

  markFiguresStale(() => review.staleReasons.length > 0);
  noteFigures(() => [eventNamed(review.id)]);
</script>

<div class="event fill">
  <div class="table">
    <ResidualTable {...shared} {onedit} {onopen} />
    {#if review.areArrivalsRecomputed}<p class="muted">{t(words.recomputed)}</p>{/if}
  </div>
  <div class="pair">
    <ResidualPlot {...shared} {review} against="distanceKm" />
    <ResidualPlot {...shared} {review} against="azimuthDeg" />
  </div>
  <div class="trio">
    <WadatiPlot {...shared} {review} />
    <DepthCurve {review} />
    <FocalSphere {...shared} />
  </div>
</div>

<style>
  .event {
    display: grid;
    grid-template: minmax(0, 10fr) minmax(0, 8fr) minmax(0, 10fr) / minmax(0, 1fr);
  }

  .table {
    display: flex;
    flex-direction: column;
  }

  p {
    padding: 4px 12px;
  }

  .pair,
  .trio {
    display: grid;
    grid-template: minmax(0, 1fr) / repeat(2, minmax(0, 1fr));
    border-top: 1px solid var(--line);
  }

  .trio {
    grid-template-columns: minmax(0, 8fr) minmax(0, 8fr) minmax(0, 7fr);
  }
</style>
