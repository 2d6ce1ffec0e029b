import { aicOnsetS } from './aic';
import { causalFilter, Energy } from './energy';
import type { OnsetFunction } from './onsets';

/** A band whose energy rises by this much at the onset is clear of the noise. */
const CLEAR_GAIN = 20;

/** Times a peak of an onset function to the sample, in the bands in which it stands clear. */
export function timeOnset(onset: OnsetFunction, nearS: number, earliestS = 0): number {
  const { traces, bands } = onset;
  const [{ samplingRateHz: rateHz }] = traces;
  const gains = bands.map(
    (band) => onset.energy(band, nearS, nearS + 0.5) / onset.energy(band, nearS - 2, nearS - 0.1),
  );
  const clear = bands.filter((_, at) => gains[at] >= Math.min(CLEAR_GAIN, Math.max(...gains) / 3));
  const highHz = Math.min(1.3 * clear[clear.length - 1].highHz, 0.33 * rateHz);
  const filter = { lowHz: clear[0].lowHz, highHz, order: 2 };
  const first = Math.max(0, Math.round((nearS - 3) * rateHz));
  const energies = traces.map(({ samples }) => {
    const part = samples.subarray(first, Math.round((nearS + 1) * rateHz));
    return new Energy([causalFilter(part, rateHz, filter)], rateHz);
  });
  const startS = first / rateHz;
  return (
    startS + aicOnsetS(energies, Math.max(earliestS, nearS - 1) - startS, nearS + 0.4 - startS)
  );
}
