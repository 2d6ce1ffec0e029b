import { EARTH_RADIUS_KM, RAD_PER_DEG } from '#core/geodesy';
import { InputError } from '#core/problem';
import { addSeconds, type TimeUs } from '#core/time';
import { checkedTime, decimalOf, isWithin, type Limits } from '../bulletin/fields';
import { problems } from '../bulletin/messages';
import { words, type Element } from '../text/xml-reader';

export const KM_PER_DEG = EARTH_RADIUS_KM * RAD_PER_DEG;
export const M_PER_KM = 1000;
export const NM_PER_M = 1e9;

const DATE_TIME =
  /^(\d{4})-(\d\d)-(\d\d)[T ](\d\d):(\d\d):(\d\d(?:\.\d*)?)(?:Z|([+-])(\d\d):?(\d\d))?$/i;

/** Takes off the last digits, which a change of unit has made noise. */
export function tidy(value: number): number {
  return Number(value.toPrecision(14));
}

/** Null if it is absent. A value that is there must be sound. */
export function requiredNumber(element: Element, limits: Limits, ...path: string[]): number | null {
  const written = words(element, ...path);
  if (written === '') return null;
  const value = decimalOf(written);
  if (!isWithin(value, limits)) throw new InputError(problems.badValue(path[0], written));
  return value;
}

/** For what only describes a value. Agencies write NaN, −1 and worse there for "unknown". */
export function optionalNumber(element: Element, limits: Limits, ...path: string[]): number | null {
  const value = decimalOf(words(element, ...path));
  return isWithin(value, limits) ? value : null;
}

export function timeOf(element: Element, ...path: string[]): TimeUs | null {
  const written = words(element, ...path);
  if (written === '') return null;
  const match = DATE_TIME.exec(written);
  const [year, month, day, hour, minute, second] = (match ?? []).slice(1, 7).map(Number);
  const timeUs = match && checkedTime({ year, month, day, hour, minute, second });
  if (!match || timeUs === null) throw new InputError(problems.badValue('time', written));
  const zoneS = (Number(match[8] ?? 0) * 60 + Number(match[9] ?? 0)) * 60;
  return addSeconds(timeUs, match[7] === '-' ? zoneS : -zoneS);
}
