import { formatIso, fromCalendar, toCalendar, US_PER_S, type TimeUs } from '#core/time';
import { formatPowerOfTen, formatSignificant } from './figures';
import type { Axis } from './plot-content';

const DAY_S = 86_400;
const MONTH_S = 30.44 * DAY_S;
const STEPS_S = [
  ...[0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1, 2, 5, 10, 15, 30],
  ...[1, 2, 5, 10, 15, 30, 60, 120, 180, 360, 720].map((minutes) => 60 * minutes),
  ...[1, 2, 4, 7, 14].map((days) => DAY_S * days),
];
const STEPS_MONTHS = [1, 2, 3, 6, 12, 24, 60, 120, 240, 600, 1200];

export type Tick = { value: number; label: string };

/** Round UTC times, each written only as finely as their spacing needs. */
export function timeTicks(fromUs: TimeUs, toUs: TimeUs, mostTicks: number): Tick[] {
  const leastStepS = (toUs - fromUs) / US_PER_S / mostTicks;
  const stepS = STEPS_S.find((step) => step >= leastStepS);
  if (!stepS) return monthTicks(fromUs, toUs, leastStepS / MONTH_S);
  const [start, end] = stepS >= DAY_S ? [0, 10] : [11, stepS >= 60 ? 16 : stepS >= 1 ? 19 : 22];
  const stepUs = Math.round(stepS * US_PER_S);
  const ticks: Tick[] = [];
  for (let value = Math.ceil(fromUs / stepUs) * stepUs; value <= toUs; value += stepUs) {
    const isMidnight = value % (DAY_S * US_PER_S) === 0;
    const written = formatIso(value, 2);
    ticks.push({ value, label: isMidnight ? written.slice(0, 10) : written.slice(start, end) });
  }
  return ticks;
}

function monthTicks(fromUs: TimeUs, toUs: TimeUs, leastMonths: number): Tick[] {
  const step = STEPS_MONTHS.find((months) => months >= leastMonths) ?? 1200;
  const ticks: Tick[] = [];
  for (let months = Math.floor((12 * toCalendar(fromUs).year) / step) * step; ; months += step) {
    const [year, month] = [Math.floor(months / 12), (months % 12) + 1];
    const value = fromCalendar({ year, month, day: 1, hour: 0, minute: 0, second: 0 });
    if (!(value <= toUs)) return ticks;
    if (value >= fromUs) ticks.push({ value, label: formatIso(value).slice(0, step < 12 ? 7 : 4) });
  }
}

/** The labels of one axis are all plain, or all powers of ten. */
export function numberTicks(axis: Axis, from: number, to: number, mostTicks: number): Tick[] {
  const powers = axis.scale === 'log' ? logTicks(from, to, mostTicks) : [];
  const values = powers.length > 0 ? powers : linearTicks(from, to, mostTicks, axis);
  const largest = Math.max(...values.map(Math.abs));
  const isRaised = largest >= 1e6 || (powers[0] ?? largest) < 1e-3;
  return values.map((value) => ({
    value,
    label: isRaised && value !== 0 ? formatPowerOfTen(value, 8) : formatSignificant(value, 8),
  }));
}

/** Powers of ten, with 2 and 5 between them where there is room. Empty if the range holds too few. */
export function logTicks(from: number, to: number, mostTicks: number): number[] {
  const decades = Math.log10(to / from);
  if (!Number.isFinite(decades)) return [];
  const stride = Math.max(1, Math.ceil(decades / mostTicks));
  const factors = 3 * decades <= mostTicks ? [1, 2, 5] : [1];
  const values: number[] = [];
  for (let power = Math.floor(Math.log10(from)); 10 ** power <= to; power += stride) {
    values.push(...factors.map((factor) => Number(`${factor}e${power}`)));
  }
  const inside = values.filter((value) => value >= from && value <= to);
  return inside.length > 1 ? inside : [];
}

/** Multiples of `step`, or else of the finest 1, 2 or 5 times a power of ten that fits. */
export function linearTicks(
  from: number,
  to: number,
  mostTicks: number,
  { step, integer }: Pick<Axis, 'step' | 'integer'> = {},
): number[] {
  const least = Math.max((to - from) / mostTicks, integer ? 1 : 0);
  if (!(least > 0 && least < Infinity)) return [];
  const decade = 10 ** Math.floor(Math.log10(least));
  const spacing = step ?? decade * ([1, 2, 5].find((factor) => factor * decade >= least) ?? 10);
  const first = Math.ceil(from / spacing - 1e-9);
  const length = Math.floor(to / spacing + 1e-9) - first + 1;
  return Array.from({ length }, (_, index) => Number(((first + index) * spacing).toPrecision(12)));
}
