import { cosineTaper, demean } from '#core/signal/condition';
import { amplitudeSpectrum, transformSize, type AmplitudeSpectrum } from '#core/signal/fourier';
import { clamp } from '#core/statistics';
import type { Samples } from '#core/trace';

/** Longer stretches are averaged over this many pieces of `LONGEST_TRANSFORM` samples. */
const MOST_PIECES = 32;
const LONGEST_TRANSFORM = 2 ** 14;

/** Hann-windowed spectra centred on evenly spaced samples, in decibels below the strongest value. */
export function spectrogram(samples: Samples, rateHz: number, columns: number): Float64Array[] {
  const size = clamp(transformSize(samples.length / 40), 32, 512);
  const spectra = Array.from({ length: columns }, (_, column) => {
    const middle = Math.round(((column + 0.5) * samples.length) / columns);
    const first = clamp(middle - size / 2, 0, Math.max(0, samples.length - size));
    const piece = cosineTaper(demean(samples.subarray(first, first + size)), 0.5);
    return amplitudeSpectrum(piece, rateHz, Math.max(size, 128)).amplitudes;
  });
  const top = Math.max(...spectra.map((amplitudes) => Math.max(...amplitudes))) || 1;
  return spectra.map((amplitudes) => amplitudes.map((value) => 20 * Math.log10(value / top)));
}

/** The spectrum of a stretch with 5% cosine ends; of a long one, scaled from a sample of its pieces. */
export function stretchSpectrum(samples: Samples, rateHz: number): AmplitudeSpectrum {
  const size = Math.min(samples.length, LONGEST_TRANSFORM);
  const count = Math.min(MOST_PIECES, Math.ceil(samples.length / size));
  const pieces = Array.from({ length: count }, (_, piece) => {
    const first = Math.round((piece * (samples.length - size)) / Math.max(1, count - 1));
    return amplitudeSpectrum(cosineTaper(demean(samples.subarray(first, first + size))), rateHz);
  });
  const amplitudes = pieces[0].amplitudes.map((_, term) => {
    const power = pieces.reduce((total, piece) => total + piece.amplitudes[term] ** 2, 0);
    return Math.sqrt((power * samples.length) / (count * size));
  });
  return { frequenciesHz: pieces[0].frequenciesHz, amplitudes };
}
