import { mediumOf } from '#campaign/travel-time/method/medium-of';
import { PRESET_MODELS } from '#campaign/travel-time/method/presets';
import { pointToward, RAD_PER_DEG, type Position } from '#core/geodesy';
import { Random } from '#core/random';
import { butterworth } from '#core/signal/butterworth';
import { mean, rootMeanSquare, roundTo, sampleDeviation } from '#core/statistics';
import { addSeconds, fromCalendar, roundTime, type TimeUs } from '#core/time';
import { traceId, type Trace } from '#core/trace';
import type { Split } from './correction';

/** The printed delays of one year. */
export type YearOfDelays = Readonly<{
  year: number;
  count: number;
  meanS: number;
  deviationS: number;
}>;

export type MadeUpEvent = Position &
  Readonly<{
    id: string;
    timeUs: TimeUs;
    magnitude: number;
    pUs: TimeUs;
    sUs: TimeUs;
    record: Readonly<{ traces: Trace[]; truth: Split; byEye: Split }> | null;
  }>;

/** What is made up, and what the methods should find again. */
export const MADE_UP_GUERRERO = {
  station: { code: 'GRO', latitude: 17.2, longitude: -100.4, depthKm: 0 },
  fastDeg: 50,
  /** A level S ray along the cracks is this much faster than the model, and across them slower. */
  velocityShare: 0.06,
} as const;

type Kind = Readonly<{ incidencesDeg: [number, number]; noise: number | null; fromDay?: number }>;
/** Noise is the RMS over the pulse's peak. An event without it has picks and no record. */
const KINDS = {
  good: { incidencesDeg: [5, 43], noise: 0.02 },
  noisy: { incidencesDeg: [5, 43], noise: 0.2, fromDay: 180 },
  oblique: { incidencesDeg: [50, 66], noise: 0.02 },
  picked: { incidencesDeg: [20, 66], noise: null },
} satisfies Record<string, Kind>;
const A_YEAR = { noisy: 3, oblique: 1, picked: 20 };

const [RATE_HZ, PULSE_HZ, PEAK_COUNTS] = [75, 12, 10_000];
const [BEFORE_P_S, AFTER_S_S, PICK_ERROR_S] = [4, 4, 0.02];

/** For each year, good records whose true delays have the printed count, mean and deviation. */
export function makeGuerrero(years: readonly YearOfDelays[], seed = 1994): MadeUpEvent[] {
  const random = new Random(seed);
  return years
    .flatMap((year) => [
      ...delaysLike(year).map((delayS) => makeEvent(year.year, KINDS.good, delayS, random)),
      ...(['noisy', 'oblique', 'picked'] as const).flatMap((kind) =>
        Array.from({ length: A_YEAR[kind] }, () =>
          makeEvent(year.year, KINDS[kind], year.meanS, random),
        ),
      ),
    ])
    .sort((one, other) => one.timeUs - other.timeUs)
    .map((event, at) => ({ ...event, id: String(at + 1) }));
}

/** Skewed toward long delays, so that a wide year has none near zero. */
function delaysLike({ count, meanS, deviationS }: YearOfDelays): number[] {
  const scores = Array.from({ length: count }, (_, at) => (at + 1) ** 2);
  const [middle, spread] = [mean(scores), sampleDeviation(scores)!];
  return scores.map((score) => meanS + (deviationS * (score - middle)) / spread);
}

function makeEvent(
  year: number,
  kind: Kind,
  delayS: number,
  random: Random,
): Omit<MadeUpEvent, 'id'> {
  const { station, fastDeg, velocityShare } = MADE_UP_GUERRERO;
  const newYearUs = fromCalendar({ year, month: 1, day: 1, hour: 0, minute: 0, second: 0 });
  const timeUs = roundTime(
    addSeconds(newYearUs, 86_400 * random.uniform(kind.fromDay ?? 0, 364)),
    2,
  );
  const depthKm = roundTo(random.uniform(19, 31), 1);
  const incidence = random.uniform(...kind.incidencesDeg) * RAD_PER_DEG;
  const backAzimuthDeg = random.uniform(0, 360);
  const source = {
    ...pointToward(station, backAzimuthDeg, depthKm * Math.tan(incidence)),
    depthKm,
  };
  const fan = mediumOf(PRESET_MODELS.guerrero).fan(
    (['P', 'S'] as const).map((wave) => ({ receiver: station, wave })),
  );
  fan.trace(source);
  const gain =
    velocityShare *
    Math.sin(incidence) ** 2 *
    Math.cos(2 * (backAzimuthDeg - fastDeg) * RAD_PER_DEG);
  const [pUs, sUs] = [fan.timeS[0], fan.timeS[1] / (1 + gain)].map((travelS) =>
    roundTime(addSeconds(timeUs, random.normal(travelS, PICK_ERROR_S)), 2),
  );
  const event = { ...source, timeUs, pUs, sUs, magnitude: roundTo(random.uniform(1.8, 3.4), 1) };
  if (kind.noise === null) return { ...event, record: null };
  const truth = { fastDeg: random.normal(fastDeg, 10), delayS };
  const byEye = {
    fastDeg: Math.round(random.normal(truth.fastDeg, 4)),
    delayS: roundTo(Math.round(delayS * RATE_HZ) / RATE_HZ, 3),
  };
  const traces = makeRecord({ pUs, sUs, backAzimuthDeg, noise: kind.noise, ...truth }, random);
  return { ...event, record: { traces, truth, byEye } };
}

type Recipe = Split & Readonly<{ pUs: TimeUs; sUs: TimeUs; backAzimuthDeg: number; noise: number }>;

/** One smooth cycle, in closed form so that a delay needs no interpolation. */
function cycle(timeS: number): number {
  const phase = timeS * PULSE_HZ - 0.6;
  return -5.8 * phase * Math.exp(-((phase / 0.28) ** 2) / 2);
}

function makeRecord(recipe: Recipe, random: Random): Trace[] {
  const { pUs, sUs, backAzimuthDeg, noise, fastDeg, delayS } = recipe;
  const startUs = roundTime(addSeconds(pUs, -BEFORE_P_S), 0);
  const [pS, sS] = [pUs, sUs].map((timeUs) => (timeUs - startUs) / 1e6);
  const offFast = random.choice([-1, 1]) * random.uniform(30, 60) * RAD_PER_DEG;
  const toward = (deg: number, size: number, up = 0): number[] => [
    up,
    size * Math.cos(deg * RAD_PER_DEG),
    size * Math.sin(deg * RAD_PER_DEG),
  ];
  const waves = [
    { atS: pS, shares: toward(backAzimuthDeg + 180, 0.2, 0.5) },
    { atS: sS, shares: toward(fastDeg, Math.cos(offFast)) },
    { atS: sS + delayS, shares: toward(fastDeg + 90, Math.sin(offFast)) },
  ];
  return ['EHZ', 'EHN', 'EHE'].map((channel, axis) => {
    const white = Float64Array.from({ length: (sS + AFTER_S_S) * RATE_HZ }, () => random.normal());
    const rough = butterworth(white, RATE_HZ, { lowHz: 3, highHz: 25, order: 2 });
    const scale = noise / rootMeanSquare(rough);
    const samples = Int32Array.from(rough, (value, at) => {
      const direct = waves.reduce(
        (total, { atS, shares }) => total + shares[axis] * cycle(at / RATE_HZ - atS),
        0,
      );
      return Math.round(PEAK_COUNTS * (direct + scale * value));
    });
    const id = traceId({ network: 'XX', station: MADE_UP_GUERRERO.station.code, channel });
    return { id, startUs, samplingRateHz: RATE_HZ, samples };
  });
}
