import { z } from 'zod';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import { codesOf, type Trace } from '#core/trace';
import { applyMends } from '../mends';
import { findMends } from '../spikes';
import { causalFilter, Energy } from './energy';

export const triggerSettingsSchema = z.object({
  lowHz: z.number().positive().default(2),
  highHz: z.number().positive().default(15),
  shortS: z.number().min(0.05).max(30).default(0.5),
  longS: z.number().min(1).max(300).default(10),
  /** Of mean squares. */
  onRatio: z.number().gt(1).default(5),
  fewestStations: z.number().int().min(1).default(3),
  /** The most by which the stations' triggers may differ. */
  coincidenceS: z.number().positive().max(120).default(6),
});
export type TriggerSettings = z.infer<typeof triggerSettingsSchema>;

export type Trigger = Readonly<{ station: string; onUs: TimeUs; offUs: TimeUs; ratio: number }>;
/** Triggers at enough stations at once, the earliest first, one for each station. */
export type Detection = Readonly<{ timeUs: TimeUs; endUs: TimeUs; triggers: Trigger[] }>;

const OFF_RATIO = 2;
const LONGEST_TRIGGER_S = 60;
/** Shorter stretches of noise give no fair long average. */
const SHORTEST_LONG_S = 2;

/**
 * STA/LTA (Allen 1978, BSSA 68, 1521-1532) on one channel. The long average is held while the
 * trigger is on, so that S does not trigger again after P.
 */
export function findTriggers(trace: Trace, settings: TriggerSettings): Trigger[] {
  const { lowHz, highHz, shortS, longS, onRatio } = settings;
  const { samples, samplingRateHz: rateHz, startUs } = applyMends(trace, findMends(trace));
  const energy = new Energy([causalFilter(samples, rateHz, { lowHz, highHz })], rateHz);
  const short = (atS: number): number => energy.mean(atS - shortS, atS);
  const stepS = shortS / 10;
  const triggers: Trigger[] = [];
  for (let atS = shortS + Math.min(longS, SHORTEST_LONG_S); atS < energy.lengthS; atS += stepS) {
    const long = energy.mean(atS - shortS - longS, atS - shortS);
    if (short(atS) < onRatio * long) continue;
    const onS = atS;
    const lastS = Math.min(energy.lengthS, onS + LONGEST_TRIGGER_S);
    let ratio = 0;
    for (; atS < lastS && short(atS) >= Math.min(OFF_RATIO, onRatio) * long; atS += stepS)
      ratio = Math.max(ratio, short(atS) / long);
    const [onUs, offUs] = [onS, atS].map((timeS) => addSeconds(startUs, timeS));
    triggers.push({ station: codesOf(trace.id).station, onUs, offUs, ratio });
  }
  return triggers;
}

/** Whatever triggers while most of a detection's stations are still on belongs to it. */
export function findCoincidences(
  triggers: readonly Trigger[],
  { fewestStations, coincidenceS }: TriggerSettings,
): Detection[] {
  const sorted = [...triggers].sort((one, other) => one.onUs - other.onUs);
  const detections: Detection[] = [];
  sorted.forEach(({ onUs: timeUs }, first) => {
    if (timeUs <= (detections.at(-1)?.endUs ?? -Infinity)) return;
    const byStation = new Map<string, Trigger>();
    for (let at = first; at < sorted.length; at++) {
      if (secondsBetween(timeUs, sorted[at].onUs) > coincidenceS) break;
      if (!byStation.has(sorted[at].station)) byStation.set(sorted[at].station, sorted[at]);
    }
    if (byStation.size < fewestStations) return;
    const offsUs = [...byStation.values()].map(({ offUs }) => offUs).sort((a, b) => a - b);
    const endUs = Math.max(offsUs[offsUs.length >> 1], addSeconds(timeUs, coincidenceS));
    detections.push({ timeUs, endUs, triggers: [...byStation.values()] });
  });
  return detections;
}
