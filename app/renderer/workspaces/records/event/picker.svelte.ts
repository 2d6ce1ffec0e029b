import {
  byOwnKey,
  correctedBy,
  freeKey,
  isSamePick,
  pickKey,
} from '#campaign/records/method/same-pick';
import type { StoredReading } from '#campaign/stored-reading';
import type { Problem } from '#core/problem';
import type { PickedPhase, Reading } from '#core/reading';
import { addSeconds, roundTime } from '#core/time';
import { call } from '#page/api/client';
import { startJob } from '#page/api/jobs.svelte';
import { words } from '#page/messages/records/event';
import { words as reviewing } from '#page/messages/review';
import { worstFirst } from '#page/reviewing/onsets.svelte';
import { notify, showProblem } from '#page/state/index';
import type { EventReview, EventSensor } from '../types';
import { swingBetween, type Tip } from './sensors';

/** Where a reading is made. */
export type Spot = Tip & Readonly<{ sensor: EventSensor }>;

/** An amplitude is the largest swing this near the pointer, or this soon after a pick. */
const [AMPLITUDE_REACH_S, PHASE_LENGTH_S] = [1, 0.5];

/** What says where a pick was made. Nothing is left of where the one that it corrects was. */
function readOn({ sensor: { kind, strip }, channel }: Spot, old?: Reading): Partial<StoredReading> {
  const { sheet: _, ...others } = old?.extra ?? {};
  const extra = strip ? { ...others, sheet: strip.sheetName } : others;
  return {
    source: kind === 'paper' ? 'paper' : 'digital',
    isPaper: undefined,
    channel: strip ? undefined : channel,
    onSheet: strip && { sheetId: strip.sheetId },
    extra: Object.keys(extra).length > 0 ? extra : undefined,
  };
}

/** One event's picks, as they will be once every edit on its way has been stored. */
export class Picker {
  selectedKey = $state<string | null>(null);
  /** What a click on a trace picks; null selects and drags. */
  tool = $state<PickedPhase | null>(null);
  proposals = $state.raw<readonly Reading[]>([]);
  /** What may have misled the last automatic picks, or was left out of ML. */
  doubts = $state.raw<readonly Problem[]>([]);
  /** By key; null for one that is being removed. Keys follow each other faster than saves return. */
  private unsaved = $state.raw<Readonly<Record<string, Reading | null>>>({});
  private firstTip: Tip | null = null;
  private saving = $state(0);
  private queue: Promise<unknown> = Promise.resolve();

  constructor(
    readonly eventId: string,
    private readonly stored: () => EventReview | undefined,
  ) {}

  private readonly keyed = $derived.by(() => {
    const keyed = byOwnKey(this.stored()?.readings ?? []);
    for (const [key, reading] of Object.entries(this.unsaved)) {
      if (reading) keyed.set(key, reading);
      else keyed.delete(key);
    }
    return keyed;
  });

  get readings(): Reading[] {
    return [...this.keyed.values()];
  }

  /** A station may have two Sp picks, and an imported one two of any phase. */
  keyOf(reading: Reading): string {
    for (const [key, one] of this.keyed) if (one === reading) return key;
    return pickKey(reading);
  }

  get selected(): Reading | undefined {
    return this.find(this.selectedKey);
  }

  find(key: string | null): Reading | undefined {
    return key === null ? undefined : this.keyed.get(key);
  }

  /** In the stored event's list, by which its arrivals name a reading. */
  private readonly storedKeys = $derived.by(() => [
    ...byOwnKey(this.stored()?.readings ?? []).keys(),
  ]);

  private readonly residualsS = $derived.by(
    () =>
      new Map(this.stored()?.arrivals.map((one) => [this.storedKeys[one.reading], one.residualS])),
  );

  keyAt(index: number): string | undefined {
    return this.storedKeys[index];
  }

  residualOf(reading: Reading): number | undefined {
    return this.residualsS.get(this.keyOf(reading));
  }

  /** The keys of the readings in use, the largest residual first. */
  get worstFirst(): string[] {
    const review = this.stored();
    return review ? worstFirst(review).map((index) => this.storedKeys[index]) : [];
  }

  /** Call it whenever the stored event is up to date. */
  catchUp(): void {
    if (this.saving === 0 && Object.keys(this.unsaved).length > 0) this.unsaved = {};
  }

  /** A phase that is picked again keeps its weight and first motion. */
  async place(phase: PickedPhase, spot: Spot, onset?: Reading['onset']): Promise<void> {
    if (phase === 'amplitude' && spot.sensor.strip) return this.placeTip(spot);
    if (phase === 'amplitude') {
      const reading = await this.measure(spot, -AMPLITUDE_REACH_S, AMPLITUDE_REACH_S, 'nm');
      return this.put(reading, correctedBy(this.readings, reading));
    }
    const { sensor, timeUs } = spot;
    const old = correctedBy(this.readings, {
      station: sensor.station,
      phase,
      timeUs,
      weightCode: 0,
    });
    return this.put(
      {
        ...old,
        station: old?.station ?? sensor.station,
        phase,
        timeUs: roundTime(timeUs, sensor.strip ? 2 : 3),
        weightCode: old?.weightCode ?? (phase === 'P' || phase === 'coda' ? 0 : 2),
        onset: onset ?? old?.onset,
        isClockUntrusted: sensor.isClockUntrusted || undefined,
        ...readOn(spot, old),
      },
      old,
    );
  }

  /** An automatic pick that a person changes becomes theirs. */
  async change(patch: Partial<Reading>, reading = this.selected, mergeKey?: string): Promise<void> {
    if (!reading) return;
    const medium = reading.isPaper ? 'paper' : 'digital';
    const source = reading.source === 'automatic' ? medium : reading.source;
    const old = this.readings.includes(reading)
      ? reading
      : correctedBy(this.readings, reading, reading.timeUs);
    await this.put({ ...reading, source, ...patch }, old, mergeKey);
  }

  /** Gives the selected phase its own amplitude, as a ratio of Sp to S needs. */
  async measurePhase(spot: Spot): Promise<void> {
    const reading = this.selected;
    if (!reading) return;
    const { amplitude } = await this.measure(
      { ...spot, timeUs: reading.timeUs },
      0,
      PHASE_LENGTH_S,
      'counts',
    );
    await this.change({ amplitude }, reading);
  }

  async remove(): Promise<void> {
    const pick = this.selected;
    if (!pick) return;
    const key = this.keyOf(pick);
    // Its twin would inherit the key, and with it the selection.
    if (this.readings.some((one) => one !== pick && isSamePick(one, pick))) this.selectedKey = null;
    await this.save({ [key]: null }, () => call('picks.remove', { eventId: this.eventId, pick }));
  }

  async propose(): Promise<void> {
    const found = await startJob(words.picking, 'picks.propose', { eventId: this.eventId });
    if (!found) return;
    this.proposals = found.proposals;
    this.doubts = found.warnings;
    if (found.proposals.length === 0) notify(words.nothingProposed(found.keptCount));
  }

  async accept(picks: readonly Reading[]): Promise<void> {
    if (picks.length === 0) return;
    this.reject(picks);
    await this.save({}, () => call('picks.put', { eventId: this.eventId, picks: [...picks] }));
  }

  reject(picks: readonly Reading[]): void {
    this.proposals = this.proposals.filter((one) => !picks.some((pick) => isSamePick(pick, one)));
  }

  private async placeTip(spot: Spot): Promise<void> {
    const swing = this.firstTip && swingBetween(this.firstTip, spot);
    this.firstTip = swing ? null : spot;
    if (!swing) return notify(reviewing.secondTip);
    const { station } = spot.sensor;
    const reading = {
      station,
      phase: 'amplitude',
      weightCode: 0,
      ...swing,
      ...readOn(spot),
    } as const;
    return this.put(reading, correctedBy(this.readings, reading));
  }

  private measure(
    { sensor, channel, timeUs }: Spot,
    fromS: number,
    toS: number,
    unit: 'nm' | 'counts',
  ) {
    const [fromUs, toUs] = [addSeconds(timeUs, fromS), addSeconds(timeUs, toS)];
    const stretch = { recordIds: sensor.recordIds, fromUs: sensor.fromUs, toUs: sensor.toUs };
    return call('picks.measure', { stretch, channel, fromUs, toUs, unit });
  }

  private put(pick: StoredReading, old?: Reading, mergeKey?: string): Promise<void> {
    const key = old ? this.keyOf(old) : freeKey(this.keyed, pick);
    this.selectedKey = key;
    this.reject([pick]);
    const sheetId = pick.channel === undefined ? pick.onSheet?.sheetId : undefined;
    const input = {
      eventId: this.eventId,
      picks: [pick],
      mergeKey,
      sheetId,
      movedFromUs: old?.timeUs,
    };
    return this.save({ [key]: pick }, () => call('picks.put', input));
  }

  private async save(
    edits: Record<string, Reading | null>,
    send: () => Promise<unknown>,
  ): Promise<void> {
    this.unsaved = { ...this.unsaved, ...edits };
    this.saving++;
    await (this.queue = this.queue.then(send).catch(showProblem));
    this.saving--;
  }
}
