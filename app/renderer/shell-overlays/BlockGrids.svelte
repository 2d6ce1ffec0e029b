<!-- Has the worker threads solve a block model's grids before a moved pick needs them. -->
<script lang="ts">
  import { live } from '#page/api/live.svelte';

  live('blocks.prepare', () => ({}));
</script>
