<script lang="ts">
  import { eventNamed } from '#core/terms';
  import { formatTime, t, useActions } from '#page/state/index';
  import { Magnitude, Toolbar } from '#page/ui/index';
  import ListButton from './ListButton.svelte';
  import type { Desk } from './desk.svelte';
  import { quaking } from './messages/digitize';
  import type { Quake } from './quakes';

  const { desk, ongo }: { desk: Desk; ongo: (quake: Quake) => void } = $props();

  const { quakes, focus } = $derived(desk);
  const stepBy = (by: number): void => {
    const at = focus ? quakes.indexOf(focus) + by : Math.min(by, 0);
    ongo(quakes.at(at % quakes.length)!);
  };
  const enabled = (): boolean => quakes.length > 0;
  useActions(quaking.title, [
    { label: quaking.next, keys: 'PageDown', enabled, run: () => stepBy(1) },
    { label: quaking.previous, keys: 'PageUp', enabled, run: () => stepBy(-1) },
  ]);
</script>

<section>
  <Toolbar title={quaking.title} />
  <ul class="scroll" aria-label={t(quaking.title)}>
    {#each quakes as quake, at (at)}
      {@const { event, fromUs } = quake}
      <li>
        <ListButton isCurrent={quake === focus} onclick={() => ongo(quake)}>
          {formatTime(fromUs, 0).slice(11)}
          <small class="fill clipped">
            {t(event ? eventNamed(event.eventId) : quaking.proposed)}
          </small>
          {#if event?.magnitude}<small>
              M <Magnitude eventId={event.eventId} value={event.magnitude} />
            </small>{/if}
        </ListButton>
      </li>
    {:else}
      <li class="muted padded">{t(quaking.none)}</li>
    {/each}
  </ul>
</section>

<style>
  section {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
    border-top: 1px solid var(--line);
  }
  ul {
    margin: 0;
    padding: 6px;
    list-style: none;
  }
</style>
