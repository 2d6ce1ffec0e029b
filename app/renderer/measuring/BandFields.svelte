<script lang="ts">
  import type { Band } from '#campaign/event-records/method/band';
  import { measuring as words } from '../messages/measuring';
  import { notify } from '../state/index';
  import { NumberField } from '../ui/index';

  /** `usual` fills the other corner when one is typed, and shows while there is no band, unless each record chooses its own. */
  type Props = {
    band: Band | null;
    usual: Band;
    isAutomatic?: boolean;
    onchange(band: Band | null): unknown;
  };
  const { band, usual, isAutomatic, onchange }: Props = $props();

  const short = (hz: number): number => Number(hz.toPrecision(3));

  function set(corner: keyof Band, hz: number | null): unknown {
    if (hz === null) return onchange(null);
    const { lowHz, highHz }: Band = {
      ...(band ?? { lowHz: short(usual.lowHz), highHz: short(usual.highHz) }),
      [corner]: hz,
    };
    if (lowHz < highHz) return onchange({ lowHz, highHz });
    // The corner that was not typed gives way.
    const moved = corner === 'lowHz' ? { lowHz, highHz: 2 * lowHz } : { lowHz: highHz / 2, highHz };
    notify(words.bandMoved(moved), { topic: 'band' });
    return onchange(moved);
  }
</script>

{#each [['lowHz', words.lowCorner], ['highHz', words.highCorner]] as const as [corner, label] (corner)}
  <NumberField
    {label}
    unit="Hz"
    above={0}
    nullable
    placeholder={isAutomatic ? words.automatic : String(short(usual[corner]))}
    value={band?.[corner] ?? null}
    onchange={(hz) => set(corner, hz)}
  />
{/each}
