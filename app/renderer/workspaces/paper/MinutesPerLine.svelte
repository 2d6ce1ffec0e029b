<script lang="ts">
  import { MINUTES_PER_LINE } from '#methods/paper/sheet-log';
  import { words } from '#page/messages/paper';
  import { NumberField } from '#page/ui/index';
  import type { Desk } from './desk.svelte';

  const { desk }: { desk: Desk } = $props();
</script>

<NumberField
  label={words.minutesPerLine}
  hint={words.minutesPerLineHint}
  placeholder={words.fromEdges}
  unit="min"
  nullable
  {...MINUTES_PER_LINE}
  value={desk.sheet.log?.minutesPerLine ?? null}
  onchange={(minutes) =>
    desk.edit({ log: { ...desk.sheet.log, minutesPerLine: minutes ?? undefined } })}
/>
