import { responseAmplitudes, type Instrument } from '#core/response';
import { demean } from '#core/signal/condition';
import type { Trace } from '#core/trace';

/** Well inside the pass band of a short-period sensor. */
const PASS_HZ = 5;

/** How many times weaker the sensor's response to velocity is at that frequency than at 5 Hz. */
export function sensorDrop(instrument: Instrument, frequencyHz: number): number {
  const [low, pass] = responseAmplitudes(instrument, [frequencyHz, PASS_HZ], 'velocity');
  return frequencyHz < PASS_HZ && pass > low && low > 0 ? pass / low : 1;
}

/**
 * Lifts what a geophone has suppressed, before the window is cut. Otherwise the window's ends leak
 * the strong middle of the spectrum into its faint low end, and the response magnifies the leak.
 * The filter is two first-order shelves; the spectrum is divided by `gainAt` afterwards.
 */
export function prewhitening(
  instrument: Instrument,
  lowHz: number,
  samplingRateHz: number,
): { apply(trace: Trace): Trace; gainAt(frequencyHz: number): number } {
  const radPerHz = (2 * Math.PI) / samplingRateHz;
  const pole = Math.exp(-radPerHz * lowHz);
  const zero = Math.exp(-radPerHz * lowHz * Math.sqrt(sensorDrop(instrument, lowHz)));
  const power = (root: number, hz: number): number =>
    1 + root * root - 2 * root * Math.cos(radPerHz * hz);
  return {
    gainAt: (hz) => power(zero, hz) / power(pole, hz),
    apply(trace) {
      const samples = demean(trace.samples);
      for (let pass = 0; pass < 2; pass++) {
        let state = 0;
        for (let index = 0; index < samples.length; index++) {
          const input = samples[index];
          samples[index] = input + state;
          state = pole * samples[index] - zero * input;
        }
      }
      return { ...trace, samples };
    },
  };
}
