import { rotateHorizontals, toRadialTransverse, toRayFrame } from '#core/signal/rotate';
import { t } from '#page/state/index';
import type { Motion } from '#studies/anisotropy/method/motion';
import { words } from '../messages';

export type FrameName = keyof typeof words.frames;
type Angles = Readonly<{ backAzimuthDeg: number; incidenceDeg: number; fastDeg: number }>;

/** The three components in a frame, each with its name. A missing vertical is still. */
export function componentsIn(
  frame: FrameName,
  motion: Motion,
  angles: Angles,
): [string, Float64Array][] {
  const { north, east } = motion;
  const up = motion.up ?? new Float64Array(north.length);
  switch (frame) {
    case 'zne':
      return [
        ['Z', up],
        ['N', north],
        ['E', east],
      ];
    case 'zrt': {
      const { radial, transverse } = toRadialTransverse(north, east, angles.backAzimuthDeg);
      return [
        ['Z', up],
        ['R', radial],
        ['T', transverse],
      ];
    }
    case 'lqt': {
      const ray = toRayFrame({ up, north, east }, angles.backAzimuthDeg, angles.incidenceDeg);
      return [
        ['L', ray.l],
        ['Q', ray.q],
        ['T', ray.t],
      ];
    }
    case 'split': {
      const { along, across } = rotateHorizontals(north, east, angles.fastDeg);
      return [
        ['Z', up],
        [t(words.fast), along],
        [t(words.slow), across],
      ];
    }
  }
}
