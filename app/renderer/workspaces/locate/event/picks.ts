import type { Arrival } from '#campaign/location/method/location';
import { inPeriods } from '#campaign/network/method/periods';
import type { Reading } from '#core/reading';
import type { EventReview } from '../types';

/** A P or S reading, with its arrival unless it could not be used. */
export type ReviewedPick = Reading & Readonly<{ index: number; arrival?: Arrival }>;

/** What the table and the plots share: the readings, and which of them is chosen. */
export type PickProps = {
  picks: readonly ReviewedPick[];
  chosen: number | null;
  onchoose: (index: number) => unknown;
};

export function picksOf({ readings, periods, arrivals }: EventReview): ReviewedPick[] {
  const byReading = new Map(arrivals.map((arrival) => [arrival.reading, arrival]));
  return inPeriods(readings, periods)
    .map((reading, index) => ({ ...reading, index, arrival: byReading.get(index) }))
    .filter(({ phase }) => phase === 'P' || phase === 'S');
}
