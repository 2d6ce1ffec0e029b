import type { Wave } from '#campaign/travel-time/method/medium';
import type { Reading } from '#core/reading';
import { SpanIndex } from '#core/span-index';
import { foldCode } from '#core/station';
import { addSeconds } from '#core/time';
import { LEAST_RISE } from './onsets';
import type { Quake } from './sheet-fit';
import { picksOf, type ReadSheet, type SheetPick } from './sheet-onsets';

/** Two picks of a station that are closer are one onset. */
const SAME_ONSET_S = 0.4;
/** The least rises for weight codes 0, 1 and 2. */
const WEIGHT_RISES = [1.4, 0.7, 0.35];

const onsetsOf = ({ readings }: Quake): Reading[] =>
  readings.filter(({ phase }) => phase === 'P' || phase === 'S');

/** The sheets' onsets that no earthquake has yet. */
export class FreeOnsets {
  private readonly index: SpanIndex<SheetPick>;
  private readonly taken = new Set<SheetPick>();

  constructor(sheets: readonly ReadSheet[], quakes: readonly Quake[]) {
    const picks = sheets.flatMap((sheet) => picksOf(sheet, LEAST_RISE.foretold));
    this.index = new SpanIndex(picks, ({ timeUs }) => [timeUs, timeUs]);
    for (const quake of quakes) for (const reading of onsetsOf(quake)) this.take(reading);
  }

  within(fromUs: number, toUs: number): SheetPick[] {
    return this.index.overlapping(fromUs, toUs).filter((pick) => !this.taken.has(pick));
  }

  take({ station, timeUs }: Pick<Reading, 'station' | 'timeUs'>): void {
    const [fromUs, toUs] = [-SAME_ONSET_S, SAME_ONSET_S].map((byS) => addSeconds(timeUs, byS));
    for (const pick of this.index.overlapping(fromUs, toUs))
      if (foldCode(pick.station) === foldCode(station)) this.taken.add(pick);
  }
}

export function readingOf(pick: SheetPick, station: string, phase: Wave): Reading {
  const { timeUs, rise, polarity, uncertaintyS } = pick;
  const steps = WEIGHT_RISES.filter((least) => rise < least).length;
  return {
    ...{ station, phase, timeUs, uncertaintyS, source: 'automatic', isPaper: true },
    weightCode: Math.min(3, phase === 'S' ? steps + 1 : steps),
    ...(polarity && phase === 'P' && { polarity }),
  };
}
