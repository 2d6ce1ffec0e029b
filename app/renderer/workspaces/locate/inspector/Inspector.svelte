<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { call } from '#page/api/client';
  import { words } from '#page/messages/locate/inspector';
  import { editable } from '#page/state/index';
  import { Button, Section, TextField } from '#page/ui/index';
  import type { EventReview, Setup } from '../types';
  import Holds from './Holds.svelte';
  import MagnitudeScales from './MagnitudeScales.svelte';
  import Origins from './Origins.svelte';
  import Settings from './Settings.svelte';
  import Solution from './Solution.svelte';
  import StationMagnitudes from './StationMagnitudes.svelte';

  const { review, setup }: { review: EventReview | null; setup: Setup } = $props();

  const edited = editable(
    () => setup.settings,
    (settings) => call('location.configure', { settings }),
  );
</script>

<div class="fill scroll">
  {#if review}
    {@const { id } = review}
    <Solution {review} />
    <StationMagnitudes {review} />
    <Holds {review} stations={setup.stations} />
    {#if review.origins.length > 0}<Origins {review} />{/if}
    <Section title={words.notes} open={false}>
      {#key id}
        <TextField
          label={words.type}
          value={review.type ?? ''}
          onchange={(type) => call('events.describe', { id, type })}
        />
        <TextField
          multiline
          label={words.note}
          value={review.note ?? ''}
          onchange={(note) => call('events.describe', { id, note })}
        />
      {/key}
      <Button
        kind="danger"
        icon={Trash}
        label={words.remove}
        run={() => call('events.remove', { ids: [id] })}
      />
    </Section>
  {/if}
  <Settings settings={edited.value} set={edited.change} />
  <MagnitudeScales {setup} settings={edited} />
</div>
