import type { EventStatus } from '#core/event';
import { clamp } from '#core/statistics';
import { call } from '../api/client';
import { words } from '../messages/review';
import { notify, selection } from '../state/index';

export type ReviewRow = Readonly<{ id: string; status: EventStatus }>;

/** Walks a list of events and judges them, one or many at a time. Make it while a component initialises. */
export class ReviewLoop {
  /** As the table has them: some may no longer be listed. */
  marked = $state.raw<ReadonlySet<string>>(new Set());
  /** Keys come faster than the list is answered, and must not lead back to what they have judged. */
  private readonly justJudged = new Set<string>();
  private saving = 0;

  constructor(
    /** In the order in which they are listed. */
    private readonly listed: () => readonly ReviewRow[],
    private readonly shownId: () => string | null,
  ) {
    $effect(() => {
      listed();
      if (this.saving === 0) this.justJudged.clear();
    });
    // Another way of choosing an event, such as the map, ends a selection of many.
    $effect(() => {
      if (this.marked.size > 0 && !this.marked.has(shownId() ?? '')) this.marked = new Set();
    });
  }

  get rows(): readonly ReviewRow[] {
    return this.listed();
  }

  get currentId(): string | null {
    return this.shownId();
  }

  /** What an action applies to. */
  readonly chosenIds = $derived.by(() => {
    const many = this.marked.size > 1 ? this.rows.filter(({ id }) => this.marked.has(id)) : [];
    if (many.length > 0) return many.map(({ id }) => id);
    return this.currentId === null ? [] : [this.currentId];
  });

  /** The automatic event that follows those given, going round at the end of the list. */
  nextAfter(ids: readonly string[]): string | undefined {
    const { rows } = this;
    const given = new Set(ids);
    const last = rows.findIndex(({ id }) => id === ids.at(-1));
    const isDue = ({ id, status }: ReviewRow): boolean =>
      status === 'automatic' && !given.has(id) && !this.justJudged.has(id);
    return (rows.find((row, at) => at > last && isDue(row)) ?? rows.find(isDue))?.id;
  }

  step(by: number, isAdded = false): void {
    const { rows, currentId } = this;
    const at = rows.findIndex(({ id }) => id === currentId);
    const id = rows[clamp(at + by, 0, rows.length - 1)]?.id ?? currentId;
    this.marked = new Set(isAdded && id !== null ? [...this.chosenIds, id] : []);
    selection.eventId = id;
  }

  selectAll(): void {
    this.marked = new Set(this.rows.map(({ id }) => id));
    if (!this.marked.has(this.currentId ?? '')) selection.eventId = this.rows[0].id;
  }

  async judge(status: EventStatus): Promise<void> {
    const ids = status === 'confirmed' ? this.toConfirm() : this.chosenIds;
    const isVerdict = status !== 'automatic';
    const nextId = isVerdict ? this.nextAfter(ids) : undefined;
    if (isVerdict) for (const id of ids) this.justJudged.add(id);
    this.marked = new Set();
    if (nextId !== undefined) selection.eventId = nextId;
    this.saving++;
    await call('events.setStatus', { ids, status }).finally(() => this.saving--);
    if (isVerdict && nextId === undefined) notify(words.allReviewed, { kind: 'good' });
  }

  /** Confirming a whole list must not take back the rejections in it, unless it holds nothing else. */
  private toConfirm(): string[] {
    const rejected = new Set(
      this.rows.filter(({ status }) => status === 'rejected').map(({ id }) => id),
    );
    const kept = this.chosenIds.filter((id) => !rejected.has(id));
    return kept.length > 0 ? kept : this.chosenIds;
  }

  async merge(): Promise<void> {
    const { id, droppedCount } = await call('events.merge', { ids: this.chosenIds });
    [this.marked, selection.eventId] = [new Set(), id];
    notify(words.merged(id, droppedCount));
  }
}
