import type { EnvelopeRow } from '#campaign/coda-decay/method/envelope';
import { satoKernel } from '#campaign/coda-decay/method/models';
import type { Random } from '#core/random';
import { extent } from '#core/statistics';
import { addSeconds, secondsBetween, toCalendar, type TimeUs } from '#core/time';

export const DRUM_RATE_HZ = 100;
/** Seconds that an arrival takes to build up. */
const RISE_S = 0.06;

/** A made-up earthquake as one station draws it. */
export type DrumEvent = Readonly<{
  originUs: TimeUs;
  pUs: TimeUs;
  sUs: TimeUs;
  /** The largest deflection, just after S. */
  amplitudeMm: number;
  frequencyHz: number;
  qOverF: number;
}>;

/** Made-up deflection of the pen at `DRUM_RATE_HZ`, without the time marks. */
export function drumDeflectionMm(
  record: Readonly<{ startUs: TimeUs; durationS: number; noiseMm: number }>,
  events: readonly DrumEvent[],
  random: Random,
): Float32Array {
  const samples = new Float32Array(Math.ceil(record.durationS * DRUM_RATE_HZ) + 1);
  addBackground(samples, record.noiseMm, random);
  for (const event of events) addEvent(samples, record.startUs, event, random);
  return samples;
}

/** The pen steps aside for 1 s on the minute and 2 s on the hour. */
export function timeMarks(
  startUs: TimeUs,
  durationS: number,
): { timeUs: TimeUs; lengthS: number }[] {
  const minuteUs = addSeconds(0, 60);
  const marks = [];
  const endUs = addSeconds(startUs, durationS);
  for (let timeUs = Math.ceil(startUs / minuteUs) * minuteUs; timeUs < endUs; timeUs += minuteUs) {
    const lengthS = toCalendar(timeUs).minute === 0 ? 2 : 1;
    marks.push({ timeUs, lengthS });
  }
  return marks;
}

/** The extremes within the step centred on each of `count` times, from one step after `fromUs`. */
export function extremesOfRecord(
  record: Readonly<{ startUs: TimeUs; deflectionMm: Float32Array }>,
  { fromUs, count, stepS }: Readonly<{ fromUs: TimeUs; count: number; stepS: number }>,
): EnvelopeRow[] {
  return Array.from({ length: count }, (_, index) => {
    const timeUs = addSeconds(fromUs, (index + 1) * stepS);
    const centre = secondsBetween(record.startUs, timeUs) * DRUM_RATE_HZ;
    const [first, last] = [-1, 1].map((side) =>
      Math.round(centre + (side * stepS * DRUM_RATE_HZ) / 2),
    );
    const [lowerMm, upperMm] = extent(record.deflectionMm.subarray(first, last + 1));
    return { timeUs, upperMm, lowerMm };
  });
}

/** Random kicks to a damped oscillator near 1 Hz, as wind and surf give a short-period sensor. */
function addBackground(samples: Float32Array, rmsMm: number, random: Random): void {
  const radius = 0.97;
  const [first, second] = [2 * radius * Math.cos((2 * Math.PI) / DRUM_RATE_HZ), -(radius ** 2)];
  // The variance of an AR(2) process with unit kicks.
  const variance = (1 - second) / ((1 + second) * ((1 - second) ** 2 - first ** 2));
  const kick = rmsMm * Math.sqrt(3 / variance);
  let [last, beforeLast] = [0, 0];
  for (let index = 0; index < samples.length; index++) {
    const next = first * last + second * beforeLast + random.uniform(-kick, kick);
    beforeLast = last;
    samples[index] = last = next;
  }
}

/** Swings of uneven size and period under Sato's envelope, A² ∝ K(t/ts) exp(−2π t f/Q). */
function addEvent(samples: Float32Array, startUs: TimeUs, event: DrumEvent, random: Random): void {
  const { amplitudeMm, frequencyHz, qOverF } = event;
  const originS = secondsBetween(startUs, event.originUs);
  const [pS, sS] = [event.pUs, event.sUs].map((us) => secondsBetween(event.originUs, us));
  const coda = (lapseS: number): number =>
    Math.sqrt(satoKernel(lapseS / sS)) * Math.exp((-Math.PI * lapseS) / qOverF);
  const peakS = sS + 0.4;
  const envelopeMm = (lapseS: number): number => {
    const rise = (fromS: number): number => 1 - Math.exp((fromS - lapseS) / RISE_S);
    const pMm = amplitudeMm * rise(pS) * (0.12 + 0.25 * Math.exp(pS - lapseS));
    if (lapseS <= sS) return pMm;
    const sMm = (amplitudeMm * coda(Math.max(lapseS, peakS))) / coda(peakS);
    return pMm + (sMm - pMm) * rise(sS);
  };

  let [phase, size, swingHz] = [0, 1, frequencyHz];
  for (let index = Math.ceil((originS + pS) * DRUM_RATE_HZ); index < samples.length; index++) {
    const lapseS = index / DRUM_RATE_HZ - originS;
    const reachMm = envelopeMm(lapseS);
    if (lapseS > peakS && reachMm < 0.005) break;
    if (index >= 0) samples[index] += reachMm * size * Math.sin(Math.PI * phase);
    const next = phase + (2 * swingHz) / DRUM_RATE_HZ;
    if (Math.floor(next) > Math.floor(phase)) {
      size = 0.4 * size + 0.6 * random.uniform(0.45, 1.15);
      swingHz = frequencyHz * random.uniform(0.75, 1.3);
    }
    phase = next;
  }
}
