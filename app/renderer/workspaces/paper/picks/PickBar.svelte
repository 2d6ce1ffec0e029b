<script lang="ts">
  import { picking, quaking } from '#page/messages/digitize';
  import { words } from '#page/messages/picking';
  import { useActions } from '#page/state/index';
  import { pickingActions } from '#page/state/picking-keys';
  import HintBar from '../HintBar.svelte';
  import type { PickTool } from './pick-tool.svelte';

  const { tool }: { tool: PickTool } = $props();

  const hint = $derived.by(() => {
    if (tool.desk.sheet.station === null) return picking.needsStation;
    return tool.firstTip ? picking.otherTip : picking.hint;
  });

  const release = {
    label: quaking.release,
    keys: 'Escape',
    run() {
      if (!tool.firstTip && !tool.selected) tool.desk.attend(null);
      [tool.firstTip, tool.selectedKey] = [null, null];
    },
  };
  useActions(words.picking, () => [
    ...pickingActions({
      phases: ['P', 'S', 'Sp', 'coda', 'amplitude'],
      place: (phase, onset) => tool.place(phase, onset),
      selected: () => tool.selected?.reading,
      change: (patch) => tool.change(patch),
      nudge: (steps) => tool.nudge(steps),
      remove: () => tool.remove(),
    }),
    release,
  ]);
</script>

<HintBar {hint} />
