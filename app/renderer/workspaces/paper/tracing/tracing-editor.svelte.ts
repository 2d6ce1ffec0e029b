import type { StoredTracing } from '#campaign/paper';
import type { ListedTracing } from '#commands/digitize/tracings';
import type { SheetPoint } from '#methods/digitize/sheet-map';
import { pixelPaths, resample } from '#methods/digitize/trace';
import { holds } from '#methods/digitize/spans';
import type { Pixel } from '#methods/paper/pixel';
import { call } from '#page/api/client';
import { startJob } from '#page/api/jobs.svelte';
import { spanning } from '#page/messages/digitize';
import type { Desk } from '../desk.svelte';
import { Turns } from '../draft.svelte';
import type { SheetTool } from '../viewer/tool';

/** Corrects one tracing: a click is a point that it must pass through, or the next of a run drawn by hand. */
export class TracingEditor implements SheetTool {
  readonly focus = null;
  /** Null unless the user is drawing by hand. */
  stroke = $state.raw<Pixel[] | null>(null);
  isShown = $state(true);
  /** Each correction builds on the one before. */
  private readonly turns = new Turns();

  /** A stale tracing is not drawn, since its times no longer say where on the sheet it lies. */
  readonly drawn = $derived.by(() => {
    const [{ map }, tracing] = [this.desk, this.whole()];
    if (!map || tracing?.id !== this.listed.id || this.listed.isStale) return null;
    const { points, uncertain } = tracing;
    return {
      samples: resample(tracing, map),
      paths: pixelPaths(points, map),
      unsure: uncertain.flatMap((span) =>
        pixelPaths(
          points.filter(({ timeUs }) => holds(span, timeUs)),
          map,
        ),
      ),
    };
  });

  constructor(
    readonly desk: Desk,
    private readonly listedOf: () => ListedTracing,
    private readonly whole: () => StoredTracing | null | undefined,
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

  async click(pixel: Pixel): Promise<void> {
    const { id, isStale } = this.listed;
    if (isStale) return;
    if (this.stroke) this.stroke = [...this.stroke, pixel];
    else
      await this.turns.take(() =>
        startJob(spanning.trace.job, 'tracings.passThrough', { id, pixel }),
      );
  }

  describe(at: Pixel): string | null {
    return this.desk.describe(this.penAt(at));
  }

  penAt(at: Pixel): SheetPoint | null {
    const { fromUs, toUs } = this.listed;
    const own = this.desk.map?.penNear(at, (fromUs + toUs) / 2);
    return own && holds(this.listed, own.timeUs) ? own : this.desk.penAt(at);
  }

  /** The points stay if they are refused, so that one slip does not cost them all. */
  async finishStroke(): Promise<void> {
    const { listed, stroke } = this;
    if (stroke) await this.turns.take(() => call('tracings.draw', { id: listed.id, stroke }));
    this.stroke = null;
  }

  redo(keepsCorrections: boolean): Promise<unknown> {
    return this.turns.take(() =>
      startJob(spanning.trace.job, 'tracings.redo', { id: this.listed.id, keepsCorrections }),
    );
  }
}
