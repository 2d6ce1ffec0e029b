import { Random } from '#core/random';
import { START_US } from './made-up-waveforms';

/** Noise that begins at a time and dies away. It owes nothing to the demo's seismograms. */
function burst(atS: number, onsetS: number, amplitude: number, decayS: number, random: Random) {
  return atS < onsetS ? 0 : amplitude * Math.exp(-(atS - onsetS) / decayS) * random.normal();
}

/** Three components in counts over noise of 5. Each quake is [P in s, S in s, size in counts]. */
export function madeUpSensor(
  station: string,
  quakes: number[][],
  { seed = 1, rateHz = 100, lengthS = 60, startUs = START_US, band = 'EH' } = {},
) {
  const random = new Random(seed);
  return ['Z', 'N', 'E'].map((component) => {
    const [ofP, ofS] = component === 'Z' ? [0.5, 0.4] : [0.15, 1];
    const samples = new Int32Array(lengthS * rateHz).map((_, index) => {
      const atS = index / rateHz;
      let value = random.normal(300, 5);
      for (const [pS, sS, size] of quakes.filter(([pS]) => atS >= pS && atS < pS + 40))
        value += burst(atS, pS, ofP * size, 3, random) + burst(atS, sS, ofS * size, 2.5, random);
      return Math.round(value);
    });
    return { id: `XX.${station}..${band}${component}`, startUs, samplingRateHz: rateHz, samples };
  });
}

export function secondsOf({ timeUs }: { timeUs: number }) {
  return (timeUs - START_US) / 1e6;
}
