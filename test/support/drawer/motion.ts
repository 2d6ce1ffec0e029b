import { satoKernel } from '#campaign/coda-decay/method/models';
import type { Random } from '#core/random';
import { butterworth } from '#core/signal/butterworth';
import { extent } from '#core/statistics';
import { secondsBetween } from '#core/time';
import { DRUM_RATE_HZ, type DrumEvent } from '#studies/paper/method/made-up/drum-record';

/** Gaussian, an octave and a half wide, with an RMS of 1. */
export function narrowNoise(length: number, frequencyHz: number, random: Random): Float64Array {
  const white = Float64Array.from({ length }, () => random.normal());
  const band = { lowHz: 0.55 * frequencyHz, highHz: 1.5 * frequencyHz, isZeroPhase: true };
  const noise = butterworth(white, DRUM_RATE_HZ, band);
  const rms = Math.sqrt(noise.reduce((total, value) => total + value * value, 0) / length);
  return noise.map((value) => value / rms);
}

/** Noise under Sato's envelope. Unlike the demo's swings, it has small turns on large strokes. */
export function addScattered(
  samples: Float32Array,
  startUs: number,
  event: DrumEvent,
  random: Random,
) {
  const [pS, sS] = [event.pUs, event.sUs].map((us) => secondsBetween(event.originUs, us));
  const coda = (lapseS: number): number =>
    Math.sqrt(satoKernel(lapseS / sS)) * Math.exp((-Math.PI * lapseS) / event.qOverF);
  const motion = narrowNoise(120 * DRUM_RATE_HZ, event.frequencyHz, random).map((value, at) => {
    const lapseS = at / DRUM_RATE_HZ;
    const rise = (fromS: number): number => Math.max(0, 1 - Math.exp((fromS - lapseS) / 0.1));
    const pWave = rise(pS) * (1 - rise(sS)) * (0.12 + 0.2 * Math.exp(Math.min(0, pS - lapseS)));
    return value * (pWave + (rise(sS) * coda(Math.max(lapseS, sS + 1))) / coda(sS + 1));
  });
  addScaled(samples, secondsBetween(startUs, event.originUs), motion, event.amplitudeMm);
}

/** A distant earthquake from `sUs` on: two dispersed trains that beat. Gives its length in s. */
export function addWaveTrain(
  samples: Float32Array,
  startUs: number,
  { sUs, frequencyHz, amplitudeMm }: DrumEvent,
  random: Random,
): number {
  const cycles = random.uniform(8, 16);
  const [peakAt, sweep] = [random.uniform(0.2, 0.5), random.uniform(-0.1, 0.5)];
  const [ratio, share, lead] = [random.uniform(1.2, 2.1), random.uniform(0, 0.4), random.uniform()];
  const length = Math.round((cycles / frequencyHz) * DRUM_RATE_HZ);
  const motion = Float64Array.from({ length }, (_, at) => {
    const part = at / length;
    const turns = cycles * part * (1 + sweep * (part - 1));
    const swell = Math.sin(Math.PI * part ** (Math.log(0.5) / Math.log(peakAt))) ** 3;
    const wave = (phase: number): number => Math.sin(2 * Math.PI * phase);
    return swell * (wave(turns) + share * wave(ratio * turns + lead));
  });
  addScaled(samples, secondsBetween(startUs, sUs), motion, amplitudeMm);
  return length / DRUM_RATE_HZ;
}

function addScaled(samples: Float32Array, fromS: number, motion: Float64Array, peakMm: number) {
  const [least, most] = extent(motion);
  const first = Math.round(fromS * DRUM_RATE_HZ);
  motion.forEach((value, at) => {
    samples[first + at] += (value * peakMm) / Math.max(most, -least);
  });
}
