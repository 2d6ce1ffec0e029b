import { Draft } from '#page/state/index';
import type { CommandResult } from '#commands/index';
import { attempt, type Problem } from '#core/problem';
import { clamp } from '#core/statistics';
import { secondsBetween } from '#core/time';
import { call } from '#page/api/client';
import { eventRecordOf } from '#page/measuring/record-desk.svelte';
import { motionOf } from '#studies/anisotropy/method/measure';
import { endS, REACH_S, type Motion, type Window } from '#studies/anisotropy/method/motion';
import { checkRecord, type RecordChecks } from '#studies/anisotropy/method/record-checks';
import { NO_REVIEW, reviewedSettings, type Review } from '#studies/anisotropy/method/selection';
import type { SplitSettings } from '#studies/anisotropy/method/settings';
import { measureSplitting, type Splitting, type Workings } from '#studies/anisotropy/method/split';

type Opened = CommandResult<'splitting.record'>;

/** All that the views of one record draw from. */
export type Analysis = Readonly<{
  record: Opened;
  motion: Motion;
  result: Splitting;
  workings: Workings;
  checks: RecordChecks;
}>;

const LEAST_SAMPLES = 8;

/** The chosen record, measured on the page, and the analyst's changes to it. */
export class SplitEditor {
  readonly record: Opened | undefined;
  readonly review: Review;
  readonly analysis: Analysis | undefined;
  readonly notes: Problem[];
  /** Why the record cannot be measured. */
  readonly problem: Problem | undefined;
  private readonly draft: Draft<Opened | undefined>;

  constructor(
    opened: () => Opened | undefined,
    settings: () => SplitSettings,
    isStale: () => boolean,
  ) {
    this.record = $derived(opened());
    this.draft = new Draft(opened, { key: () => `${opened()?.event} ${opened()?.sensor}` });
    this.review = $derived.by(() => {
      if (this.draft.isAhead) return this.draft.value!.review ?? NO_REVIEW;
      const stored = this.record?.review ?? NO_REVIEW;
      // The page measures afresh, so a stale record's verdict was given on something else.
      return isStale() ? { ...stored, verdict: null } : stored;
    });
    const loaded = $derived.by(() => {
      const { record } = this;
      return record && attempt(() => motionOf(eventRecordOf(record), record.northDeg));
    });
    // As text, so that a reading by eye or a verdict does not measure again.
    const used = $derived(JSON.stringify(reviewedSettings(settings(), this.review)));
    const measured = $derived.by(() => {
      const motion = loaded?.value?.motion;
      return motion && attempt(() => ({ motion, ...measureSplitting(motion, JSON.parse(used)) }));
    });
    this.analysis = $derived.by(() => {
      const { record } = this;
      if (!record || !measured?.value) return undefined;
      const { workings, result } = measured.value;
      const pS = secondsBetween(record.arrivals.sUs, record.arrivals.pUs);
      return {
        ...measured.value,
        record,
        checks: checkRecord(workings.filtered, pS, result.periodS),
      };
    });
    this.notes = $derived(loaded?.value?.notes ?? []);
    this.problem = $derived(loaded?.problem ?? measured?.problem);
  }

  /** Shows a change at once, without storing it. A verdict lapses with its window or band. */
  preview(change: Partial<Review>): void {
    if (!this.record) return;
    const review = { ...this.review, ...change };
    const [before, after] = [this.review, review].map(({ window, band }) =>
      JSON.stringify([window, band]),
    );
    this.draft.preview({
      ...this.record,
      review: before === after ? review : { ...review, verdict: null },
    });
  }

  /** How far the record and the other edge let one edge of the window go. */
  reachOf(edge: keyof Window, { motion, result }: Analysis): [earliestS: number, latestS: number] {
    const { fromS, toS } = result.window;
    const leastS = LEAST_SAMPLES / motion.samplingRateHz;
    return edge === 'fromS'
      ? [Math.max(motion.startS, -REACH_S), toS - leastS]
      : [fromS + leastS, endS(motion) - result.maxDelayS - leastS];
  }

  moveEdge(edge: keyof Window, timeS: number): void {
    if (!this.analysis) return;
    const { fromS, toS } = this.analysis.result.window;
    const movedS = clamp(timeS, ...this.reachOf(edge, this.analysis));
    this.preview({ window: { fromS, toS, [edge]: movedS } });
  }

  async store(change: Partial<Review> = {}): Promise<void> {
    if (!this.record) return;
    const { event: eventId, sensor } = this.record;
    this.preview(change);
    const { review } = this;
    await this.draft.save(this.draft.value, () =>
      call('splitting.review', { eventId, sensor, review }),
    );
  }
}
