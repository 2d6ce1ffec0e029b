<script lang="ts">
  import type { Followed } from '#campaign/location/method/following';
  import { words } from '#page/messages/locate/model';
  import { Readout, Section } from '#page/ui/index';
  import { withChange } from './with-change';

  type Props = { followed: Followed; total: number; savedRmsS: number | null };
  const { followed, total, savedRmsS }: Props = $props();

  const { events, rmsS, medianShiftKm } = $derived(followed);
  const changeS = $derived(rmsS === null || savedRmsS === null ? null : rmsS - savedRmsS);
</script>

<Section title={words.followers(events.length, total)}>
  <Readout
    label={words.rmsOfAll}
    hint={words.rmsOfAllHint}
    value={withChange(rmsS, changeS, 3)}
    unit="s"
  />
  <Readout label={words.medianShift} hint={words.medianShiftHint} value={medianShiftKm} unit="km" />
</Section>
