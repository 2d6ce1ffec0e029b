<script lang="ts">
  import Eraser from '@lucide/svelte/icons/eraser';
  import { RAD_PER_DEG } from '#core/geodesy';
  import type { Size } from '#figures/map/frame';
  import { traceLine, type Pen } from '#figures/pen';
  import Tiles from '#page/measuring/Tiles.svelte';
  import { Figure, Plot, Sketch } from '#page/plots/index';
  import { colours, kept, sequential, t } from '#page/state/index';
  import { IconButton, NumberField, Spacer, Tabs, Toolbar } from '#page/ui/index';
  import { dialIn, drawDial, onDial } from '#studies/anisotropy/figures/compass';
  import { trackPixels } from '#studies/anisotropy/figures/hodograms';
  import { pairPlot } from '#studies/anisotropy/figures/method-plots';
  import { axialDeg } from '#studies/anisotropy/method/axial';
  import type { Split } from '#studies/anisotropy/method/correction';
  import { indexAt, timeAt, within } from '#studies/anisotropy/method/motion';
  import { MAX_DELAY_S } from '#studies/anisotropy/method/settings';
  import { words } from '../messages';
  import BeforeAfter from './BeforeAfter.svelte';
  import type { Analysis, SplitEditor } from './split-editor.svelte';

  const { editor, analysis }: { editor: SplitEditor; analysis: Analysis } = $props();

  const MARKS = [
    { value: 'direction', label: words.firstMotion },
    { value: 'turn', label: words.abruptTurn },
  ] as const;

  let mark = $state<(typeof MARKS)[number]['value']>('direction');
  const typedS = kept<number | null>('eye.typedS', null);
  let isDragging = false;

  const { filtered: motion } = $derived(analysis.workings);
  const { periodS, window } = $derived(analysis.result);
  const { byEye } = $derived(editor.review);
  // The automatic answer is not shown here, so that it does not lead the eye.
  const split = $derived(byEye ?? { fastDeg: 0, delayS: 0 });
  const shown = $derived({ fromS: 0, toS: typedS.value ?? Number((1.5 * periodS).toFixed(2)) });
  const track = $derived({
    up: within(motion, motion.north, shown),
    right: within(motion, motion.east, shown),
  });
  const timeOf = (sample: number): number => timeAt(motion, indexAt(motion, 0) + sample);

  const table = () => ({
    columns: ['after_s_s', 'north', 'east'],
    rows: Array.from(track.up, (north, at) => [timeOf(at), north, track.right[at]]),
  });

  function draw(pen: Pen, size: Size): void {
    const { accent, muted, text } = colours();
    const dial = dialIn(size);
    const pixels = trackPixels(track, dial);
    const axis = (degrees: number) => [-1, 1].map((end) => onDial(dial, degrees, end));
    const radialDeg = analysis.record.path?.backAzimuthDeg;
    drawDial(pen, dial, [{ share: 1 }]);
    if (radialDeg !== undefined)
      pen.shape({ stroke: muted, dashPx: [4, 4] }, (path) => traceLine(path, axis(radialDeg)));
    if (byEye)
      pen.shape({ stroke: accent, widthPx: 2 }, (path) => traceLine(path, axis(byEye.fastDeg)));
    pen.shape({ stroke: text, widthPx: 1.2 }, (path) => traceLine(path, pixels));
    pixels.forEach(({ x, y }, at) =>
      pen.shape({ fill: sequential(at / pixels.length), stroke: text, widthPx: 0.6 }, (path) =>
        path.circle(x, y, 3.5),
      ),
    );
    const turn = byEye?.delayS
      ? pixels[indexAt(motion, byEye.delayS) - indexAt(motion, 0)]
      : undefined;
    if (turn) pen.shape({ stroke: accent, widthPx: 2 }, (path) => path.circle(turn.x, turn.y, 8));
  }

  function point({
    offsetX,
    offsetY,
    currentTarget,
  }: PointerEvent & { currentTarget: HTMLElement }): void {
    if (!isDragging || track.up.length === 0) return;
    const dial = dialIn({ width: currentTarget.clientWidth, height: currentTarget.clientHeight });
    const away = trackPixels(track, dial).map(({ x, y }) => Math.hypot(x - offsetX, y - offsetY));
    const change =
      mark === 'direction'
        ? {
            fastDeg: axialDeg(
              Math.round(Math.atan2(offsetX - dial.x, dial.y - offsetY) / RAD_PER_DEG),
            ),
          }
        : { delayS: Math.max(0, timeOf(away.indexOf(Math.min(...away)))) };
    editor.preview({ byEye: { ...split, ...change } });
  }

  function press(event: PointerEvent & { currentTarget: HTMLElement }): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    isDragging = true;
    point(event);
  }

  function release(): Promise<void> {
    isDragging = false;
    if (!editor.review.byEye?.delayS) mark = 'turn';
    return editor.store();
  }

  const type = (change: Partial<Split>): Promise<void> =>
    editor.store({ byEye: { ...split, ...change } });
</script>

<Toolbar>
  <Tabs label={words.mark} options={MARKS} bind:value={mark} />
  <Spacer />
  <NumberField
    label={words.fast}
    unit="°"
    inline
    min={0}
    max={180}
    decimals={0}
    nullable
    value={byEye?.fastDeg ?? null}
    onchange={(fastDeg) => (fastDeg === null ? editor.store({ byEye: null }) : type({ fastDeg }))}
  />
  <NumberField
    label={words.delay}
    unit="ms"
    inline
    min={0}
    max={1000 * MAX_DELAY_S}
    decimals={0}
    disabled={!byEye}
    value={1000 * split.delayS}
    onchange={(ms) => type({ delayS: ms / 1000 })}
  />
  <IconButton
    label={words.clearEye}
    icon={Eraser}
    disabled={!byEye}
    run={() => editor.store({ byEye: null })}
  />
</Toolbar>
<p class="muted padded">{t(words.eyeHints[mark])}</p>
<Tiles columns={[3, 2]}>
  <Sketch
    id="hodogram"
    title={words.hodogram}
    {draw}
    {table}
    style="cursor: crosshair; touch-action: none"
    onpointerdown={press}
    onpointermove={point}
    onlostpointercapture={release}
  >
    {#snippet actions()}
      <NumberField
        label={words.to}
        unit="s"
        inline
        min={0.03}
        max={MAX_DELAY_S}
        decimals={2}
        value={shown.toS}
        onchange={(toS) => (typedS.value = toS)}
      />
    {/snippet}
  </Sketch>
  <Tiles rows={[1, 1]}>
    <Figure id="eye-uncorrected" title={words.uncorrected}>
      <Plot
        {...pairPlot(
          motion,
          { ...split, delayS: 0 },
          { fromS: -periodS / 2, toS: shown.toS + periodS },
          byEye ? [words.fast, words.slow] : [words.north, words.east],
        )}
        guides={[0, split.delayS].map((at) => ({ axis: 'x', at }))}
      />
    </Figure>
    <BeforeAfter {motion} {split} {window} />
  </Tiles>
</Tiles>
