import { InputError } from '#core/problem';
import type { Reading } from '#core/reading';
import { median } from '#core/statistics';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import { bestOf, isInUse, isSameOnset } from '../../location/method/sifting';
import type { Wave } from '../../travel-time/method/medium';
import { problems } from './messages';

/** P and S at one station. A time that was not picked is predicted. */
export type Arrivals = Readonly<{
  originUs: TimeUs;
  pUs: TimeUs;
  sUs: TimeUs;
  isPPicked: boolean;
  isSPicked: boolean;
  /** The phases that were read more than once, at different times. Absent if none was. */
  disputed?: Wave[];
}>;

export type Picks = Readonly<{ p?: Reading; s?: Reading; disputed?: Wave[] }>;

/** How fast one event's waves reached the stations where they were picked. */
export type Pace = Readonly<{ vpVs: number; sSlownessSPerKm: number }>;

const WAVES = ['P', 'S'] as const;
const USUAL_PACE: Pace = { vpVs: 1.73, sSlownessSPerKm: 1 / 3.5 };
/** A pair of picks outside this range of Vp/Vs holds a blunder. */
const [LEAST_VP_VS, MOST_VP_VS] = [1.4, 2.6];

/** The best P and S among one station's readings. Weight 4 still places a window. */
export function bestPicks(readings: readonly Reading[]): Picks {
  const [p, s] = WAVES.map((wave) => bestOf(readings.filter(({ phase }) => phase === wave)));
  const disputed = WAVES.filter((wave) => {
    const best = wave === 'P' ? p : s;
    const isRival = (one: Reading): boolean =>
      one.phase === wave && !one.isExcluded && !isSameOnset(one, best!);
    // Weight 4 sets a reading aside, unless there is no better.
    return best && readings.some((one) => isRival(one) && isInUse(one) === isInUse(best));
  });
  return { p, s, ...(disputed.length > 0 && { disputed }) };
}

export function paceOf(
  originUs: TimeUs,
  stations: readonly (Picks & { hypocentralKm: number | null })[],
): Pace {
  const travelS = (pick?: Reading): number =>
    pick && !pick.isClockUntrusted ? secondsBetween(originUs, pick.timeUs) : NaN;
  const ratios = stations
    .map(({ p, s }) => travelS(s) / travelS(p))
    .filter((ratio) => ratio > LEAST_VP_VS && ratio < MOST_VP_VS);
  const vpVs = ratios.length > 0 ? median(ratios) : USUAL_PACE.vpVs;
  const slownesses = stations
    .map(({ p, s, hypocentralKm }) => (travelS(s) || vpVs * travelS(p)) / (hypocentralKm || NaN))
    .filter((slowness) => slowness > 0);
  return {
    vpVs,
    sSlownessSPerKm: slownesses.length > 0 ? median(slownesses) : USUAL_PACE.sSlownessSPerKm,
  };
}

/** A missing pick follows from the other by Vp/Vs; with neither, both follow from the distance. */
export function arrivalsOf(
  eventOriginUs: TimeUs,
  { p, s, disputed }: Picks,
  hypocentralKm: number | null,
  { vpVs, sSlownessSPerKm }: Pace,
): Arrivals {
  // On a clock that is off, only S − P tells when the event began.
  const originUs =
    p && s && (p.isClockUntrusted || s.isClockUntrusted)
      ? addSeconds(p.timeUs, -secondsBetween(p.timeUs, s.timeUs) / (vpVs - 1))
      : eventOriginUs;
  let sTravelS: number;
  if (s) sTravelS = secondsBetween(originUs, s.timeUs);
  else if (p) sTravelS = vpVs * secondsBetween(originUs, p.timeUs);
  else if (hypocentralKm !== null) sTravelS = hypocentralKm * sSlownessSPerKm;
  else throw new InputError(problems.noPicks);
  const sUs = addSeconds(originUs, sTravelS);
  const pUs = p?.timeUs ?? addSeconds(originUs, sTravelS / vpVs);
  if (!(sTravelS > 0 && pUs < sUs)) throw new InputError(problems.picksOutOfOrder);
  return {
    originUs,
    pUs,
    sUs,
    isPPicked: p !== undefined,
    isSPicked: s !== undefined,
    ...(disputed && { disputed }),
  };
}
