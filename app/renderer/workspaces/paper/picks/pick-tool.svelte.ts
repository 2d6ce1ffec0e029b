import { byOwnKey, correctedBy, freeKey } from '#campaign/records/method/same-pick';
import type { Pixel } from '#core/pixel';
import type { Phase, Reading } from '#core/reading';
import { roundTo } from '#core/statistics';
import { addSeconds, roundTime, secondsBetween, type TimeUs } from '#core/time';
import { call } from '#page/api/client';
import { notify, Turns } from '#page/state/index';
import type { SheetPoint } from '#studies/paper/method/sheet/sheet-map';
import type { Desk } from '../desk.svelte';
import { picking } from '../messages/digitize';
import { quakeOfPick } from '../quakes';
import type { Drag, SheetTool } from '../viewer/tool';

/** How far a pick is drawn on each side of its line. */
export const PICK_REACH_MM = 4;
/** Two tips further apart than this are not one swing. */
const LONGEST_HALF_PERIOD_S = 30;

export type SheetPick = Readonly<{ key: string; eventId: string; reading: Reading }>;

/** Reads phases at the pointer. They are ordinary picks, and relocate their event. */
export class PickTool implements SheetTool {
  readonly isPlacing = true;
  readonly focus = null;
  selectedKey = $state<string | null>(null);
  /** What a click picks; with null, it selects. */
  phase = $state<Phase | null>(null);
  /** The first of the two tips of an amplitude. */
  firstTip = $state.raw<SheetPoint | null>(null);
  /** A change that the store has yet to give back, so that the next key builds on it. */
  private pending = $state.raw<SheetPick | null>(null);
  private readonly turns = new Turns();

  readonly picks = $derived.by((): SheetPick[] => {
    const stored = this.desk.quakes.flatMap(({ event }) =>
      [...byOwnKey(event?.readings ?? [])].map(([key, reading]) => ({
        key: `${event!.eventId}/${key}`,
        eventId: event!.eventId,
        reading,
      })),
    );
    const { pending } = this;
    return pending ? [...stored.filter(({ key }) => key !== pending.key), pending] : stored;
  });

  constructor(readonly desk: Desk) {}

  get selected(): SheetPick | undefined {
    return this.picks.find(({ key }) => key === this.selectedKey);
  }

  grab(at: Pixel, reachPx: number): Drag | null {
    const pick = this.nearest(at, reachPx);
    const { map } = this.desk;
    if (!pick || !map) return null;
    const { along } = map.layout;
    return {
      move: (by) => {
        const laterS = (by.x * along.x + by.y * along.y) / map.pixelsPerS;
        const timeUs = roundTime(addSeconds(pick.reading.timeUs, laterS), 2);
        [this.selectedKey, this.pending] = [
          pick.key,
          { ...pick, reading: { ...pick.reading, timeUs } },
        ];
      },
      drop: () =>
        this.change({ timeUs: this.selected!.reading.timeUs }, undefined, pick.reading.timeUs),
    };
  }

  async click(at: Pixel, reachPx: number): Promise<void> {
    if (this.phase) return this.place(this.phase, undefined, at);
    const pick = this.nearest(at, reachPx);
    this.selectedKey = pick?.key ?? null;
    if (pick) this.desk.attendEvent(pick.eventId);
    else this.desk.attend(this.desk.penAt(at)?.timeUs ?? null);
  }

  describe(at: Pixel): string | null {
    return this.desk.describe(this.desk.penAt(at));
  }

  async place(
    phase: Phase,
    onset?: Reading['onset'],
    at = this.desk.viewport.pointed,
  ): Promise<void> {
    const { desk } = this;
    const { station } = desk.sheet;
    const pen = at && desk.penAt(at);
    if (station === null || !pen)
      return notify(station === null ? picking.needsStation : picking.pointFirst);
    const measured = phase === 'amplitude' ? this.amplitudeTo(pen) : { timeUs: pen.timeUs };
    if (!measured) return;
    const timeUs = roundTime(measured.timeUs, 2);
    // In turn, so that an S pressed at once after P finds the event that P has made.
    await this.turns.take(async () => {
      const eventId = this.eventOf(phase, timeUs);
      const own = this.picks.filter((one) => one.eventId === eventId);
      const held = own.map(({ reading }) => reading);
      const replaced = correctedBy(held, { station, phase, timeUs, weightCode: 0 });
      const old = replaced?.channel ? undefined : replaced;
      const { weightCode = 0, polarity } = old ?? {};
      const reading = this.stamped({
        station,
        phase,
        weightCode,
        polarity,
        onset: onset ?? old?.onset,
        ...measured,
        timeUs,
      });
      const saved = await call('picks.put', { eventId, picks: [reading], sheetId: desk.sheet.id });
      this.selectedKey =
        own.find((one) => one.reading === replaced)?.key ??
        `${saved.eventId}/${freeKey(byOwnKey(held), reading)}`;
      const placed = { key: this.selectedKey, eventId: saved.eventId, reading };
      this.pending = placed;
      await desk.eventsSettled();
      desk.attendEvent(saved.eventId);
      if (this.pending === placed) this.pending = null;
    });
  }

  async change(patch: Partial<Reading>, gesture?: string, fromUs?: TimeUs): Promise<void> {
    const { selected } = this;
    if (!selected) return;
    const changed = { ...selected.reading, ...patch };
    const pick = {
      ...selected,
      reading: patch.timeUs === undefined ? changed : this.stamped(changed),
    };
    this.pending = pick;
    await this.turns.take(async () => {
      try {
        await call('picks.put', {
          eventId: pick.eventId,
          picks: [pick.reading],
          sheetId: patch.timeUs === undefined ? undefined : this.desk.sheet.id,
          movedFromUs: fromUs ?? selected.reading.timeUs,
          mergeKey: gesture && `${gesture}/${pick.key}`,
        });
        await this.desk.eventsSettled();
      } finally {
        if (this.pending === pick) this.pending = null;
      }
    });
  }

  /** By pixels of the scan, and never by less than the hundredth of a second that a pick keeps. */
  nudge(steps: number): Promise<void> {
    const stepS = Math.max(0.01, roundTo(1 / this.desk.map!.pixelsPerS, 2));
    return this.change(
      { timeUs: addSeconds(this.selected!.reading.timeUs, steps * stepS) },
      'nudge',
    );
  }

  async remove(): Promise<void> {
    const { eventId, reading } = this.selected!;
    this.selectedKey = null;
    await this.turns.take(() => call('picks.remove', { eventId, pick: reading }));
  }

  private stamped(reading: Reading): Reading {
    return {
      ...reading,
      source: 'paper',
      extra: { ...reading.extra, sheet: this.desk.sheet.name },
    };
  }

  private eventOf(phase: Phase, timeUs: TimeUs): string | null {
    return quakeOfPick(this.desk.quakes, this.desk.focus, phase, timeUs)?.event?.eventId ?? null;
  }

  /** Null after the first tip. */
  private amplitudeTo(pen: SheetPoint): Pick<Reading, 'timeUs' | 'amplitude'> | null {
    const { firstTip } = this;
    const halfPeriodS = firstTip ? Math.abs(secondsBetween(firstTip.timeUs, pen.timeUs)) : Infinity;
    const value = roundTo(Math.abs(pen.deflectionMm - (firstTip?.deflectionMm ?? 0)), 2);
    this.firstTip = halfPeriodS > LONGEST_HALF_PERIOD_S || value === 0 ? pen : null;
    if (this.firstTip || !firstTip) return null;
    const periodS = roundTo(2 * halfPeriodS, 2) || undefined;
    return {
      timeUs: Math.min(firstTip.timeUs, pen.timeUs),
      amplitude: { value, unit: 'mm', periodS },
    };
  }

  private nearest(at: Pixel, reachPx: number): SheetPick | undefined {
    const { map } = this.desk;
    const missPx = ({ reading: { timeUs } }: SheetPick): number => {
      const pen = map?.penNear(at, timeUs);
      const isAlongside = pen && Math.abs(pen.deflectionMm) <= PICK_REACH_MM;
      return isAlongside
        ? Math.abs(secondsBetween(pen.timeUs, timeUs)) * map!.pixelsPerS
        : Infinity;
    };
    return this.picks
      .filter((pick) => missPx(pick) <= reachPx / 2)
      .sort((one, other) => missPx(one) - missPx(other))[0];
  }
}
