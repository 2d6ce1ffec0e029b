<script lang="ts">
  import { rotateHorizontals } from '#core/signal/rotate';
  import type { Size } from '#figures/map/frame';
  import type { Pen } from '#figures/pen';
  import { Sketch } from '#page/plots/index';
  import { colours, t } from '#page/state/index';
  import { drawTrack } from '#studies/anisotropy/figures/hodograms';
  import { fastAndSlow, type Split } from '#studies/anisotropy/method/correction';
  import type { Motion, Window } from '#studies/anisotropy/method/motion';
  import { words } from '../messages';

  const { motion, split, window }: { motion: Motion; split: Split; window: Window } = $props();

  const CAPTION_PX = 18;
  const tracks = $derived(
    [0, split.delayS].map((delayS) => {
      const { fast, slow } = fastAndSlow(motion, { ...split, delayS }, window);
      const { along, across } = rotateHorizontals(fast, slow, -split.fastDeg);
      return { up: along, right: across };
    }),
  );

  function draw(pen: Pen, { width, height }: Size): void {
    const { line, muted, text, accent } = colours();
    const radiusPx = Math.max(4, Math.min(width / 4, (height - CAPTION_PX) / 2) - 6);
    tracks.forEach((track, index) => {
      const dial = { x: (0.25 + index / 2) * width, y: (height - CAPTION_PX) / 2, radiusPx };
      pen.shape({ stroke: line }, (path) => path.circle(dial.x, dial.y, radiusPx));
      drawTrack(pen, dial, track, index === 0 ? text : accent);
      pen.write(
        t(index === 0 ? words.before : words.after),
        { x: dial.x, y: dial.y + radiusPx + CAPTION_PX / 2 + 2 },
        { colour: muted, align: 'center' },
      );
    });
  }

  const table = () => ({
    columns: ['north', 'east', 'corrected_north', 'corrected_east'],
    rows: Array.from(tracks[0].up, (_, at) =>
      tracks.flatMap(({ up, right }) => [up[at], right[at]]),
    ),
  });
</script>

<Sketch id="before-and-after" title={words.hodograms} {draw} {table} />
