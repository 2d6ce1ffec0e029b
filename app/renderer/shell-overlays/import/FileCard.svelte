<script lang="ts">
  import FileText from '@lucide/svelte/icons/file-text';
  import type { FileReport } from '#campaign/import/index';
  import { joinTexts } from '#core/text';
  import { words } from '#page/messages/import';
  import { t } from '#page/state/index';
  import { Badge, DataTable, ProblemList } from '#page/ui/index';

  const { report, hasSample }: { report: FileReport; hasSample: boolean } = $props();

  const refusals = $derived.by(() => {
    const { refusal, choices = [] } = report;
    const remedies = choices.map((choice) => words.orUse(words[choice]));
    return refusal ? [{ ...refusal, text: joinTexts([refusal.text, ...remedies]) }] : [];
  });
  const rows = $derived(
    (report.sample?.rows ?? []).map((cells, index) => ({ cells, id: String(index) })),
  );
  const columns = $derived(
    (report.sample?.columns ?? []).map((label, index) => ({
      id: String(index),
      label,
      value: ({ cells }: (typeof rows)[number]) => cells[index],
      width: 30 + 7 * Math.max(t(label).length, ...rows.map(({ cells }) => cells[index].length)),
    })),
  );
</script>

<section class="stack" aria-label={report.name}>
  <div class="row">
    <FileText size={22} strokeWidth={1.5} color="var(--muted)" />
    <div class="fill">
      <div class="clipped"><strong>{report.name}</strong></div>
      {#if report.contents}<div class="muted">{t(joinTexts(report.contents, ' · '))}</div>{/if}
    </div>
    {#if report.format}
      <Badge kind="good" label={report.format} />
    {:else if report.refusal}
      <Badge kind="danger" label={words.refused} />
    {:else}
      <Badge kind="neutral" label={words.repeated} />
    {/if}
  </div>
  {#if hasSample && report.format && rows.length > 0}
    <small class="muted">{t(words.sample)}</small>
    <DataTable fit label={report.format} {rows} {columns} keyOf={(row) => row.id} />
  {/if}
  <ProblemList problems={refusals} />
  <ProblemList problems={report.warnings} kind="warning" />
</section>

<style>
  section {
    flex: none;
    padding: 12px;
    border: 1px solid var(--line);
    border-radius: var(--radius);
  }
</style>
