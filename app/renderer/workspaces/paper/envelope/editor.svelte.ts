import { distancePx, type Pixel } from '#core/pixel';
import { attempt } from '#core/problem';
import { addSeconds } from '#core/time';
import { call } from '#page/api/client';
import { Draft, formatNumber, formatTime } from '#page/state/index';
import type { ListedEnvelope } from '#studies/paper/envelopes/envelopes';
import {
  frameOf,
  POINT_LIMITS,
  POINT_ROLES,
  type HandEnvelope,
  type PointRole,
} from '#studies/paper/method/hand-envelope/hand-envelope';
import type { Recording } from '#studies/paper/method/sheet/sheet';
import type { Drag, SheetTool } from '../viewer/tool';
import { DamageEditor } from './damage-editor.svelte';

export type PointKey = Readonly<{ role: PointRole; index: number }>;

/** The hand tool for one envelope: the guide's step, the chosen point, and each edit. */
export class EnvelopeEditor implements SheetTool {
  /** `auto` is the first step that lacks points. */
  private wantedStep = $state<PointRole | 'auto' | null>('auto');
  private wantedPoint = $state.raw<PointKey | null>(null);
  private readonly draft: Draft<ListedEnvelope>;
  /** New with each choice of a point, so that its nudges are undone together. */
  private choice = '';

  readonly frame = $derived.by(() => attempt(() => frameOf(this.envelope, this.recording)).value);
  readonly damage = new DamageEditor(this);

  constructor(
    stored: () => ListedEnvelope,
    isLoading: () => boolean,
    private readonly recordingOf: () => Recording,
  ) {
    this.draft = new Draft(stored, { isLoading });
  }

  get envelope(): ListedEnvelope {
    return this.draft.value;
  }

  get recording(): Recording {
    return this.recordingOf();
  }

  get step(): PointRole | null {
    if (this.wantedStep !== 'auto') return this.wantedStep;
    return POINT_ROLES.find((role) => !this.isDone(role)) ?? null;
  }

  set step(role: PointRole | null) {
    this.wantedStep = role;
  }

  /** Null also once an undo has taken the point away. */
  get selected(): PointKey | null {
    const key = this.wantedPoint;
    return key && this.pointAt(key) ? key : null;
  }

  set selected(key: PointKey | null) {
    this.wantedPoint = key;
    this.choice = crypto.randomUUID();
  }

  get isPlacing(): boolean {
    return this.step !== null;
  }

  get focus(): Pixel | null {
    return this.selected && this.pointAt(this.selected);
  }

  get keys(): PointKey[] {
    const { points } = this.envelope;
    return POINT_ROLES.flatMap((role) => points[role].map((_, index) => ({ role, index })));
  }

  pointAt({ role, index }: PointKey): Pixel {
    return this.envelope.points[role][index];
  }

  isDone(role: PointRole): boolean {
    return this.envelope.points[role].length >= Math.min(POINT_LIMITS[role], 2);
  }

  /** Goes to the next step that lacks points, skipping the present one if need be. */
  advance(): void {
    const later = POINT_ROLES.slice(this.step ? POINT_ROLES.indexOf(this.step) + 1 : 0);
    const next = later.find((role) => !this.isDone(role)) ?? null;
    this.wantedStep = 'auto';
    if (this.step !== next) this.wantedStep = next;
  }

  edit(changes: Partial<HandEnvelope>, gesture?: string): Promise<void> {
    const { id } = this.envelope;
    return this.draft.save({ ...this.envelope, ...changes }, () =>
      call('envelopes.edit', { id, changes, gesture }),
    );
  }

  grab(at: Pixel, reachPx: number): Drag | null {
    const key = this.nearest(at, reachPx, this.keys);
    if (!key) return null;
    const from = this.pointAt(key);
    return {
      move: (by) => {
        this.wantedPoint = key;
        const points = this.withPoint(key, { x: from.x + by.x, y: from.y + by.y });
        this.draft.preview({ ...this.envelope, points });
      },
      drop: () => this.edit({ points: this.envelope.points }),
    };
  }

  /** Only the step's own points catch a click, since outlines run over the others. */
  async click(at: Pixel, reachPx: number): Promise<void> {
    const { step } = this;
    const candidates = this.keys.filter(({ role }) => step === null || role === step);
    this.selected = this.nearest(at, step ? reachPx / 2 : reachPx, candidates);
    if (this.selected || step === null) return;
    const isFull = candidates.length >= POINT_LIMITS[step];
    const key = (isFull && this.nearest(at, Infinity, candidates)) || {
      role: step,
      index: candidates.length,
    };
    const saved = this.edit({ points: this.withPoint(key, at) });
    this.selected = key;
    this.step = step;
    if (!isFull && key.index + 1 === POINT_LIMITS[step]) this.advance();
    await saved;
  }

  describe(at: Pixel): string | null {
    const pen = attempt(() => this.frame?.penAt(at)).value;
    if (!pen) return null;
    const { markUs } = this.envelope;
    const time =
      markUs === null ? `${formatNumber(pen.timeS)} s` : formatTime(addSeconds(markUs, pen.timeS));
    return `${time}    ${formatNumber(pen.deflectionMm)} mm`;
  }

  async moveSelected(to: Pixel): Promise<void> {
    if (this.selected) await this.edit({ points: this.withPoint(this.selected, to) }, this.choice);
  }

  async deleteSelected(): Promise<void> {
    if (!this.selected) return;
    const { role, index } = this.selected;
    const { points } = this.envelope;
    this.selected = null;
    if (this.step !== role) this.wantedStep = 'auto';
    await this.edit({
      points: { ...points, [role]: points[role].filter((_, at) => at !== index) },
    });
  }

  private withPoint({ role, index }: PointKey, pixel: Pixel): HandEnvelope['points'] {
    const list = [...this.envelope.points[role]];
    list[index] = pixel;
    return { ...this.envelope.points, [role]: list };
  }

  private nearest(at: Pixel, reachPx: number, keys: readonly PointKey[]): PointKey | null {
    let [best, leastPx] = [null as PointKey | null, reachPx];
    for (const key of keys) {
      const apartPx = distancePx(at, this.pointAt(key));
      if (apartPx <= leastPx) [best, leastPx] = [key, apartPx];
    }
    return best;
  }
}
