<!-- A long name is clipped before its page, which is all that tells the pages of a file apart. -->
<script lang="ts">
  const { name }: { name: string } = $props();

  const file = $derived(name.replace(/ p\. \d+$/, ''));
</script>

<span class="row"><span class="clipped">{file}</span>{name.slice(file.length)}</span>

<style>
  .row {
    gap: 4px;
    min-width: 0;
  }
</style>
