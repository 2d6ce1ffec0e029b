import { MinMaxPyramid } from '#core/signal/min-max';
import { spansBetween } from '#core/spans';
import { clamp, median } from '#core/statistics';
import type { TimeUs } from '#core/time';
import { sampleIndexAt, traceEndUs, type Samples, type Trace } from '#core/trace';
import type { TimeSpan } from '#page/plots/waveform/index';
import { colours, formatTime } from '#page/state/index';
import type { EventMark } from '../types';
import type { Page } from './place.svelte';

type Pen = CanvasRenderingContext2D;

const [LEFT_PX, RIGHT_PX, TOP_PX, BOTTOM_PX] = [62, 12, 12, 26];
const TICK_GAP_PX = 52;
const TICK_STEPS_S = [5, 15, 60, 120, 300, 600, 900, 1800];
/** At a gain of one the noise takes this share of a line. */
const NOISE_LINES = 0.08;
/** Beyond the knee a swing grows as its logarithm, or a large earthquake would paint over its neighbours. */
const [KNEE_LINES, MOST_LINES] = [0.22, 1.6];
const pyramids = new WeakMap<Samples, MinMaxPyramid>();

/** Where times fall on a page of lines. */
export class Drum {
  readonly lineUs: number;
  readonly linePx: number;
  readonly lengthPx: number;

  constructor(
    readonly sheet: TimeSpan,
    readonly page: Page,
    width: number,
    readonly height: number,
  ) {
    this.lineUs = page.lineS * 1e6;
    this.linePx = Math.max(1, (height - TOP_PX - BOTTOM_PX) / page.lines);
    this.lengthPx = Math.max(1, width - LEFT_PX - RIGHT_PX);
  }

  yOf(line: number): number {
    return TOP_PX + (line + 0.5) * this.linePx;
  }

  pointOf(timeUs: TimeUs): { x: number; y: number } {
    const turns = (timeUs - this.sheet.fromUs) / this.lineUs;
    return {
      x: LEFT_PX + (turns - Math.floor(turns)) * this.lengthPx,
      y: this.yOf(Math.floor(turns)),
    };
  }

  timeAt(x: number, y: number): TimeUs {
    const line = clamp(Math.floor((y - TOP_PX) / this.linePx), 0, this.page.lines - 1);
    return Math.round(
      this.sheet.fromUs + (line + clamp((x - LEFT_PX) / this.lengthPx, 0, 1)) * this.lineUs,
    );
  }

  /** A span's part on each line that it reaches. */
  partsOf({ fromUs, toUs }: TimeSpan): (TimeSpan & { line: number; x: number; width: number })[] {
    return Array.from({ length: this.page.lines }, (_, line) => {
      const startUs = this.sheet.fromUs + line * this.lineUs;
      const part = {
        fromUs: Math.max(fromUs, startUs),
        toUs: Math.min(toUs, startUs + this.lineUs),
      };
      const [x, end] = [part.fromUs, part.toUs].map(
        (us) => LEFT_PX + ((us - startUs) / this.lineUs) * this.lengthPx,
      );
      return { ...part, line, x, width: end - x };
    }).filter(({ width }) => width > 0);
  }
}

/** The level about which the traces swing, and their usual reach from it. */
export function noiseOf(traces: readonly Trace[]): { centre: number; reach: number } {
  const some = traces.flatMap(({ samples }) =>
    Array.from({ length: Math.ceil(samples.length / 7) }, (_, at) => samples[7 * at]),
  );
  if (some.length === 0) return { centre: 0, reach: 1 };
  const sorted = Float64Array.from(some).sort();
  // Thinned traces hold only crests and troughs, whose median is one or the other.
  const centre = (sorted[sorted.length >> 2] + sorted[(3 * sorted.length) >> 2]) / 2;
  return { centre, reach: median(some.map((value) => Math.abs(value - centre))) || 1 };
}

export function drawPaper(pen: Pen, drum: Drum, gaps: readonly TimeSpan[]): void {
  const { font, grid, muted, warning } = colours();
  const { lineS, lines } = drum.page;
  const bottom = drum.height - BOTTOM_PX;
  Object.assign(pen, { font: `11px ${font}`, textAlign: 'center', textBaseline: 'middle' });
  const most = Math.min(15, drum.lengthPx / TICK_GAP_PX);
  const stepS = TICK_STEPS_S.find((step) => lineS / step <= most) ?? lineS;
  for (let atS = 0; atS <= lineS; atS += stepS) {
    const x = Math.round(LEFT_PX + (atS / lineS) * drum.lengthPx);
    pen.fillStyle = grid;
    pen.fillRect(x, TOP_PX, 1, bottom - TOP_PX + 4);
    pen.fillStyle = muted;
    if (atS < lineS) pen.fillText(stepS < 60 ? `+${atS} s` : `+${atS / 60} min`, x, bottom + 15);
  }
  pen.textAlign = 'right';
  for (let line = 0; line < lines; line += Math.ceil(13 / drum.linePx)) {
    const clock = formatTime(drum.sheet.fromUs + line * drum.lineUs, 0).slice(
      11,
      lineS < 60 ? 19 : 16,
    );
    pen.fillText(clock, LEFT_PX - 6, drum.yOf(line));
  }
  pen.fillStyle = warning;
  pen.globalAlpha = 0.25;
  for (const { line, x, width } of gaps.flatMap((gap) => drum.partsOf(gap)))
    pen.fillRect(x, drum.yOf(line) - 3, Math.max(width, 2), 6);
  pen.globalAlpha = 1;
}

/** What the traces lack of the time that they should cover. One stretch meets the next within a step or two. */
export function gapsOf(traces: readonly Trace[], bounds: TimeSpan): TimeSpan[] {
  const held = traces.map((trace) => {
    const slackUs = 2e6 / trace.samplingRateHz;
    return { fromUs: trace.startUs - slackUs, toUs: traceEndUs(trace) + slackUs };
  });
  return spansBetween(held, bounds);
}

export function drawLines(
  pen: Pen,
  drum: Drum,
  traces: readonly Trace[],
  { centre, reach }: ReturnType<typeof noiseOf>,
  gain: number,
): void {
  const { text, series } = colours();
  const pixelRatio = pen.getTransform().a;
  const rise = (value: number): number => {
    const knees = ((NOISE_LINES / KNEE_LINES) * gain * (value - centre)) / reach;
    return drum.linePx * clamp(KNEE_LINES * Math.asinh(knees), -MOST_LINES, MOST_LINES);
  };
  for (const trace of traces) {
    const pyramid = pyramids.get(trace.samples) ?? new MinMaxPyramid(trace.samples);
    pyramids.set(trace.samples, pyramid);
    for (const { line, x, width, fromUs, toUs } of drum.partsOf({
      fromUs: trace.startUs,
      toUs: traceEndUs(trace),
    })) {
      const count = Math.ceil(width * pixelRatio);
      const { min, max } = pyramid.columns(
        sampleIndexAt(trace, fromUs),
        sampleIndexAt(trace, toUs),
        count,
      );
      const [y, left] = [drum.yOf(line), Math.round(x * pixelRatio)];
      pen.fillStyle = line % 2 === 0 ? text : series[0];
      let [low, high] = [NaN, NaN];
      for (let column = 0; column < count; column++) {
        // Each column reaches to the one before, and an empty one repeats it, so that a stroke has no holes.
        const [least, most] = Number.isNaN(min[column]) ? [low, high] : [min[column], max[column]];
        const [top, bottom] = [rise(low > most ? low : most), rise(high < least ? high : least)];
        pen.fillRect((left + column) / pixelRatio, y - top - 0.5, 1 / pixelRatio, top - bottom + 1);
        [low, high] = [least, most];
      }
    }
  }
}

export function drawWindow(pen: Pen, drum: Drum, view: TimeSpan): void {
  pen.fillStyle = pen.strokeStyle = colours().accent;
  for (const { line, x, width } of drum.partsOf(view)) {
    const box = [x, drum.yOf(line) - drum.linePx / 2, Math.max(width, 3), drum.linePx] as const;
    pen.globalAlpha = 0.14;
    pen.fillRect(...box);
    pen.globalAlpha = 1;
    pen.strokeRect(...box);
  }
}

/** A pointer above each origin, and the station's own picks where a line is short enough to part them. */
export function drawEvents(
  pen: Pen,
  drum: Drum,
  marks: readonly EventMark[],
  station: string,
  selectedId: string | null,
): void {
  const { accent, danger, p, s, surface } = colours();
  const isOnSheet = ({ timeUs }: { timeUs: TimeUs }): boolean =>
    timeUs >= drum.sheet.fromUs && timeUs < drum.sheet.toUs;
  const picks = drum.page.lineS > 300 ? [] : marks.flatMap((one) => one.picks).filter(isOnSheet);
  for (const { timeUs, phase } of picks.filter(
    (pick) => pick.station.toUpperCase() === station.toUpperCase(),
  )) {
    const { x, y } = drum.pointOf(timeUs);
    pen.fillStyle = phase === 'P' ? p : s;
    pen.fillRect(Math.round(x), y - drum.linePx / 2, 1, drum.linePx);
  }
  pen.strokeStyle = surface;
  for (const { id, timeUs } of marks.filter(isOnSheet)) {
    const { x, y } = drum.pointOf(timeUs);
    const size = id === selectedId ? 6 : 4;
    pen.fillStyle = id === selectedId ? accent : danger;
    pen.beginPath();
    pen.moveTo(x, y - 2);
    pen.lineTo(x - size, y - 2 - 1.8 * size);
    pen.lineTo(x + size, y - 2 - 1.8 * size);
    pen.closePath();
    pen.stroke();
    pen.fill();
  }
}
