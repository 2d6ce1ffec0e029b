import { closeness, deviationS, WAVES } from '#campaign/association/method/tolerance';
import type { Locator } from '#campaign/location/method/locator';
import type { Origin } from '#core/origin';
import type { Reading } from '#core/reading';
import { SpanIndex } from '#core/span-index';
import type { TimeSpan } from '#core/spans';
import { sum } from '#core/statistics';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import { LOUD_RISE, picksOf, spanOf, type ReadSheet, type SheetPick } from './sheet-onsets';

/** The chance that an arrival shows on a sheet. It is low, so that a deaf station is not held wrong. */
const SHOWN = 0.4;
/** What the paper and the ground under a station add to an arrival's scatter. */
const LOOSENESS_S = 0.15;
/** How often onsets come by chance is counted over this long each way: for any, and for a second in one burst. */
const [ANY_S, BURST_S] = [900, 15];
/** An event with better odds than this has been met. */
const MET_ODDS = 1.5;

export type Quake = Readonly<{ origin: Origin; readings: readonly Reading[] }>;

export type Fit = Readonly<{
  /** The log of the odds that the sheet's onsets are these earthquakes' arrivals, and not chance. */
  odds: number;
  quakeCount: number;
  /** The earthquakes during which the pen swung widely, and those of them that it timed rightly. */
  feltCount: number;
  metCount: number;
}>;

/** The network's earthquakes, and when they reach each station. */
export class Witnesses {
  private readonly byTime: SpanIndex<Origin>;
  private readonly arrivals = new Map<Origin, Map<string, TimeUs[]>>();

  constructor(
    private readonly locator: Locator,
    origins: readonly Origin[],
  ) {
    this.byTime = new SpanIndex(origins, ({ timeUs }) => [timeUs, timeUs]);
  }

  within({ fromUs, toUs }: TimeSpan): Origin[] {
    return this.byTime.overlapping(fromUs, toUs);
  }

  /** P and S; none for a station that was not in place. */
  arrivalsUs(origin: Origin, station: string): TimeUs[] {
    const known = this.arrivals.get(origin) ?? new Map<string, TimeUs[]>();
    this.arrivals.set(origin, known);
    if (!known.has(station))
      known.set(
        station,
        WAVES.flatMap((wave) => this.locator.predictUs(origin, station, wave) ?? []),
      );
    return known.get(station)!;
  }
}

/** How well one sheet's onsets fit the earthquakes, if it were later or of another station. */
export class SheetFit {
  readonly loudUs: TimeUs[];
  private readonly picks: SpanIndex<SheetPick>;
  private readonly span: TimeSpan;

  constructor(
    sheet: ReadSheet,
    private readonly witnesses: Witnesses,
  ) {
    this.picks = new SpanIndex(picksOf(sheet), ({ timeUs }) => [timeUs, timeUs]);
    this.loudUs = picksOf(sheet, LOUD_RISE).map(({ timeUs }) => timeUs);
    this.span = spanOf(sheet);
  }

  at(station: string, byUs = 0): Fit {
    const { fromUs, toUs } = this.span;
    const each = this.witnesses
      .within({ fromUs: fromUs + byUs, toUs: toUs + byUs })
      .flatMap((origin) => {
        const arrivalsUs = this.witnesses.arrivalsUs(origin, station).map((us) => us - byUs);
        return arrivalsUs.length === 2 ? this.weigh(origin.timeUs - byUs, arrivalsUs) : [];
      });
    const felt = each.filter(({ isFelt }) => isFelt);
    return {
      odds: sum(each.map(({ odds }) => odds)),
      quakeCount: each.length,
      feltCount: felt.length,
      metCount: felt.filter(({ odds }) => odds > MET_ODDS).length,
    };
  }

  private weigh(originUs: TimeUs, arrivalsUs: TimeUs[]): { odds: number; isFelt: boolean } {
    const around = (timeUs: TimeUs, reachS: number): SheetPick[] =>
      this.picks.overlapping(addSeconds(timeUs, -reachS), addSeconds(timeUs, reachS));
    const densities = WAVES.map((wave, at) => {
      const dueUs = arrivalsUs[at];
      const spreadS = Math.hypot(deviationS(wave, secondsBetween(originUs, dueUs)), LOOSENESS_S);
      const each = around(dueUs, 4 * spreadS).map(({ timeUs }) =>
        closeness((secondsBetween(dueUs, timeUs) / spreadS) ** 2),
      );
      return (0.37 * Math.max(0, ...each)) / spreadS;
    }).sort((one, other) => other - one);
    const odds = [ANY_S, BURST_S].map((reachS, at) => {
      if (densities[at] === 0) return Math.log(1 - SHOWN);
      const byChance = Math.max(2, around(arrivalsUs[0], reachS).length) / (2 * reachS);
      return Math.log(1 - SHOWN + (SHOWN * densities[at]) / byChance);
    });
    const during = this.picks.overlapping(originUs, addSeconds(arrivalsUs[1], 3));
    return { odds: sum(odds), isFelt: during.some(({ rise }) => rise >= LOUD_RISE) };
  }
}
