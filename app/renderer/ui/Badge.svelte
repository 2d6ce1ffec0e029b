<script lang="ts">
  import { joinTexts, verbatim, type Text } from '#core/text';
  import { common } from '../messages/common';
  import { t } from '../state/index';
  import { tooltip } from './floating';

  type Props = {
    quality?: string | null;
    kind?: 'stale' | 'made-up' | 'good' | 'warning' | 'danger' | 'neutral';
    label?: Text;
    hint?: Text;
  };
  const { quality, kind = 'neutral', label, hint }: Props = $props();

  const GRADES: Record<string, string> = { A: 'good', B: 'phase-p', C: 'warning', D: 'danger' };

  const look = $derived.by((): { token: string; label?: Text; hint?: Text } => {
    if (quality) {
      const grade = verbatim(quality);
      const token = GRADES[quality] ?? 'muted';
      return { token, label: grade, hint: joinTexts([common.quality, grade]) };
    }
    if (kind === 'stale') return { token: 'warning', label: common.stale, hint: common.staleHint };
    if (kind === 'made-up')
      return { token: 'muted', label: common.madeUp, hint: common.madeUpHint };
    return { token: kind === 'neutral' ? 'muted' : kind };
  });
  const words = $derived(label ?? look.label);
  const tip = $derived(hint ?? look.hint);
</script>

{#if words}
  <span style:color="var(--{look.token})" {@attach tooltip(tip && t(tip))}>{t(words)}</span>
{/if}

<style>
  span {
    display: inline-block;
    flex: none;
    width: fit-content;
    min-width: 18px;
    padding: 0 5px;
    border-radius: 5px;
    background: color-mix(in srgb, currentColor 11%, var(--surface));
    box-shadow: inset 0 0 0 1px color-mix(in srgb, currentColor 22%, transparent);
    font-size: 11px;
    font-weight: 600;
    line-height: 18px;
    text-align: center;
    white-space: nowrap;
  }
</style>
