<script lang="ts">
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import { chooseFiles } from '../state/index';
  import Button from './Button.svelte';
  import type { ButtonProps } from './props';

  type Props = ButtonProps & {
    accept?: string;
    multiple?: boolean;
    onfiles: (files: File[]) => unknown;
  };
  const { accept, multiple = false, onfiles, ...button }: Props = $props();

  async function choose(): Promise<void> {
    const files = await chooseFiles({ accept, multiple });
    if (files.length > 0) await onfiles(files);
  }
</script>

<Button icon={FolderOpen} {...button} run={choose} />
