<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { Pixel } from '#core/pixel';
  import { attempt } from '#core/problem';
  import { Checkbox, IconButton, NumberField, Section } from '#page/ui/index';
  import { damaging } from '../messages/damage';
  import { enveloping } from '../messages/paper';
  import PixelFields from '../viewer/PixelFields.svelte';
  import type { EnvelopeEditor } from './editor.svelte';

  const { editor, pixel }: { editor: EnvelopeEditor; pixel: Pixel } = $props();

  /** The baseline and the marks define time and deflection, so they have only pixels. */
  const pen = $derived.by(() => {
    const role = editor.selected?.role;
    if (role === 'baseline' || role === 'marks') return undefined;
    return attempt(() => editor.frame?.penAt(pixel)).value;
  });
  const PEN_FIELDS = [
    { field: 'timeS', label: enveloping.afterMark, unit: 's' },
    { field: 'deflectionMm', label: enveloping.deflection, unit: 'mm' },
  ] as const;
</script>

<Section title={enveloping.point}>
  {#snippet actions()}
    <IconButton
      label={enveloping.deletePoint}
      icon={Trash}
      keys="Delete"
      run={() => editor.deleteSelected()}
    />
  {/snippet}
  {#if pen}
    {#each PEN_FIELDS as { field, label, unit } (field)}
      <NumberField
        {label}
        {unit}
        decimals={2}
        value={pen[field]}
        onchange={async (value) =>
          editor.moveSelected(editor.frame!.pixelOf({ ...pen, [field]: value }))}
      />
    {/each}
  {/if}
  <PixelFields {pixel} onchange={(to) => editor.moveSelected(to)} />
  {#if editor.damage.chosen}
    {@const row = editor.damage.chosen}
    <Checkbox
      label={damaging.row}
      value={row.damage !== undefined}
      onchange={(isDamaged) => editor.damage.setDamaged(row, isDamaged)}
    />
  {/if}
</Section>
