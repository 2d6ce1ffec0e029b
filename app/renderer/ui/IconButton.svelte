<script lang="ts">
  import Button from './Button.svelte';
  import type { ButtonProps } from './props';

  const props: ButtonProps = $props();
</script>

<Button kind="quiet" {...props} iconOnly />
