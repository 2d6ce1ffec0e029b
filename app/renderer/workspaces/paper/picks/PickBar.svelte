<script lang="ts">
  import { PICKED_PHASES } from '#core/reading';
  import { verbatim } from '#core/text';
  import { words } from '#page/messages/picking';
  import { words as recordWords } from '#page/messages/records/event';
  import { useActions } from '#page/state/index';
  import { pickingActions } from '#page/state/picking-keys';
  import { Tabs } from '#page/ui/index';
  import HintBar from '../HintBar.svelte';
  import { picking, quaking } from '../messages/digitize';
  import type { PickTool } from './pick-tool.svelte';

  const { tool }: { tool: PickTool } = $props();

  const TOOLS = [
    { value: null, label: recordWords.noTool },
    ...PICKED_PHASES.map((value) => ({
      value,
      label: verbatim(value === 'amplitude' ? 'A' : value),
    })),
  ];

  const hint = $derived.by(() => {
    if (tool.desk.sheet.station === null) return picking.needsStation;
    return tool.firstTip ? picking.otherTip : picking.hint;
  });

  const release = {
    label: quaking.release,
    keys: 'Escape',
    run() {
      if (!tool.firstTip && !tool.selected && !tool.phase) tool.desk.attend(null);
      [tool.firstTip, tool.selectedKey, tool.phase] = [null, null, null];
    },
  };
  useActions(words.picking, () => [
    ...pickingActions({
      phases: PICKED_PHASES,
      place: (phase, onset) => tool.place(phase, onset),
      selected: () => tool.selected?.reading,
      change: (patch) => tool.change(patch),
      nudge: (steps) => tool.nudge(steps),
      remove: () => tool.remove(),
    }),
    release,
  ]);
</script>

<HintBar {hint}><Tabs label={recordWords.tool} options={TOOLS} bind:value={tool.phase} /></HintBar>
