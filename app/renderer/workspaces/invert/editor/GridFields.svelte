<script lang="ts">
  import type { Grid } from '#core/block-model';
  import { attempt } from '#core/problem';
  import type { Text } from '#core/text';
  import { NumberField, TextField } from '#page/ui/index';
  import { formatEdges, parseEdges } from '#studies/inversion/method/blocks/edges';
  import { editorWords as words } from '../messages/blocks';

  const { grid, onchange }: { grid: Grid; onchange(change: Partial<Grid>): unknown } = $props();

  const AXES = ['xKm', 'yKm', 'zKm'] as const;
  const errors = $state<Partial<Record<(typeof AXES)[number], Text>>>({});

  function type(axis: (typeof AXES)[number], written: string): void {
    errors[axis] = attempt(() => onchange({ [axis]: parseEdges(written) })).problem?.text;
  }
</script>

<NumberField
  label={words.latitude}
  unit="°"
  min={-90}
  max={90}
  step={0.01}
  value={grid.origin.latitude}
  onchange={(latitude: number) => onchange({ origin: { ...grid.origin, latitude } })}
/>
<NumberField
  label={words.longitude}
  unit="°"
  min={-180}
  max={180}
  step={0.01}
  value={grid.origin.longitude}
  onchange={(longitude: number) => onchange({ origin: { ...grid.origin, longitude } })}
/>
<NumberField
  label={words.azimuth}
  unit="°"
  min={-360}
  max={360}
  value={grid.azimuthDeg}
  onchange={(azimuthDeg) => onchange({ azimuthDeg })}
/>
{#each AXES as axis (axis)}
  <TextField
    stacked={axis === 'zKm'}
    label={words.edges(axis[0])}
    hint={words.edgesHint}
    value={formatEdges(grid[axis])}
    error={errors[axis]}
    onchange={(written) => type(axis, written)}
  />
{/each}
