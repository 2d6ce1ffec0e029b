import { groupBy } from '#core/lists';
import { InputError } from '#core/problem';
import { mean, sampleDeviation, sum } from '#core/statistics';
import { noiseWeights } from './brune-fit';
import { problems } from './messages';
import { pathFactor } from './parameters';
import type { Attenuation } from './settings';
import type { Spectrum } from './spectra';

export type StationSpectrum = Readonly<{
  event: string;
  station: string;
  distanceKm: number;
  spectrum: Spectrum;
}>;

export type Calibration = Attenuation &
  Readonly<{
    /** By leaving out one event at a time; null for fewer than three. */
    q0Error: number | null;
    exponentError: number | null;
    eventCount: number;
    /** The RMS factor that is left between the corrected spectra and the known stations'. */
    misfitFactor: number;
  }>;

/** What the path took from one frequency of one record, in natural logarithms. */
type Loss = Readonly<{ frequencyHz: number; travelS: number; loss: number; weight: number }>;

/** For each trial exponent, the sums that give 1/Q0 and the misfit. */
type Sums = Readonly<{ xx: number; xy: number; yy: number; weight: number }>;

const EXPONENTS = Array.from({ length: 341 }, (_, index) => -0.2 + index / 200);

/**
 * The Q0 and n that make a station's spectra, corrected for spreading and path, agree with those
 * of the known stations for the same events. A site's own gain passes into its Q.
 */
export function calibrateStation(
  station: string,
  spectra: readonly StationSpectrum[],
  known: ReadonlyMap<string, Attenuation>,
  vsKmS: number,
): Calibration {
  const byEvent = [...groupBy(spectra, ({ event }) => event).values()]
    .map((own) => lossesOf(station, own, known, vsKmS))
    .filter((losses) => losses.length > 0)
    .map((losses) => EXPONENTS.map((exponent) => sumsOf(losses, exponent)));
  if (byEvent.length === 0) throw new InputError(problems.noSharedEvents);
  const totals = EXPONENTS.map((_, trial) => added(byEvent.map((sums) => sums[trial])));
  const best = bestOf(totals);
  if (!best) throw new InputError(problems.noLoss);
  const partial =
    byEvent.length < 3
      ? []
      : byEvent.map((sums) =>
          bestOf(totals.map((total, trial) => added([total, sums[trial]], -1))),
        );
  const jackknife = (field: keyof Attenuation): number | null => {
    const deviation = sampleDeviation(partial.flatMap((fit) => (fit ? [fit[field]] : [])));
    return deviation === null
      ? null
      : (deviation * (partial.length - 1)) / Math.sqrt(partial.length);
  };
  const errors = { q0Error: jackknife('q0'), exponentError: jackknife('exponent') };
  return { ...best, ...errors, eventCount: byEvent.length };
}

function lossesOf(
  station: string,
  ofEvent: readonly StationSpectrum[],
  known: ReadonlyMap<string, Attenuation>,
  vsKmS: number,
): Loss[] {
  const levels = (record: StationSpectrum, attenuation: Attenuation | null) => {
    const travelS = record.distanceKm / vsKmS;
    const { frequenciesHz, signalMS, channelIds } = record.spectrum;
    // Per channel, so that a sensor with a dead component does not seem to have lost more.
    const scale = record.distanceKm / Math.sqrt(channelIds.length);
    return noiseWeights(record.spectrum)
      .map((weight, index) => {
        const frequencyHz = frequenciesHz[index];
        const level = Math.log(
          (scale * signalMS[index]) / pathFactor(frequencyHz, travelS, attenuation),
        );
        return { frequencyHz, travelS, level, weight };
      })
      .filter(({ weight }) => weight > 0);
  };
  const references = groupBy(
    ofEvent
      .filter((record) => record.station !== station && known.has(record.station))
      .flatMap((record) => levels(record, known.get(record.station) ?? null)),
    ({ frequencyHz }) => frequencyHz,
  );
  return ofEvent
    .filter((record) => record.station === station)
    .flatMap((record) => levels(record, null))
    .flatMap(({ level, ...point }) => {
      const others = references.get(point.frequencyHz);
      return others ? [{ ...point, loss: mean(others.map((other) => other.level)) - level }] : [];
    });
}

function sumsOf(losses: readonly Loss[], exponent: number): Sums {
  const sums = { xx: 0, xy: 0, yy: 0, weight: 0 };
  for (const { frequencyHz, travelS, loss, weight } of losses) {
    const x = Math.PI * travelS * frequencyHz ** (1 - exponent);
    sums.xx += weight * x * x;
    sums.xy += weight * x * loss;
    sums.yy += weight * loss * loss;
    sums.weight += weight;
  }
  return sums;
}

/** The first, plus `sign` times the rest. */
function added([first, ...rest]: readonly Sums[], sign = 1): Sums {
  const total = (field: keyof Sums): number =>
    first[field] + sign * sum(rest.map((sums) => sums[field]));
  return { xx: total('xx'), xy: total('xy'), yy: total('yy'), weight: total('weight') };
}

/** Null where the best exponent is at the end of the search, or the path seems to amplify. */
function bestOf(trials: readonly Sums[]): (Attenuation & { misfitFactor: number }) | null {
  const misfits = trials.map(({ xx, xy, yy }) => yy - (xy > 0 ? (xy * xy) / xx : 0));
  const best = misfits.indexOf(Math.min(...misfits));
  if (best <= 0 || best === trials.length - 1) return null;
  const { xx, xy, weight } = trials[best];
  const misfitFactor = Math.exp(Math.sqrt(Math.max(0, misfits[best]) / weight));
  return { q0: xx / xy, exponent: EXPONENTS[best], misfitFactor };
}
