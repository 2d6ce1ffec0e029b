import type { Pixel } from '#core/pixel';
import { cutTrace } from '#core/signal/cut';
import { holds, spansBetween, spansWithin, widened, type TimeSpan } from '#core/spans';
import { extent } from '#core/statistics';
import type { TimeUs } from '#core/time';
import type { Trace } from '#core/trace';
import { call } from '#page/api/client';
import { startJob } from '#page/api/jobs.svelte';
import { passOf } from '#studies/paper/method/record/corrections';
import { DrawnRecord } from '#studies/paper/method/record/drawn-paths';
import type { SheetPoint } from '#studies/paper/method/sheet/sheet-map';
import type { ListedTracing } from '#studies/paper/tracings/tracings';
import { Turns } from '#page/state/index';
import type { Desk } from '../desk.svelte';
import { spanning } from '../messages/digitize';
import type { SheetTool } from '../viewer/tool';

/** This near the chosen stretch, the pointer is on that line, however many others it swings across. */
const [SWING_MM, NEAR_MM] = [25, 10];
/** Of paper, shown on either side of the chosen stretch. */
const SHOWN_MM = 6;

/** Corrects one tracing: a click is a point that it must pass through, or the next of a run drawn by hand. */
export class TracingEditor implements SheetTool {
  readonly focus = null;
  /** Null unless the user is drawing by hand. */
  stroke = $state.raw<Pixel[] | null>(null);
  isShown = $state(true);
  /** The stretch in hand. It says which line a click is meant for. */
  chosen = $state.raw<TimeSpan | null>(null);
  /** What the waveform shows; null for all. */
  plotted = $state.raw<TimeSpan | null>(null);
  /** Each correction builds on the one before. */
  private readonly turns = new Turns();

  /** A stale tracing is not drawn, since its times no longer say where on the sheet it lies. */
  readonly drawn = $derived.by(() => {
    const [{ map }, trace] = [this.desk, this.samples()];
    return map && trace && { trace, record: new DrawnRecord(trace, map) };
  });
  readonly seen = $derived.by(() => spansBetween(this.listed.unseen ?? [], this.listed));
  /** The unsure stretches that a person can look at. */
  readonly doubts = $derived.by(() => {
    const { uncertain, unseen = [] } = this.listed;
    return uncertain.flatMap((span) => spansBetween(unseen, span));
  });
  /** The one of them that is in hand. */
  readonly doubt = $derived.by(() =>
    this.doubts.find(({ fromUs }) => fromUs === this.chosen?.fromUs),
  );

  constructor(
    readonly desk: Desk,
    private readonly listedOf: () => ListedTracing,
    private readonly samples: () => Trace | null,
  ) {}

  get listed(): ListedTracing {
    return this.listedOf();
  }

  get isPlacing(): boolean {
    return !this.listed.isStale;
  }

  grab(): null {
    return null;
  }

  /** Shows a stretch on the scan and in the waveform, and takes it in hand. */
  attend({ fromUs, toUs }: TimeSpan): void {
    const shownS = this.secondsOf(SHOWN_MM);
    this.chosen = { fromUs, toUs };
    this.plotted = spansWithin([widened(this.chosen, 4 * shownS)], this.listed)[0] ?? null;
    this.desk.showSpan(this.chosen, this.reachMm(this.chosen), shownS);
  }

  /** To the next unsure stretch or the one before, and round from the last to the first. */
  step(by: 1 | -1): void {
    const { doubts, chosen } = this;
    const atUs = chosen?.fromUs ?? -by * Infinity;
    const next =
      by > 0
        ? (doubts.find(({ fromUs }) => fromUs > atUs) ?? doubts.at(0))
        : (doubts.filter(({ fromUs }) => fromUs < atUs).at(-1) ?? doubts.at(-1));
    if (next) this.attend(next);
  }

  /** Says that the tracing is right in the unsure stretch in hand, and goes on to the next. */
  async confirm(): Promise<void> {
    const { listed, doubt } = this;
    if (!doubt) return;
    if (this.doubts.length > 1) this.step(1);
    await this.turns.take(() => call('tracings.confirm', { id: listed.id, ...doubt }));
  }

  /** Shows it all, with no stretch in hand. */
  frame(): void {
    const { desk, listed } = this;
    [this.chosen, this.plotted] = [null, null];
    const lines = [listed.fromUs, listed.toUs].map((timeUs) => desk.map?.lineAt(timeUs) ?? 0);
    if (lines[1] - lines[0] > 1) desk.viewport.showAll();
    else desk.showSpan(listed, this.reachMm(listed));
  }

  async click(pixel: Pixel): Promise<void> {
    const { id, isStale } = this.listed;
    if (isStale) return;
    const nearUs = this.meantUs(pixel);
    if (this.stroke) this.stroke = [...this.stroke, pixel];
    else
      await this.turns.take(() =>
        startJob(spanning.trace.job, 'tracings.passThrough', { id, pixel, nearUs }),
      );
  }

  describe(at: Pixel): string | null {
    return this.desk.describe(this.penAt(at));
  }

  penAt(at: Pixel): SheetPoint | null {
    const { desk, listed } = this;
    return (desk.map && passOf(desk.map, listed, at, this.meantUs(at))) ?? desk.penAt(at);
  }

  /** The points stay if they are refused, so that one slip does not cost them all. */
  async finishStroke(): Promise<void> {
    const { listed, stroke } = this;
    if (stroke) {
      const asked = { id: listed.id, stroke, nearUs: this.meantUs(stroke[0]) };
      await this.turns.take(() => call('tracings.draw', asked));
    }
    this.stroke = null;
  }

  redo(keepsCorrections: boolean): Promise<unknown> {
    return this.turns.take(() =>
      startJob(spanning.trace.job, 'tracings.redo', { id: this.listed.id, keepsCorrections }),
    );
  }

  /** When the chosen stretch's line passes a pixel, if that is near it. */
  private meantUs(pixel: Pixel): TimeUs | undefined {
    const { chosen, desk } = this;
    const pen = chosen && desk.map?.penNear(pixel, (chosen.fromUs + chosen.toUs) / 2);
    if (!pen || Math.abs(pen.deflectionMm) > SWING_MM) return undefined;
    return holds(widened(chosen, this.secondsOf(NEAR_MM)), pen.timeUs) ? pen.timeUs : undefined;
  }

  /** How far from its baseline a view must reach to show all of a stretch. */
  private reachMm({ fromUs, toUs }: TimeSpan): number {
    const part = this.drawn && cutTrace(this.drawn.trace, fromUs, toUs);
    return Math.max(SHOWN_MM, ...(part ? extent(part.samples).map(Math.abs) : []));
  }

  private secondsOf(paperMm: number): number {
    const { map } = this.desk;
    return map ? (paperMm * map.pixelsPerMm) / map.pixelsPerS : 0;
  }
}
