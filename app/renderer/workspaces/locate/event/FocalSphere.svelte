<script lang="ts">
  import { isForPrint } from '#figures/look';
  import { onLowerHemisphere } from '#campaign/location/method/focal-sphere';
  import type { Pixel, Size } from '#figures/map/frame';
  import { drawLabelled, placeLabel, RANKS } from '#figures/map/labels';
  import { traceLine, type Pen } from '#figures/pen';
  import { words } from '#page/messages/locate/event';
  import { Sketch } from '#page/plots/index';
  import { colours, t } from '#page/state/index';
  import Captioned from './Captioned.svelte';
  import type { PickProps } from './picks';

  const { picks, chosen, onchoose }: PickProps = $props();

  const MARK_PX = 4;
  const NORTH_PX = 14;
  const MOST_LABELS = { onScreen: 10, inPrint: 24 };

  const motions = $derived(
    picks.flatMap(({ phase, polarity, station, arrival, index }) => {
      // A P that counts only in S−P has no ray of its own, and takes that of its pair.
      const ray =
        arrival ?? picks.find((other) => other.station === station && other.arrival)?.arrival;
      if (phase !== 'P' || !polarity || !ray) return [];
      const { azimuthDeg, takeoffDeg } = ray;
      return {
        station,
        polarity,
        index,
        azimuthDeg,
        takeoffDeg,
        ...onLowerHemisphere(azimuthDeg, takeoffDeg),
      };
    }),
  );

  const radiusOf = ({ width, height }: Size): number =>
    Math.max(1, Math.min(width, height) / 2 - 16);

  function pixelOf({ east, north }: { east: number; north: number }, size: Size): Pixel {
    return {
      x: size.width / 2 + east * radiusOf(size),
      y: size.height / 2 - north * radiusOf(size),
    };
  }

  function draw(pen: Pen, { width, height }: Size): void {
    const { text, muted, line, surface, accent } = colours();
    const marked = isForPrint() ? null : chosen;
    const at = (east: number, north: number): Pixel => pixelOf({ east, north }, { width, height });
    pen.shape({ stroke: line }, (path) => {
      path.circle(width / 2, height / 2, radiusOf({ width, height }));
      traceLine(path, [at(-0.06, 0), at(0.06, 0)]);
      traceLine(path, [at(0, -0.06), at(0, 0.06)]);
    });
    pen.write('N', { x: width / 2, y: at(0, 1).y - 8 }, { colour: muted, align: 'center' });
    const hasLabels = motions.length <= (isForPrint() ? MOST_LABELS.inPrint : MOST_LABELS.onScreen);
    drawLabelled(pen, { x: 0, y: NORTH_PX, width, height: height - NORTH_PX }, (watched) => {
      for (const { east, north, polarity, station, index } of motions) {
        const { x, y } = at(east, north);
        const ink = index === marked ? accent : text;
        const style = { fill: polarity === 'up' ? ink : surface, stroke: ink, widthPx: 1.3 };
        watched.shape(style, (path) => path.circle(x, y, MARK_PX));
        if (index !== marked && !hasLabels) continue;
        placeLabel(watched, {
          words: station,
          lettering: { colour: muted },
          at: { x, y },
          radiusPx: MARK_PX,
          rank: index === marked ? RANKS.name : RANKS.station,
        });
      }
    });
  }

  function onclick({ offsetX, offsetY, target }: MouseEvent): void {
    const size = (target as Element).getBoundingClientRect();
    const hit = motions.find((motion) => {
      const { x, y } = pixelOf(motion, size);
      return Math.hypot(x - offsetX, y - offsetY) <= 2 * MARK_PX;
    });
    if (hit) onchoose(hit.index);
  }
</script>

<Captioned lines={[[t(words.sphereKey)]]}>
  <Sketch
    id="first-motions"
    {draw}
    {onclick}
    notes={[words.sphereKey]}
    title={words.firstMotions}
    table={() => ({
      columns: ['station', 'polarity', 'azimuth_deg', 'takeoff_deg'],
      rows: motions.map((one) => [one.station, one.polarity, one.azimuthDeg, one.takeoffDeg]),
    })}
  />
</Captioned>
