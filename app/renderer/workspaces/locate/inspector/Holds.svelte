<script lang="ts">
  import { centroid } from '#core/geodesy';
  import type { Holds } from '#core/origin';
  import type { Station } from '#core/station';
  import { roundTo } from '#core/statistics';
  import { roundTime } from '#core/time';
  import { call } from '#page/api/client';
  import { words } from '#page/messages/locate/inspector';
  import { editable } from '#page/state/index';
  import { NumberField, Section, Switch, TimeField } from '#page/ui/index';
  import type { EventReview } from '../types';

  const { review, stations }: { review: EventReview; stations: readonly Station[] } = $props();

  const USUAL_DEPTH_KM = 5;
  const stored = $derived({ id: review.id, ...review.holds });
  const edited = editable(
    () => stored,
    ({ id, ...holds }) => call('events.hold', { id, holds }),
    () => review.id,
  );
  const hold: (change: Holds) => Promise<void> = edited.change;
  const { depthKm, epicentre, timeUs } = $derived(edited.value);
  /** What a hold starts at when it is switched on. */
  const start = $derived(
    review.origin ?? {
      ...centroid(stations),
      depthKm: USUAL_DEPTH_KM,
      timeUs: review.firstReadingUs ?? 0,
    },
  );

  function holdEpicentre(isHeld: boolean): Promise<void> {
    const [latitude, longitude] = [roundTo(start.latitude, 4), roundTo(start.longitude, 4)];
    return hold({ epicentre: isHeld ? { latitude, longitude } : undefined });
  }
</script>

<Section title={words.holds}>
  {#key review.id}
    <Switch
      label={words.holdDepth}
      value={depthKm !== undefined}
      onchange={(isHeld) => hold({ depthKm: isHeld ? roundTo(start.depthKm, 1) : undefined })}
    />
    {#if depthKm !== undefined}
      <NumberField
        label={words.heldDepth}
        unit="km"
        min={-9}
        max={800}
        step={0.5}
        value={depthKm}
        onchange={(depthKm) => hold({ depthKm })}
      />
    {/if}
    <Switch label={words.holdEpicentre} value={epicentre !== undefined} onchange={holdEpicentre} />
    {#if epicentre}
      <NumberField
        label={words.heldLatitude}
        unit="°"
        min={-90}
        max={90}
        step={0.001}
        value={epicentre.latitude}
        onchange={(latitude) => hold({ epicentre: { ...epicentre, latitude } })}
      />
      <NumberField
        label={words.heldLongitude}
        unit="°"
        min={-180}
        max={180}
        step={0.001}
        value={epicentre.longitude}
        onchange={(longitude) => hold({ epicentre: { ...epicentre, longitude } })}
      />
    {/if}
    <Switch
      label={words.holdTime}
      value={timeUs !== undefined}
      onchange={(isHeld) => hold({ timeUs: isHeld ? roundTime(start.timeUs, 2) : undefined })}
    />
    {#if timeUs !== undefined}
      <TimeField label={words.heldTime} value={timeUs} onchange={(timeUs) => hold({ timeUs })} />
    {/if}
  {/key}
</Section>
