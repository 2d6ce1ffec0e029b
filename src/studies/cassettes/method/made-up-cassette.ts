import { DEMO_GEOPHONE, shakingAt, trueLocator } from '#campaign/demo/method/records';
import type { MadeUpEvent, Scenario } from '#campaign/demo/method/scenario';
import { makeSeismogram } from '#campaign/demo/method/seismogram';
import type { CassetteCheck } from '#core/clock';
import { Random } from '#core/random';
import { geophone, type GeophoneConstants } from '#core/response';
import { butterworth } from '#core/signal/butterworth';
import type { Station } from '#core/station';
import { clamp } from '#core/statistics';
import {
  addSeconds,
  fromCalendar,
  roundTime,
  secondsBetween,
  toCalendar,
  type TimeUs,
} from '#core/time';

/** Made up, like the tape's layout: it is no maker's. */
export const CASSETTE_SENSOR: GeophoneConstants = { ...DEMO_GEOPHONE, countsPerV: 409.6 };
export const CASSETTE_GAIN = 250;
export const TAPE = {
  fileHeaderBytes: 64,
  blockHeaderBytes: 8,
  framesInBlock: 250,
  samplingRateHz: 100,
  gainFactors: [1, 2, 4, 8],
};

const TRIGGER_FRAMES = 12 * TAPE.framesInBlock;
const BEFORE_P_S = 5;
const DAY_S = 86_400;
const NOISE_COUNTS = 1.5;

export type CassettePlan = Readonly<{
  station: Station;
  events: readonly MadeUpEvent[];
  /** How much the clock gains in a day. */
  driftSPerDay: number;
  seed: number;
}>;

type Trigger = Readonly<{ startUs: TimeUs; motion: Float64Array[] }>;

/**
 * The dump of a cassette that recorded these events, a passing truck and a stray pulse, through a
 * gain-ranging 12-bit converter that clips, with spikes, dropouts and a drifting clock.
 */
export function makeCassette(
  scenario: Scenario,
  { station, events, driftSPerDay, seed }: CassettePlan,
): { bytes: Uint8Array; checks: CassetteCheck[] } {
  const random = new Random(seed);
  const locator = trueLocator(scenario);
  const recorder = {
    instrument: geophone({ ...CASSETTE_SENSOR, amplifierGain: CASSETTE_GAIN }),
    samplingRateHz: TAPE.samplingRateHz,
    sampleCount: TRIGGER_FRAMES,
    noiseCounts: NOISE_COUNTS,
  };
  const setUs = roundTime(addSeconds(events[0].truth.timeUs, -DAY_S), -2);
  const endUs = roundTime(addSeconds(events[events.length - 1].truth.timeUs, DAY_S), -2);
  const errorS = (timeUs: TimeUs): number => (driftSPerDay * secondsBetween(setUs, timeUs)) / DAY_S;
  const quakes = events.map((event): Trigger => {
    const nearUs = addSeconds(locator.predictUs(event.truth, station.code, 'P')!, -BEFORE_P_S);
    const startUs = roundTime(addSeconds(nearUs, errorS(nearUs)), 2);
    const shaking = shakingAt(locator, event, station, addSeconds(startUs, -errorS(nearUs)));
    return { startUs, motion: makeSeismogram(shaking, recorder, random) };
  });
  const others = [60, 0].map((counts, index) => ({
    startUs: addSeconds(setUs, (3 + 5 * index) * 3600),
    motion: [0, 1, 2].map(() => traffic(counts, random)),
  }));
  const triggers = [...others, ...quakes];
  for (const { motion } of triggers) spoil(motion, random);
  const checks = [
    { timeUs: setUs, errorS: null, resetToS: 0 },
    { timeUs: endUs, errorS: Math.round(1000 * errorS(endUs)) / 1000, resetToS: null },
  ];
  return { bytes: writeTape(station.code, triggers), checks };
}

/** A hum that swells to that many counts and fades. */
function traffic(counts: number, random: Random): Float64Array {
  const noise = (): Float64Array => new Float64Array(TRIGGER_FRAMES).map(() => random.normal());
  const hum = butterworth(noise(), TAPE.samplingRateHz, { lowHz: 8, highHz: 18 });
  const swell = (at: number): number => Math.exp(-(((at / TRIGGER_FRAMES - 0.5) / 0.17) ** 2));
  return noise().map((value, at) => NOISE_COUNTS * value + counts * swell(at) * hum[at]);
}

/** Flipped bits before the onset and late in the coda, and one dropout. */
function spoil(motion: Float64Array[], random: Random): void {
  for (const [from, to] of [
    [100, 200],
    [300, 400],
    [2300, 2500],
  ])
    random.choice(motion)[Math.floor(random.uniform(from, to))] += random.choice([
      -8192, 4096, 8192,
    ]);
  const first = Math.floor(random.uniform(2700, 2900));
  random.choice(motion).fill(-2048, first, first + 6);
}

function writeTape(station: string, triggers: readonly Trigger[]): Uint8Array {
  const { fileHeaderBytes, blockHeaderBytes, framesInBlock, samplingRateHz, gainFactors } = TAPE;
  const title = `MADE-UP CASSETTE ${station}`.padEnd(fileHeaderBytes);
  const bytes = [...title].map((letter) => letter.charCodeAt(0));
  for (const { startUs, motion } of triggers) {
    for (let frame = 0; frame < TRIGGER_FRAMES; frame++) {
      if (frame % framesInBlock === 0) {
        const digits = stampDigits(addSeconds(startUs, frame / samplingRateHz));
        const pairs = digits.padEnd(2 * blockHeaderBytes, 'f').match(/../g)!;
        bytes.push(...pairs.map((pair) => parseInt(pair, 16)));
      }
      for (const samples of motion) {
        const fitting = gainFactors.findIndex(
          (factor) => Math.abs(samples[frame]) <= 2048 * factor,
        );
        const code = fitting < 0 ? gainFactors.length - 1 : fitting;
        const word = clamp(Math.round(samples[frame] / gainFactors[code]) + 2048, 0, 4095);
        bytes.push((code << 4) | (word >> 8), word & 0xff);
      }
    }
  }
  return Uint8Array.from(bytes);
}

/** YYDDDhhmmssff. */
function stampDigits(timeUs: TimeUs): string {
  const { year, hour, minute, second } = toCalendar(timeUs);
  const newYearUs = fromCalendar({ year, month: 1, day: 1, hour: 0, minute: 0, second: 0 });
  const day = Math.floor(secondsBetween(newYearUs, timeUs) / DAY_S) + 1;
  const fields = [year % 100, day, hour, minute, Math.round(100 * second)];
  return fields.map((value, at) => String(value).padStart([2, 3, 2, 2, 4][at], '0')).join('');
}

/** The largest event of the swarm's first days, and some small ones. */
export function makeDemoCassette(
  scenario: Scenario,
): ReturnType<typeof makeCassette> & { station: string } {
  const early = scenario.events.slice(0, 20).sort((one, other) => other.magnitude - one.magnitude);
  const events = scenario.events.filter((event) => early.slice(0, 6).includes(event));
  const station = scenario.stations.find(({ code }) => code === 'CH7')!;
  const made = makeCassette(scenario, { station, events, driftSPerDay: 1.3, seed: 302 });
  return { ...made, station: station.code };
}
