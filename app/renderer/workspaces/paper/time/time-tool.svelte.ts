import { distancePx, type Pixel } from '#core/pixel';
import { attemptAsync, type Problem } from '#core/problem';
import type { TimeUs } from '#core/time';
import { call } from '#page/api/client';
import { startJob } from '#page/api/jobs.svelte';
import { pointOf, withPointAt, type LayoutKey } from '#studies/paper/method/sheet/corrections';
import type { Anchor } from '#studies/paper/method/sheet/read-sheet';
import type { Desk } from '../desk.svelte';
import { timing } from '../messages/digitize';
import type { Drag, SheetTool } from '../viewer/tool';

/** In CSS pixels. Where lines lie closer than this, a drag is meant to pan. */
const LEAST_SPACING = 10;

/** Dates a sheet from a click, and then moves its marks and baselines. */
export class TimeTool implements SheetTool {
  /** The click that awaits its time. */
  asked = $state.raw<Pixel | null>(null);
  /** The dated mark that awaits a second one on its line. */
  first = $state.raw<{ anchor: Anchor; minutesApart: number } | null>(null);
  /** Why the last click dated nothing. */
  refusal = $state.raw<Problem | null>(null);
  /** The dated mark of a piece, which awaits the minutes in a line. */
  untimed = $state.raw<{ anchor: Anchor; problem: Problem } | null>(null);
  isRedating = $state(false);
  selected = $state.raw<LayoutKey | null>(null);
  private gesture = '';

  constructor(
    readonly desk: Desk,
    private readonly ondated: () => void,
  ) {}

  get isPlacing(): boolean {
    return this.desk.dating === null || this.isRedating;
  }

  get hasHandles(): boolean {
    const { dating, viewport } = this.desk;
    return (
      !!dating &&
      !this.isPlacing &&
      dating.layout.lineSpacingPx * viewport.view.scale >= LEAST_SPACING
    );
  }

  get focus(): Pixel | null {
    const { dating } = this.desk;
    return (dating && this.selected && pointOf(dating.layout, this.selected)) ?? null;
  }

  select(key: LayoutKey | null): void {
    this.selected = key;
    this.gesture = crypto.randomUUID();
  }

  grab(at: Pixel, reachPx: number): Drag | null {
    const { dating, datingDraft } = this.desk;
    const key = this.nearest(at, reachPx);
    if (!dating || !key) return null;
    const from = pointOf(dating.layout, key)!;
    let to = from;
    return {
      move: (by) => {
        this.select(key);
        to = { x: from.x + by.x, y: from.y + by.y };
        datingDraft.preview({ ...dating, layout: withPointAt(dating.layout, key, to) });
      },
      drop: () => this.moveSelected(to),
    };
  }

  async click(at: Pixel, reachPx: number): Promise<void> {
    const { first } = this;
    if (first) await this.date(first.anchor, { ...at, minutesApart: first.minutesApart });
    else if (this.isPlacing) this.asked = at;
    else this.select(this.nearest(at, reachPx));
  }

  describe(at: Pixel): string | null {
    return this.desk.describe(this.desk.penAt(at));
  }

  /** `minutesApart` is given if a second click is to follow. */
  async answer(timeUs: TimeUs, minutesApart: number | null): Promise<void> {
    const anchor = { ...this.asked!, timeUs };
    [this.asked, this.refusal] = [null, null];
    if (minutesApart === null) await this.date(anchor);
    else this.first = { anchor, minutesApart };
  }

  async date(anchor: Anchor, later?: Pixel & { minutesApart: number }): Promise<void> {
    [this.first, this.refusal] = [null, null];
    const asked = { id: this.desk.sheet.id, anchor, later };
    const { value, problem } = await attemptAsync(() =>
      startJob(timing.finding, 'sheets.date', asked),
    );
    const lack = [problem, ...(value?.warnings ?? [])].find(
      (one) => one?.code === 'piece-not-timed',
    );
    if (value) this.cancel();
    if (lack) this.untimed = { anchor, problem: lack };
    else if (problem) this.refusal = problem;
    else if (value) this.ondated();
  }

  cancel(): void {
    [this.first, this.refusal, this.isRedating, this.selected] = [null, null, false, null];
  }

  async moveSelected({ x, y }: Pixel): Promise<void> {
    const { desk, selected: key, gesture } = this;
    if (!desk.dating || !key) return;
    const moved = { ...desk.dating, layout: withPointAt(desk.dating.layout, key, { x, y }) };
    await desk.datingDraft.save(moved, () =>
      call('sheets.movePoint', { id: desk.sheet.id, key, to: { x, y }, gesture }),
    );
  }

  private nearest(at: Pixel, reachPx: number): LayoutKey | null {
    let [best, leastPx] = [null as LayoutKey | null, reachPx];
    if (!this.hasHandles) return null;
    this.desk.dating!.layout.lines.forEach((points, line) => {
      for (const kind of ['baseline', 'marks'] as const) {
        points[kind].forEach((point, index) => {
          if (distancePx(at, point) <= leastPx)
            [best, leastPx] = [{ kind, line, index }, distancePx(at, point)];
        });
      }
    });
    return best;
  }
}
