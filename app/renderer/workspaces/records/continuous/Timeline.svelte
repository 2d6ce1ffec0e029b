<!-- All the time recorded: how many sensors ran, how many events came, and what is in view. -->
<script lang="ts">
  import { clamp } from '#core/statistics';
  import type { TimeUs } from '#core/time';
  import { timeTicks } from '#figures/ticks';
  import { words } from '#page/messages/records/continuous';
  import { Canvas } from '#page/plots/index';
  import { colours } from '#page/state/index';
  import type { ContinuousSensor } from '../types';
  import type { Place } from './place.svelte';

  type Props = { place: Place; sensors: readonly ContinuousSensor[]; eventsUs: readonly TimeUs[] };
  const { place, sensors, eventsUs }: Props = $props();

  const [BAR_PX, BARS_PX, BAND_PX] = [3, 18, 6];

  function draw(pen: CanvasRenderingContext2D, width: number, height: number): void {
    const { accent, danger, font, muted, line } = colours();
    const { fromUs, toUs } = place.whole;
    const xOf = (timeUs: TimeUs): number => ((timeUs - fromUs) / (toUs - fromUs)) * width;
    pen.fillStyle = muted;
    pen.globalAlpha = 1 - 0.3 ** (1 / sensors.length);
    for (const span of sensors.flatMap(({ spans }) => spans))
      pen.fillRect(
        xOf(span.fromUs),
        BARS_PX + 2,
        Math.max(1, xOf(span.toUs) - xOf(span.fromUs)),
        BAND_PX,
      );
    pen.globalAlpha = 1;

    const counts = new Uint32Array(Math.ceil(width / BAR_PX));
    for (const timeUs of eventsUs) counts[Math.floor(xOf(timeUs) / BAR_PX)]++;
    const most = Math.max(3, ...counts);
    pen.fillStyle = danger;
    counts.forEach((count, at) => {
      const tall = Math.sqrt(count / most) * (BARS_PX - 2);
      pen.fillRect(at * BAR_PX, BARS_PX + 1 - tall, BAR_PX - 1, tall);
    });

    Object.assign(pen, { font: `10px ${font}`, textBaseline: 'bottom' });
    for (const { value, label } of timeTicks(fromUs, toUs, width / 110)) {
      pen.fillStyle = line;
      pen.fillRect(Math.round(xOf(value)), BARS_PX + BAND_PX + 2, 1, height);
      pen.fillStyle = muted;
      if (xOf(value) < width - 60) pen.fillText(label, xOf(value) + 4, height - 1);
    }

    const { shown } = place;
    const [left, right] = [shown.fromUs, shown.toUs].map((timeUs) =>
      clamp(xOf(timeUs), 0.5, width - 0.5),
    );
    pen.strokeStyle = accent;
    pen.strokeRect(left, 0.5, Math.max(2, right - left), BARS_PX + BAND_PX + 2);
  }

  function follow({ offsetX, buttons, currentTarget }: PointerEvent): void {
    const { fromUs, toUs } = place.whole;
    const share = offsetX / (currentTarget as HTMLElement).clientWidth;
    if (buttons === 1) place.show(fromUs + share * (toUs - fromUs));
  }
</script>

<div class="timeline">
  <Canvas
    label={words.timeline}
    {draw}
    style="cursor: pointer"
    onpointerdown={follow}
    onpointermove={follow}
  />
</div>

<style>
  .timeline {
    flex: none;
    height: 47px;
    padding: 4px 12px 0;
    border-bottom: 1px solid var(--line);
  }
</style>
