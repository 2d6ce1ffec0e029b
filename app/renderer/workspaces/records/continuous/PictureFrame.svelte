<script lang="ts">
  import type { ComponentProps, Snippet } from 'svelte';
  import type { Text } from '#core/text';
  import { words } from '#page/messages/records/workspace';
  import { Figure } from '#page/plots/index';
  import { ProblemList, Progress } from '#page/ui/index';
  import type { liveOutline } from './outline.svelte';

  type Props = {
    id: string;
    title: Text;
    outline: ReturnType<typeof liveOutline>;
    height?: number;
    table?: ComponentProps<typeof Figure>['table'];
    children: Snippet;
  };
  const { id, title, outline, height, table, children }: Props = $props();
</script>

<Figure {id} {title} {height} {table}>
  {#snippet actions()}
    {#if outline.isLoading}<div class="busy">
        <Progress label={words.loading} fraction={null} />
      </div>{/if}
  {/snippet}
  {#if outline.value.problems.length > 0}
    <div class="problems scroll">
      <ProblemList problems={outline.value.problems} kind="warning" />
    </div>
  {/if}
  {@render children()}
</Figure>

<style>
  .busy {
    width: 80px;
  }
  .problems {
    flex: none;
    max-height: 72px;
    padding: 0 12px 6px;
  }
</style>
