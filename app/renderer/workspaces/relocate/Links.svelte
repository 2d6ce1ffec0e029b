<script lang="ts">
  import { chunked } from '#core/lists';
  import {
    eventLayer,
    mainCluster,
    MapFigure,
    selectionLayer,
    traceLine,
    type Layer,
    type MapEvent,
    type Style,
  } from '#page/plots/map/index';
  import { colours, formatCount, selection, t } from '#page/state/index';
  import { DataTable, type Column } from '#page/ui/index';
  import { words } from './messages';
  import { placesOf, type RelocatedEvent, type Result } from './placed';

  const { result }: { result: Result } = $props();

  /** Beyond so many, an even sample of the links is drawn; the chosen event has all of its own. */
  const MOST_DRAWN = 10_000;

  const columns: Column<RelocatedEvent>[] = [
    { id: 'event', label: words.notRelocated, value: ({ id }) => id, width: 110 },
    { id: 'reason', label: words.reason, value: ({ problem }) => t(problem!.text), width: 560 },
  ];
  const unlinked = $derived(result.events.filter(({ problem }) => problem));
  const [placed, left] = $derived([placesOf(result.events, 'origin'), placesOf(unlinked, 'start')]);
  const pairs = $derived.by(() => {
    const byPlace = new Map(
      result.events.map((event) => [event.place, placesOf([event], 'origin').at(0)]),
    );
    return chunked(result.links, 2)
      .map((pair) => pair.flatMap((place) => byPlace.get(place) ?? []))
      .filter(({ length }) => length === 2);
  });

  function linkLayer(drawn: readonly MapEvent[][], style: Style): Layer {
    return {
      draw: (pen, frame) =>
        pen.shape(style, (path) => {
          for (const ends of drawn)
            traceLine(
              path,
              ends.map((end) => frame.pixelOf(end)),
            );
        }),
    };
  }

  const onpick = ({ id }: MapEvent): string => (selection.eventId = id);
  const stride = $derived(Math.ceil(pairs.length / MOST_DRAWN));
  const data = $derived([
    linkLayer(
      pairs.filter((_, at) => at % stride === 0),
      { stroke: colours().muted, widthPx: 0.5, opacity: 0.4 },
    ),
    eventLayer(placed, { colour: colours().series[0], onpick }),
    eventLayer(left, { colour: colours().danger, onpick }),
  ]);
  const all = $derived([...placed, ...left]);
  const fitTo = $derived(mainCluster(all));
  const isChosen = ({ id }: MapEvent): boolean => id === selection.eventId;
  const own = $derived(pairs.filter((ends) => ends.some(isChosen)));
</script>

<div class="links fill" class:alone={unlinked.length === 0}>
  <MapFigure
    id="links"
    title={words.linked(formatCount(pairs.length))}
    layers={[
      ...data,
      linkLayer(own, { stroke: colours().text, widthPx: 1.2 }),
      selectionLayer(all.find(isChosen)),
    ]}
    {fitTo}
    fit="close"
    notes={left.length > 0 ? [words.unlinkedKey] : []}
    table={() => ({
      columns: ['first', 'second'],
      rows: pairs.map((ends) => ends.map(({ id }) => id)),
    })}
  />
  {#if unlinked.length > 0}
    <div class="table">
      <DataTable
        label={words.notRelocated}
        rows={unlinked}
        {columns}
        keyOf={({ id }) => id}
        bind:selected={selection.eventId}
      />
    </div>
  {/if}
</div>

<style>
  .links {
    display: grid;
    grid-template: minmax(0, 2fr) minmax(0, 1fr) / minmax(0, 1fr);
  }

  .alone {
    grid-template-rows: minmax(0, 1fr);
  }

  .table {
    display: flex;
    flex-direction: column;
    border-top: 1px solid var(--line);
  }
</style>
