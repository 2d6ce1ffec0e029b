import type { Wave } from '#campaign/travel-time/method/medium';
import { median } from '#core/statistics';
import { addSeconds, type TimeUs } from '#core/time';
import { pairKey, phaseOf } from '../differences';
import { Neighbours } from '../neighbours';
import type { RelocationSettings } from '../settings';
import type { Survey } from '../survey';

export const WAVES = ['P', 'S'] as const;

/** `travelS` counts from the origin that the event starts from. */
export type Onset = Readonly<{ timeUs: TimeUs; travelS: number; isPicked: boolean }>;
export type Onsets = Readonly<{ event: number } & Record<Wave, Onset>>;
export type EventPair = readonly [first: number, second: number];

/** Waveforms need no shared picks, so each event is tried with its nearest neighbours. */
export function nearPairs(
  { points }: Survey,
  { neighbours, maxSeparationKm }: RelocationSettings,
): EventPair[] {
  const tree = new Neighbours(points, [...points.keys()]);
  const pairs = new Map<number, EventPair>();
  for (const event of points.keys())
    for (const other of tree.nearest(event, neighbours, maxSeparationKm))
      pairs.set(pairKey(event, other), [Math.min(event, other), Math.max(event, other)]);
  return [...pairs.values()];
}

/** Each event's picks at a station, or else the model's times with that station's usual residual. */
export function onsetsAt(survey: Survey, station: number): Onsets[] {
  const timed = survey.events.flatMap(({ origin }, event) => {
    const legs = WAVES.flatMap((wave) => survey.legOf(event, phaseOf(station, wave)) ?? []);
    if (legs.length === 0) return [];
    const fan = survey.locator.medium.fan(legs);
    fan.trace(origin);
    const pickedS = WAVES.map((wave) => survey.picks[event].get(phaseOf(station, wave))?.travelS);
    return { event, originUs: origin.timeUs, modelS: fan.timeS, pickedS };
  });
  const usualS = WAVES.map((_, at) => {
    const picked = timed.filter(({ pickedS }) => pickedS[at] !== undefined);
    return median(picked.map(({ modelS, pickedS }) => pickedS[at]! - modelS[at])) || 0;
  });
  return timed.map(({ event, originUs, modelS, pickedS }) => {
    const [P, S] = WAVES.map((_, at): Onset => {
      const travelS = pickedS[at] ?? modelS[at] + usualS[at];
      return {
        timeUs: addSeconds(originUs, travelS),
        travelS,
        isPicked: pickedS[at] !== undefined,
      };
    });
    return { event, P, S };
  });
}
