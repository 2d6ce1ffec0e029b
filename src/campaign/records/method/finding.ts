import type { Magnitudes } from '#core/event';
import type { Holds, Origin } from '#core/origin';
import type { Reading } from '#core/reading';
import { isEchoOf, isOneEarthquake, type Sighting } from './same-earthquake';

/** How a template's waveforms came again. */
export type Likeness = Readonly<{
  /** The mean over its channels. */
  correlation: number;
  /** To the template's amplitude. */
  amplitudeRatio: number;
}>;

/** An event that a search has found, and that has no name yet. */
export type Finding = Readonly<{
  origin: Origin;
  readings: Reading[];
  holds?: Holds;
  magnitudes?: Magnitudes;
  match?: Likeness & Readonly<{ templateId: string }>;
}>;

export function isAlready({ origin, readings, match }: Finding, known: Sighting): boolean {
  return (match ? isEchoOf : isOneEarthquake)({ timeUs: origin.timeUs, readings }, known);
}

/** An event that repeats another differs from it in magnitude by the logarithm of their amplitudes' ratio. */
export function relativeMagnitude(templateMagnitude: number, { amplitudeRatio }: Likeness): number {
  return Math.round(100 * (templateMagnitude + Math.log10(amplitudeRatio))) / 100;
}
