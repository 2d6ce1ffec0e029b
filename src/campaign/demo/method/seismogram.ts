import FFT from 'fft.js';
import { complex, modulus, over, polar, times, type Complex } from '#core/complex';
import { RAD_PER_DEG } from '#core/geodesy';
import type { Random } from '#core/random';
import { evaluateResponse, type Instrument } from '#core/response';
import { cosineRamp } from '#core/signal/condition';
import { inverseFourier } from '#core/signal/fourier';

/** The medium of every made-up seismogram: what the methods should find again. */
export const MADE_UP_MEDIUM = {
  vsKmS: 3.2,
  densityKgM3: 2700,
  /** Of S, averaged over the focal sphere. The free surface doubles it. */
  radiation: 0.63,
  /** Coda Q = q0 f^exponent. */
  q0: 80,
  qExponent: 0.8,
  /** t* of the direct waves is their travel time over this. */
  directQ: 400,
  fastDeg: 35,
  delayS: 0.08,
} as const;

/** One made-up earthquake as one station sees it. Times count from the first sample. */
export type Shaking = Readonly<{
  momentNm: number;
  cornerHz: number;
  rangeKm: number;
  /** From the event to the station. */
  azimuthDeg: number;
  originS: number;
  pS: number;
  sS: number;
  firstMotion: 1 | -1;
  /** Of the S wave before it splits. */
  polarizationDeg: number;
}>;

export type Recorder = Readonly<{
  instrument: Instrument;
  samplingRateHz: number;
  sampleCount: number;
  noiseCounts: number;
}>;

const PULSE_SAMPLES = 512;
const PULSE_LEAD_SAMPLES = 32;
const FRAME = 128;
const INCIDENCE_RAD = 20 * RAD_PER_DEG;
const P_OVER_S = 0.22;
/** The spectrum of one second of a component's coda near S, over that of the direct S. */
const CODA_OVER_S = 0.07;
const frameTransform = new FFT(FRAME);

/**
 * Up, north and east in counts: Brune's (1970) pulses for P and for a split S, then random-phase
 * coda under the envelope of Sato's (1977) single isotropic scattering, and white noise.
 */
export function makeSeismogram(
  shaking: Shaking,
  recorder: Recorder,
  random: Random,
): Float64Array[] {
  const { fastDeg, delayS } = MADE_UP_MEDIUM;
  const { azimuthDeg, firstMotion, polarizationDeg, cornerHz, originS, pS, sS } = shaking;
  const motion = [0, 1, 2].map(() => new Float64Array(recorder.sampleCount));
  const add = (atS: number, hz: number, [up, level]: number[], towardDeg: number): void => {
    const toward = towardDeg * RAD_PER_DEG;
    const shares = [up, level * Math.cos(toward), level * Math.sin(toward)];
    const travelS = Math.min(atS, sS) - originS;
    const { first, samples } = pulse({ ...shaking, cornerHz: hz }, recorder, atS, travelS);
    motion.forEach((component, axis) => {
      const end = Math.min(samples.length, component.length - first);
      for (let index = Math.max(0, -first); index < end; index++)
        component[first + index] += shares[axis] * samples[index];
    });
  };
  const alongRay = [Math.cos(INCIDENCE_RAD), Math.sin(INCIDENCE_RAD)];
  const pShares = alongRay.map((share) => share * firstMotion * P_OVER_S);
  const offFast = (polarizationDeg - fastDeg) * RAD_PER_DEG;
  add(pS, 1.4 * cornerHz, pShares, azimuthDeg);
  add(sS, cornerHz, [0.1, Math.cos(offFast)], fastDeg);
  add(sS + delayS, cornerHz, [0, Math.sin(offFast)], fastDeg + 90);
  addCoda(motion, shaking, recorder, random);
  const halfWidth = recorder.noiseCounts * Math.sqrt(3);
  for (const component of motion)
    for (let index = 0; index < component.length; index++)
      component[index] += random.uniform(-halfWidth, halfWidth);
  return motion;
}

/** The S wave's spectrum in count-seconds, before attenuation. */
function sourceSpectrum(shaking: Shaking, instrument: Instrument, hz: number): Complex {
  const { vsKmS, densityKgM3, radiation } = MADE_UP_MEDIUM;
  const spreading = 4 * Math.PI * densityKgM3 * (1000 * vsKmS) ** 3 * 1000 * shaking.rangeKm;
  const plateau = complex((2 * radiation * shaking.momentNm) / spreading);
  const lag = complex(1, hz / shaking.cornerHz);
  return times(over(plateau, times(lag, lag)), evaluateResponse(instrument, hz, 'displacement'));
}

/** Attenuation has Futterman's (1962) dispersion, so that the pulse has no precursor. */
function pulse(
  shaking: Shaking,
  { instrument, samplingRateHz }: Recorder,
  atS: number,
  travelS: number,
): { first: number; samples: Float64Array } {
  const first = Math.floor(atS * samplingRateHz) - PULSE_LEAD_SAMPLES;
  const tStarS = travelS / MADE_UP_MEDIUM.directQ;
  const [re, im] = [0, 1].map(() => new Float64Array(PULSE_SAMPLES / 2 + 1));
  for (let term = 1; term < PULSE_SAMPLES / 2; term++) {
    const hz = (term * samplingRateHz) / PULSE_SAMPLES;
    const lagS = atS - first / samplingRateHz + (tStarS / Math.PI) * Math.log(samplingRateHz / hz);
    const path = polar(samplingRateHz * Math.exp(-Math.PI * hz * tStarS), -2 * Math.PI * hz * lagS);
    ({ re: re[term], im: im[term] } = times(sourceSpectrum(shaking, instrument, hz), path));
  }
  return { first, samples: inverseFourier({ re, im }) };
}

/** Overlapping frames of noise, each with the spectrum of its lapse time. */
function addCoda(
  motion: Float64Array[],
  shaking: Shaking,
  recorder: Recorder,
  random: Random,
): void {
  const { instrument, samplingRateHz, sampleCount } = recorder;
  const { q0, qExponent } = MADE_UP_MEDIUM;
  const hz = Array.from({ length: FRAME / 2 }, (_, term) => (term * samplingRateHz) / FRAME);
  const scale = CODA_OVER_S * samplingRateHz * Math.sqrt((1.5 * FRAME) / samplingRateHz);
  const source = hz.map((f) => f && scale * modulus(sourceSpectrum(shaking, instrument, f)));
  const decayPerS = hz.map((f) => (Math.PI * f ** (1 - qExponent)) / q0);
  const window = Float64Array.from({ length: FRAME }, (_, at) => Math.sin((Math.PI * at) / FRAME));
  const growth = Float64Array.from({ length: sampleCount }, (_, index) =>
    scattering(shaking, index / samplingRateHz),
  );
  const [spectrum, frame] = [new Float64Array(2 * FRAME), new Float64Array(2 * FRAME)];
  const start = Math.floor(shaking.pS * samplingRateHz) - FRAME / 2;
  for (let first = start; first < sampleCount; first += FRAME / 2) {
    const lapseS = (first + FRAME / 2) / samplingRateHz - shaking.originS;
    const levels = source.map((level, term) => level * Math.exp(-decayPerS[term] * lapseS));
    for (const component of motion) {
      for (let term = 2; term < FRAME; term++)
        spectrum[term] = levels[term >> 1] * random.uniform(-1, 1);
      frameTransform.completeSpectrum(spectrum);
      frameTransform.inverseTransform(frame, spectrum);
      for (let at = Math.max(0, -first); at < Math.min(FRAME, sampleCount - first); at++)
        component[first + at] += frame[2 * at] * window[at] * growth[first + at];
    }
  }
}

/** √K(t / tS) after S, and before it a weak coda of P. */
function scattering({ originS, pS, sS }: Shaking, atS: number): number {
  const rise = cosineRamp((atS - sS) / 0.3);
  const ofP = 0.35 * cosineRamp((atS - pS) / 0.3) * (1 - rise);
  if (rise === 0) return ofP;
  const ratio = Math.max(1.02, (atS - originS) / (sS - originS));
  return ofP + rise * Math.sqrt(Math.log((ratio + 1) / (ratio - 1)) / ratio);
}
