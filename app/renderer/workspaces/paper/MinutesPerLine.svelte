<script lang="ts">
  import { MINUTES_PER_LINE } from '#methods/paper/sheet-log';
  import { startJob } from '#page/api/jobs.svelte';
  import { timing } from '#page/messages/digitize';
  import { words } from '#page/messages/paper';
  import { NumberField } from '#page/ui/index';
  import type { Desk } from './desk.svelte';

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
