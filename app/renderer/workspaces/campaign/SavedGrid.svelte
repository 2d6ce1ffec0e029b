<!-- A grid that saves each edit, and shows what was typed until the last save has answered. -->
<script lang="ts">
  import type { GridView } from '#campaign/tables/grid';
  import type { Text } from '#core/text';
  import { showProblem } from '#page/state/index';
  import type { GridColumn } from '#page/ui/grid';
  import { EditableGrid } from '#page/ui/index';

  type Props = {
    label: Text;
    columns: GridColumn[];
    stored: GridView;
    /** `base` is what was edited, so that the store can keep what has changed since. */
    save: (rows: string[][], base: string[][]) => Promise<GridView>;
  };
  const { label, columns, stored, save }: Props = $props();

  let typed = $state.raw<GridView | null>(null);
  let answered = $derived(stored);
  let queue = Promise.resolve();
  /** The base of an edit that was refused, and that the next one carries. */
  let unsavedBase: string[][] | null = null;
  const shown = $derived(typed ?? answered);

  function onchange(rows: string[][]): void {
    const base = shown.rows;
    const edit = (typed = { rows: $state.snapshot(rows), errors: shown.errors });
    queue = queue
      .then(async () => {
        answered = await save(edit.rows, (unsavedBase ??= base));
        unsavedBase = null;
        if (typed === edit) typed = null;
      })
      .catch(showProblem);
  }
</script>

<EditableGrid {label} {columns} rows={shown.rows} errors={shown.errors} {onchange} />
