<script lang="ts">
  import type { TimeUs } from '#core/time';
  import { words } from '#page/messages/records/responses';
  import { TimeField } from '#page/ui/index';

  type Dates = { startUs: TimeUs | null; endUs: TimeUs | null };
  const { startUs, endUs, onchange }: Dates & { onchange: (dates: Dates) => unknown } = $props();
  const field = { nullable: true, placeholder: words.open, hint: words.dateHint };
</script>

<TimeField
  {...field}
  label={words.from}
  value={startUs}
  onchange={(typed) => onchange({ startUs: typed, endUs })}
/>
<TimeField
  {...field}
  label={words.until}
  value={endUs}
  onchange={(typed) => onchange({ startUs, endUs: typed })}
/>
