<script lang="ts">
  import { words } from '#page/messages/archive';
  import { TextField } from '#page/ui/index';
  import { keptFilter } from './filter';

  const filter = keptFilter();
</script>

<TextField
  bare
  label={words.search}
  placeholder={words.search}
  bind:value={() => filter.value.typed, (typed) => (filter.value = { ...filter.value, typed })}
/>
