import { orientationOf, type Orientation } from '#core/trace';

const COMPONENTS = 3;

/** A recorder's inputs, counted from 0, come three to a sensor. The first sensor has no code. */
export function locationOfInput(input: number): string {
  return input < COMPONENTS ? '' : String(1 + Math.floor(input / COMPONENTS)).padStart(2, '0');
}

/** How Reftek's sensor cables are wired: vertical, north, east. */
export function usualOrientation(input: number): Orientation {
  return orientationOf({ id: `...${'ZNE'[input % COMPONENTS]}` })!;
}
