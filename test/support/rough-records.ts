import type { Random } from '#core/random';
import { extent, mean, sampleDeviation } from '#core/statistics';
import { brunePulse } from './made-up-records';

export type RoughTruth = { cornerHz: number; tStarS: number; distanceKm: number };
/** Bumps along log frequency, as a site gives; or scattered arrivals after S, with their notches. */
export const ROUGHNESSES = ['bumps', 'echoes'] as const;

const BUMP_DECADES = 0.1;
const NOISE_SHARE = 0.001;

/** ln of a random gain that deviates by 0.1 decade, in bumps 0.15 to 0.6 decade from crest to crest. */
export function bumps(random: Random) {
  const waves = Array.from({ length: 12 }, () => [
    (2 * Math.PI) / random.uniform(0.15, 0.6),
    random.uniform(0, 2 * Math.PI),
  ]);
  const size = BUMP_DECADES * Math.LN10 * Math.sqrt(2 / waves.length);
  return (hz: number) => {
    const at = Math.log10(hz);
    return size * waves.reduce((total, [rate, phase]) => total + Math.cos(rate * at + phase), 0);
  };
}

/** The direct wave and 40 arrivals over 2 s, which carry three quarters of the energy. */
function withEchoes(samples: ArrayLike<number>, rateHz: number, random: Random) {
  const summed = Float64Array.from(samples, (value) => value / 2);
  for (let echo = 0; echo < 40; echo++) {
    const lagS = random.uniform(0, 2);
    const [lag, size] = [Math.round(lagS * rateHz), random.normal(0, 0.276) * Math.exp(-lagS)];
    for (let at = lag; at < summed.length; at++) summed[at] += size * samples[at - lag];
  }
  return summed;
}

/** A Brune pulse of Mw 3, made rough, in white noise of 0.1% of its peak. */
export function roughRecord(
  { cornerHz, tStarS, distanceKm }: RoughTruth,
  roughness: (typeof ROUGHNESSES)[number],
  random: Random,
) {
  const gain = roughness === 'bumps' ? bumps(random) : () => 0;
  const q = (hz: number) => distanceKm / 3.2 / (tStarS - gain(hz) / (Math.PI * hz));
  const record = brunePulse({ mw: 3, cornerHz, distanceKm, q }, random, 0);
  const noise = NOISE_SHARE * Math.max(...extent(record.traces[1].samples).map(Math.abs));
  const traces = record.traces.map((trace) => {
    const kept = Float64Array.from(trace.samples.slice(0, 35 * trace.samplingRateHz));
    const rough = roughness === 'echoes' ? withEchoes(kept, trace.samplingRateHz, random) : kept;
    return { ...trace, samples: rough.map((value) => value + random.normal(0, noise)) };
  });
  return { ...record, traces };
}

export const SITES = ['S1', 'S2', 'S3', 'S4', 'S5'];

/**
 * Events of 2 to 10 Hz, or from another `lowHz` to five times that, at five sites, whose t* lie from 0.8 to 1.2 of the one given. Each path
 * departs from its site's by 8%.
 */
export function roughEvents(count: number, tStarS: number, roughness, random: Random, lowHz = 2) {
  return Array.from({ length: count }, () => {
    const cornerHz = lowHz * 5 ** random.uniform();
    const records = SITES.map((station, at) => {
      const pathS = tStarS * (0.8 + 0.1 * at) * random.normal(1, 0.08);
      const truth = { cornerHz, tStarS: pathS, distanceKm: random.uniform(10, 50) };
      return { station, record: roughRecord(truth, roughness, random) };
    });
    return { cornerHz, records };
  });
}

/** Of found over true values, in per cent: their geometric mean less 1, and the deviation of their ln. */
export function biasAndScatter(ratios: number[]) {
  const logs = ratios.map(Math.log);
  return { bias: 100 * Math.expm1(mean(logs)), scatter: 100 * sampleDeviation(logs)! };
}
