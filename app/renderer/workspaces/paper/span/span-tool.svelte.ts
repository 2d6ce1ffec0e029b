import type { Pixel } from '#core/pixel';
import { spansWithin, type TimeSpan } from '#core/spans';
import { roundTime, type TimeUs } from '#core/time';
import { startJob } from '#page/api/jobs.svelte';
import { notify } from '#page/state/index';
import type { SheetPoint } from '#studies/paper/method/sheet/sheet-map';
import type { Desk } from '../desk.svelte';
import { spanning, tracing } from '../messages/digitize';
import { padded, quakeOfPick } from '../quakes';
import type { SheetTool } from '../viewer/tool';

/** Of quiet line before P, from which later methods take the noise. */
const LEAD_S = 8;
/** On slow paper or a coarse scan, an envelope takes a longer step to keep its points apart. */
const [STEPS_S, LEAST_STEP_PX] = [[1, 2, 5, 10], 5];

/** Takes two clicks, or the chosen earthquake, for the stretch that an envelope or a tracing covers. */
export class SpanTool implements SheetTool {
  readonly isPlacing = true;
  readonly focus = null;
  firstUs = $state<TimeUs | null>(null);
  isTracingWhole = $state(false);

  constructor(
    readonly desk: Desk,
    readonly purpose: 'envelope' | 'trace',
    private readonly onmade: (id: string) => void,
    private readonly wholeId: () => string | undefined = () => undefined,
  ) {}

  get suggested(): TimeSpan | null {
    const { focus, map } = this.desk;
    if (!focus || !map) return null;
    const coda = focus.sUs === null ? [] : [{ fromUs: focus.sUs, toUs: focus.toUs }];
    return (
      spansWithin(this.purpose === 'trace' ? [padded(focus, LEAD_S, 5)] : coda, map.span)[0] ?? null
    );
  }

  grab(): null {
    return null;
  }

  /** The end lies on the start's own line, or on the next if it is nearer that one's baseline. */
  penAt(at: Pixel): SheetPoint | null {
    const { desk, firstUs } = this;
    const nearest = desk.penAt(at);
    if (firstUs === null || (nearest && nearest.timeUs > firstUs)) return nearest;
    return desk.map?.penNear(at, firstUs) ?? null;
  }

  async click(at: Pixel): Promise<void> {
    const { firstUs } = this;
    const pen = this.penAt(at);
    if (!pen) return;
    this.firstUs = firstUs === null ? pen.timeUs : null;
    if (firstUs !== null)
      await this.read({
        fromUs: Math.min(firstUs, pen.timeUs),
        toUs: Math.max(firstUs, pen.timeUs),
      });
  }

  describe(at: Pixel): string | null {
    return this.desk.describe(this.penAt(at));
  }

  /** Opens the tracing of the whole sheet, and makes it first if there is none. */
  async traceWhole(): Promise<void> {
    if (this.isTracingWhole) return;
    this.isTracingWhole = true;
    try {
      const asked = { sheetId: this.desk.sheet.id, eventId: null };
      const id = this.wholeId() ?? (await startJob(tracing.wholeJob, 'tracings.add', asked))?.id;
      if (id !== undefined) this.onmade(id);
    } finally {
      this.isTracingWhole = false;
    }
  }

  async read(span: TimeSpan): Promise<void> {
    const { desk, purpose } = this;
    const [fromUs, toUs] = [span.fromUs, span.toUs].map((timeUs) => roundTime(timeUs, 2));
    const within = desk.quakes.filter((quake) => quake.fromUs < toUs && quake.toUs > fromUs);
    const eventId = quakeOfPick(within, desk.focus, 'S', toUs)?.event?.eventId ?? null;
    const asked = { sheetId: desk.sheet.id, eventId, fromUs, toUs };
    if (purpose === 'trace') {
      const made = await startJob(spanning.trace.job, 'tracings.add', asked);
      if (made) this.onmade(made.id);
      return;
    }
    const stepS =
      STEPS_S.find((step) => step * (desk.map?.pixelsPerS ?? 0) >= LEAST_STEP_PX) ?? STEPS_S.at(-1);
    const made = await startJob(spanning.envelope.job, 'envelopes.find', { ...asked, stepS });
    for (const { text } of made?.warnings ?? []) notify(text, { kind: 'warning' });
    if (made) this.onmade(made.id);
  }
}
