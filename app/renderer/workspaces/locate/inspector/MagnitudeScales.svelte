<script lang="ts">
  import { STANDARD_LOCAL_SCALE } from '#campaign/location/method/local-magnitude';
  import { DURATION_SCALES } from '#core/location-settings';
  import { call } from '#page/api/client';
  import { words } from '#page/messages/locate/inspector';
  import { editable, type Editable } from '#page/state/index';
  import { Section } from '#page/ui/index';
  import type { Setup } from '../types';
  import ScaleFields from './ScaleFields.svelte';

  const { setup, settings }: { setup: Setup; settings: Editable<Setup['settings']> } = $props();

  const local = editable(
    () => setup.localScale,
    (scale) => call('location.setLocalScale', scale),
  );
</script>

<Section title={words.magnitudes} open={false}>
  <ScaleFields
    formula="Mc = a + b log T + c D"
    terms={words.durationTerms}
    presets={{ HYPO71: DURATION_SCALES.hypo71, 'El Chichón': DURATION_SCALES.elChichon }}
    scale={settings.value.durationScale}
    onchange={(durationScale) => settings.change({ durationScale })}
  />
  <ScaleFields
    formula="ML = log A + a log R + b R + c"
    terms={words.localTerms}
    presets={{ IASPEI: STANDARD_LOCAL_SCALE }}
    scale={local.value}
    onchange={local.change}
  />
</Section>
