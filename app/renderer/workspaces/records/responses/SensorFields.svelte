<script lang="ts" module>
  import type { GeophoneConstants } from '#core/response';

  /** What a new form starts from: a common 1 Hz geophone, damped to 0.7. */
  export const USUAL_SENSOR: GeophoneConstants = {
    naturalPeriodS: 1,
    damping: 0.7,
    generatorVPerMS: 170,
    countsPerV: 409.6,
  };
</script>

<script lang="ts">
  import { words } from '#page/messages/records/responses';
  import { NumberField } from '#page/ui/index';

  type Props = {
    constants: GeophoneConstants;
    onchange: (constants: GeophoneConstants) => unknown;
    /** False where each channel's gain is typed elsewhere. */
    hasGain?: boolean;
  };
  const { constants, onchange, hasGain = true }: Props = $props();
  const { antiAlias } = $derived(constants);
  const change = (patch: Partial<GeophoneConstants>) => onchange({ ...constants, ...patch });
</script>

<NumberField
  label={words.naturalPeriod}
  unit="s"
  above={0}
  step={0.01}
  value={constants.naturalPeriodS}
  onchange={(naturalPeriodS) => change({ naturalPeriodS })}
/>
<NumberField
  label={words.damping}
  hint={words.dampingHint}
  above={0}
  step={0.01}
  value={constants.damping}
  onchange={(damping) => change({ damping })}
/>
<NumberField
  label={words.generator}
  hint={words.generatorHint}
  unit="V·s/m"
  above={0}
  value={constants.generatorVPerMS}
  onchange={(generatorVPerMS) => change({ generatorVPerMS })}
/>
{#if hasGain}
  <NumberField
    label={words.amplifier}
    unit="×"
    above={0}
    value={constants.amplifierGain ?? 1}
    onchange={(amplifierGain) => change({ amplifierGain })}
  />
{/if}
<NumberField
  label={words.countsPerVolt}
  above={0}
  value={constants.countsPerV ?? 1}
  onchange={(countsPerV) => change({ countsPerV })}
/>
<NumberField
  label={words.antiAlias}
  hint={words.antiAliasHint}
  unit="Hz"
  above={0}
  nullable
  value={antiAlias?.cornerHz ?? null}
  onchange={(cornerHz) =>
    change({ antiAlias: cornerHz === null ? null : { order: antiAlias?.order ?? 4, cornerHz } })}
/>
{#if antiAlias}
  <NumberField
    label={words.poles}
    integer
    min={1}
    max={12}
    value={antiAlias.order}
    onchange={(order) => change({ antiAlias: { ...antiAlias, order } })}
  />
{/if}
