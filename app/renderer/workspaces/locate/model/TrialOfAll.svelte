<script lang="ts">
  import type { Followed } from '#campaign/location/method/following';
  import { words } from '#page/messages/locate/model';
  import { formatNumber, t } from '#page/state/index';
  import { tooltip } from '#page/ui/index';
  import { withChange } from './with-change';

  type Props = { followed: Followed; total: number; savedRmsS: number | null };
  const { followed, total, savedRmsS }: Props = $props();

  const { events, rmsS, medianShiftKm } = $derived(followed);
  const changeS = $derived(rmsS === null || savedRmsS === null ? null : rmsS - savedRmsS);
</script>

<p class="muted" {@attach tooltip(t(words.followersHint))}>
  <span>{t(words.followers(events.length, total))}</span>
  <span role="group" aria-label={t(words.rmsOfAll)}>
    RMS <b>{withChange(rmsS, changeS, 3)}</b> s
  </span>
  <span role="group" aria-label={t(words.medianShift)}>
    Δ <b>{formatNumber(medianShiftKm, 2)}</b> km
  </span>
</p>

<style>
  p {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    justify-content: space-between;
    gap: 0 8px;
    margin: 0;
    padding: 5px 12px;
    border-bottom: 1px solid var(--line);
  }

  b {
    color: var(--text);
    font-weight: 500;
  }
</style>
