<script lang="ts">
  import type { Snippet } from 'svelte';
  import { useActions } from '#page/state/index';
  import { Button } from '#page/ui/index';
  import HintBar from '../HintBar.svelte';
  import { modes, spanning, tracing } from '../messages/digitize';
  import type { SpanTool } from './span-tool.svelte';

  const { tool, children }: { tool: SpanTool; children?: Snippet } = $props();

  const words = $derived(spanning[tool.purpose]);
  const accept = $derived({
    label: words.suggested,
    keys: 'Enter',
    enabled: () => tool.suggested !== null,
    run: () => tool.read(tool.suggested!),
  });
  const forget = {
    label: spanning.startOver,
    keys: 'Escape',
    enabled: () => tool.firstUs !== null,
    run: () => (tool.firstUs = null),
  };
  const whole = {
    label: tracing.traceWhole,
    keys: 'W',
    enabled: () => tool.purpose === 'trace' && !tool.isTracingWhole,
    run: () => tool.traceWhole(),
  };
  useActions(modes.title, () => [accept, forget, whole]);
</script>

<HintBar hint={tool.firstUs === null ? words.first : words.second}>
  {@render children?.()}
  {#if tool.purpose === 'trace'}<Button {...whole} />{/if}
  {#if tool.suggested}<Button {...accept} kind="primary" />{/if}
</HintBar>
