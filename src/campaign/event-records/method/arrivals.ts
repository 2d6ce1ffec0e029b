import { InputError } from '#core/problem';
import type { Reading } from '#core/reading';
import { median } from '#core/statistics';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import { problems } from './messages';

/** P and S at one station. A time that was not picked is predicted. */
export type Arrivals = Readonly<{
  originUs: TimeUs;
  pUs: TimeUs;
  sUs: TimeUs;
  isPPicked: boolean;
  isSPicked: boolean;
}>;

export type Picks = Readonly<{ p?: Reading; s?: Reading }>;

/** How fast one event's waves reached the stations where they were picked. */
export type Pace = Readonly<{ vpVs: number; sSlownessSPerKm: number }>;

const USUAL_PACE: Pace = { vpVs: 1.73, sSlownessSPerKm: 1 / 3.5 };
/** A pair of picks outside this range of Vp/Vs holds a blunder. */
const [LEAST_VP_VS, MOST_VP_VS] = [1.4, 2.6];

/** The best P and S among one station's readings. Weight 4 still places a window. */
export function bestPicks(readings: readonly Reading[]): Picks {
  const ranked = readings
    .filter(({ isExcluded }) => !isExcluded)
    .sort((one, other) => one.weightCode - other.weightCode || one.timeUs - other.timeUs);
  return {
    p: ranked.find(({ phase }) => phase === 'P'),
    s: ranked.find(({ phase }) => phase === 'S'),
  };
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
  { p, s }: Picks,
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
  return { originUs, pUs, sUs, isPPicked: p !== undefined, isSPicked: s !== undefined };
}
