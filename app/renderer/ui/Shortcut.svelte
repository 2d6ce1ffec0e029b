<script lang="ts">
  import { chordsOf, describeChord, type Keys } from '../state/keys';

  const { keys }: { keys?: Keys } = $props();
</script>

{#each chordsOf(keys) as chord (chord)}<kbd>{describeChord(chord)}</kbd>{/each}
