import { RAD_PER_DEG } from '#core/geodesy';
import { within, type Motion, type Window } from './motion';

export type AspectRatio = Window & Readonly<{ fastDeg: number; ratios: number[] }>;

/**
 * Shih, Meyer and Schneider (1989), Tectonophysics 165, 271-278: for each whole degree, the summed
 * absolute steps along it over those across it. The window must hold the fast wave only.
 */
export function aspectRatio(motion: Motion, window: Window): AspectRatio | null {
  const [north, east] = [motion.north, motion.east].map((series) => within(motion, series, window));
  if (north.length < 3) return null;
  const travel = Array.from({ length: 180 }, (_, degrees) => {
    const [cos, sin] = [Math.cos(degrees * RAD_PER_DEG), Math.sin(degrees * RAD_PER_DEG)];
    let total = 0;
    for (let index = 1; index < north.length; index++)
      total += Math.abs(
        cos * (north[index] - north[index - 1]) + sin * (east[index] - east[index - 1]),
      );
    return total;
  });
  const floor = 1e-6 * Math.max(...travel);
  if (!(floor > 0)) return null;
  const ratios = travel.map(
    (along, degrees) => along / Math.max(floor, travel[(degrees + 90) % 180]),
  );
  return { ...window, fastDeg: ratios.indexOf(Math.max(...ratios)), ratios };
}
