<script lang="ts">
  // Pushes what follows it in a toolbar to the far end.
</script>

<span class="fill"></span>
