import Play from '@lucide/svelte/icons/play';
import type { EventRecord } from '#campaign/event-records/method/plan';
import type { OpenedRecord, RecordRow } from '#campaign/event-records/results';
import { eventNamed } from '#core/terms';
import type { Text } from '#core/text';
import type { Note } from '#figures/artwork';
import { jobs, startJob } from '../api/jobs.svelte';
import { measuring as words } from '../messages/measuring';
import { figureState, selection, useActions } from '../state/index';

type MeasureCommand = 'coda.measure' | 'source.measure' | 'splitting.measure';

type Options<Summary> = Readonly<{
  /** Where the selection leaves a choice, a record with such a result is shown. */
  isTelling?(summary: Summary): boolean;
  /** Names what Measure would still refresh if every record were current. */
  alsoDue?(): Text | null;
}>;

export function keyOf({ eventId, sensor }: { eventId: string; sensor: string }): string {
  return `${eventId} ${sensor}`;
}

/** What a workspace that measures records has in common: its list, the chosen record, the batch. */
export class RecordDesk<Summary> {
  private sensor = $state<string | null>(null);
  readonly rows: readonly RecordRow<Summary>[];
  /** The window's one selection, as nearly as the list can meet it. */
  readonly row: RecordRow<Summary> | undefined;
  /** What Measure would do, or null if nothing is due. */
  readonly due: Text | null;
  readonly isMeasuring: boolean;

  /** Which event and sensor a saved figure of the chosen record shows. */
  get notes(): Note[] {
    return this.row ? [eventNamed(this.row.eventId), this.row.sensor] : [];
  }

  /** Make it while a component initialises: it adds that component's keys. */
  constructor(
    title: Text,
    private readonly command: MeasureCommand,
    rows: () => readonly RecordRow<Summary>[] | undefined,
    { isTelling = () => true, alsoDue = () => null }: Options<Summary> = {},
  ) {
    figureState(
      'record.sensor',
      () => this.sensor,
      (sensor) => (this.sensor = sensor),
    );
    this.rows = $derived(rows() ?? []);
    this.row = $derived.by(() => {
      const ofEvent = this.rows.filter(({ eventId }) => eventId === selection.eventId);
      const atStation = ofEvent.filter(({ station }) => station === selection.stationCode);
      const open = ofEvent.length > 0 ? ofEvent : this.rows;
      return (
        atStation.find(({ sensor }) => sensor === this.sensor) ??
        atStation[0] ??
        open.find(({ summary }) => summary && isTelling(summary)) ??
        open[0]
      );
    });
    const dueCount = $derived(
      new Set(this.rows.filter(({ state }) => state !== 'current').map(({ eventId }) => eventId))
        .size,
    );
    this.due = $derived(dueCount > 0 ? words.measureCount(dueCount) : alsoDue());
    this.isMeasuring = $derived(jobs.some(({ name }) => name === command));
    useActions(title, [
      {
        label: words.measure,
        icon: Play,
        keys: 'M',
        run: () => this.measure(),
        enabled: () => this.due !== null && !this.isMeasuring,
      },
      { label: words.nextRecord, keys: 'J', run: () => this.step(1) },
      { label: words.previousRecord, keys: 'K', run: () => this.step(-1) },
    ]);
  }

  get key(): { eventId: string; sensor: string } | null {
    return this.row ? { eventId: this.row.eventId, sensor: this.row.sensor } : null;
  }

  choose({
    eventId,
    station,
    sensor,
  }: {
    eventId: string;
    station: string;
    sensor?: string;
  }): void {
    [selection.eventId, selection.stationCode, this.sensor] = [eventId, station, sensor ?? null];
  }

  step(by: number): void {
    const next = this.row && this.rows[this.rows.indexOf(this.row) + by];
    if (next) this.choose(next);
  }

  measure(): Promise<unknown> {
    return startJob(words.measuring, this.command, {});
  }

  /** The answer for the chosen record, and not one that is left from the record before. */
  own<Opened extends OpenedRecord>(opened: Opened | undefined): Opened | undefined {
    return opened?.event === this.row?.eventId && opened?.sensor === this.row?.sensor
      ? opened
      : undefined;
  }
}

export function eventRecordOf(opened: OpenedRecord): EventRecord {
  return {
    ...opened,
    traces: opened.traces.map((trace) => ({ ...trace, samples: Float64Array.from(trace.samples) })),
  };
}
