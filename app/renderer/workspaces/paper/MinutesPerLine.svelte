<script lang="ts">
  import { startJob } from '#page/api/jobs.svelte';
  import { NumberField } from '#page/ui/index';
  import { MINUTES_PER_LINE } from '#studies/paper/method/sheet/sheet-log';
  import type { Desk } from './desk.svelte';
  import { timing } from './messages/digitize';
  import { words } from './messages/paper';

  const { desk }: { desk: Desk } = $props();

  /** A piece that is already dated rests on this, and is dated again from the same mark. */
  async function save(minutes: number | null): Promise<void> {
    const { sheet, dating, isDatedByHand } = desk;
    const isPiece =
      dating?.layout.lines.length === 1 ||
      dating?.warnings.some(({ code }) => code === 'turn-from-hour-marks') ||
      sheet.log?.minutesPerLine !== undefined;
    await desk.edit({ log: { ...sheet.log, minutesPerLine: minutes ?? undefined } });
    if (dating && isPiece && !isDatedByHand)
      await startJob(timing.finding, 'sheets.date', { id: sheet.id, anchor: dating.anchor });
  }
</script>

<NumberField
  label={words.minutesPerLine}
  hint={words.minutesPerLineHint}
  placeholder={words.fromEdges}
  unit="min"
  nullable
  {...MINUTES_PER_LINE}
  value={desk.sheet.log?.minutesPerLine ?? null}
  onchange={save}
/>
