<script lang="ts">
  import type { Text } from '#core/text';
  import { addSeconds, secondsBetween } from '#core/time';
  import Tiles from '#page/measuring/Tiles.svelte';
  import { arrivalMarkers } from '#page/measuring/arrival-markers';
  import { Figure, Plot, Sketch, type Axis, type Series } from '#page/plots/index';
  import { WaveformView, type Lane, type TimeSpan } from '#page/plots/waveform/index';
  import { colours, kept } from '#page/state/index';
  import { Checkbox, NumberField, Select } from '#page/ui/index';
  import { drawSphere, drawStrip } from '#studies/anisotropy/figures/hodograms';
  import { attributeNames } from '#studies/anisotropy/figures/words';
  import { attributesAlong } from '#studies/anisotropy/method/attributes';
  import { endS, within } from '#studies/anisotropy/method/motion';
  import { words } from '../messages';
  import { componentsIn, type FrameName } from './frames';
  import type { Analysis, SplitEditor } from './split-editor.svelte';

  const { editor, analysis }: { editor: SplitEditor; analysis: Analysis } = $props();

  const STRIP_LENGTH = 10;
  const SHARE: Axis = { label: words.value, min: 0, max: 1 };
  const SETS = {
    linearity: {
      y: SHARE,
      fields: ['rectilinearity', 'linearity', 'globalPolarization', 'correlationLinearity'],
    },
    shape: { y: SHARE, fields: ['planarity', 'ellipticity21', 'ellipticity31', 'ellipticity32'] },
    split: { y: SHARE, fields: ['fastLinearity', 'slowLinearity'] },
    direction: {
      y: { label: words.angle, unit: '°', min: 0, max: 180, step: 45 },
      fields: ['azimuthDeg', 'incidenceDeg', 'planesAzimuthDeg', 'planesInclinationDeg'],
    },
    amplitude: { y: { label: words.amplitude, min: 0 }, fields: ['amplitude'] },
  } as const;

  const frame = kept<FrameName>('motion.frame', 'zne');
  const isFiltered = kept('motion.isFiltered', true);
  const set = kept<keyof typeof SETS>('motion.set', 'linearity');
  const typedFromS = kept<number | null>('motion.fromS', null);
  const typedLengthS = kept<number | null>('motion.lengthS', null);
  let moved = $state.raw<{ sUs: number; span: TimeSpan | null } | null>(null);

  const { record, result, workings } = $derived(analysis);
  const { sUs } = $derived(record.arrivals);
  const motion = $derived(isFiltered.value ? workings.filtered : analysis.motion);
  const angles = $derived({
    backAzimuthDeg: record.path?.backAzimuthDeg ?? analysis.checks.pBackAzimuthDeg ?? 0,
    incidenceDeg: record.incidenceDeg ?? 0,
    fastDeg: editor.review.byEye?.fastDeg ?? result.fastDeg ?? result.polarizationDeg,
  });
  const at = (timeS: number): number => addSeconds(sUs, timeS);
  const span = $derived(
    moved?.sUs === sUs
      ? moved.span
      : { fromUs: at(-4 * result.periodS), toUs: at(10 * result.periodS) },
  );

  const lanes: Lane[] = $derived(
    componentsIn(frame.value, motion, angles).map(([label, samples]) => ({
      id: label,
      label,
      scaleGroup: 'sensor',
      traces: [
        { id: label, startUs: at(motion.startS), samplingRateHz: motion.samplingRateHz, samples },
      ],
      markers: arrivalMarkers(record.arrivals),
      shades: [
        { fromUs: at(result.window.fromS), toUs: at(result.window.toS), colour: colours().accent },
      ],
    })),
  );

  const lengthS = $derived(
    typedLengthS.value ??
      Math.max(0.01, Number((result.periodS / 2).toFixed(2)), 4 / motion.samplingRateHz),
  );
  const firstS = $derived(typedFromS.value ?? -2 * lengthS);
  const startsS = $derived(
    Array.from({ length: STRIP_LENGTH }, (_, index) => firstS + index * lengthS),
  );
  const planes = $derived.by(() => {
    const [[, up], , [, transverse]] = componentsIn('zrt', motion, angles);
    // One sample more, so that each window ends where the next begins.
    const cut = (samples: Float64Array, fromS: number) =>
      within(motion, samples, { fromS, toS: fromS + lengthS + 1 / motion.samplingRateHz });
    const tracksOf = (upward: Float64Array, right: Float64Array) =>
      startsS.map((fromS) => ({ up: cut(upward, fromS), right: cut(right, fromS) }));
    return [
      { label: 'N–E', tracks: tracksOf(motion.north, motion.east) },
      { label: 'Z–T', tracks: tracksOf(up, transverse) },
    ];
  });

  const stripNumbers = () => ({
    columns: ['plane', 'window_from_s', 'up', 'right'],
    rows: planes.flatMap(({ label, tracks }) =>
      tracks.flatMap(({ up, right }, index) =>
        Array.from(up, (value, at) => [label, startsS[index], value, right[at]]),
      ),
    ),
  });

  const shownS = $derived(
    span
      ? { fromS: secondsBetween(sUs, span.fromUs), toS: secondsBetween(sUs, span.toUs) }
      : { fromS: motion.startS, toS: endS(motion) },
  );
  const attributes = $derived(attributesAlong(motion, shownS, result.periodS, angles.fastDeg));
  const series: Series[] = $derived(
    SETS[set.value].fields.map((field) => ({
      label: attributeNames[field],
      ...(set.value === 'direction'
        ? { kind: 'scatter', size: 1.5 }
        : { kind: 'line', width: 1.3 }),
      points: attributes.map((each) => ({
        x: each.timeS,
        y: field === 'azimuthDeg' ? each[field] % 180 : each[field],
      })),
    })),
  );
  const options = <Name extends string>(labels: Record<Name, Text>) =>
    (Object.keys(labels) as Name[]).map((value) => ({ value, label: labels[value] }));
  const numbers = () => ({
    columns: Object.keys(attributes[0] ?? {}),
    rows: attributes.map((each) => Object.values(each)),
  });
</script>

<Tiles rows={[4, 4, 5]} columns={[5, 2.2]} wide="first-two">
  <Figure id="components" title={words.components}>
    {#snippet actions()}
      <Checkbox label={words.filtered} bind:value={isFiltered.value} />
      <Select
        label={words.components}
        options={options(words.frames)}
        bind:value={frame.value}
        inline
        bare
      />
    {/snippet}
    <WaveformView
      label={words.components}
      {lanes}
      bind:view={() => span, (next) => (moved = { sUs, span: next ?? null })}
    />
  </Figure>
  <Sketch
    id="hodograms"
    title={words.hodograms}
    table={stripNumbers}
    draw={(pen, size) => drawStrip(pen, size, startsS, planes)}
  >
    {#snippet actions()}
      <NumberField
        label={words.from}
        unit="s"
        inline
        min={-60}
        max={15}
        decimals={2}
        step={lengthS}
        value={firstS}
        onchange={(fromS) => (typedFromS.value = fromS)}
      />
      <NumberField
        label={words.each}
        unit="s"
        inline
        min={0.01}
        max={3}
        decimals={2}
        value={lengthS}
        onchange={(each) => (typedLengthS.value = each)}
      />
    {/snippet}
  </Sketch>
  <Figure id="attributes" title={words.attributes}>
    {#snippet actions()}<Select
        label={words.attributes}
        options={options(words.attributeSets)}
        bind:value={set.value}
        inline
        bare
      />{/snippet}
    <Plot
      x={{ label: words.afterS, unit: 's' }}
      y={SETS[set.value].y}
      {series}
      guides={[{ axis: 'x', at: 0, colour: colours().s }]}
    />
  </Figure>
  <Sketch
    id="sphere"
    title={words.sphere}
    draw={(pen, size) => drawSphere(pen, size, attributes)}
    table={numbers}
  />
</Tiles>
