import { RAD_PER_DEG } from '#core/geodesy';
import { sum } from '#core/statistics';

export type Polarity = 'up' | 'down';

/** A P ray as it leaves the source. The take-off angle is from straight down. */
export type Ray = Readonly<{ station: string; azimuthDeg: number; takeoffDeg: number }>;

/** Null where it is not known, as near a nodal plane. */
export type ExpectedMotion = (eventId: string, ray: Ray) => Polarity | null;

/** A first motion's vote falls to 1/e at this angle: well within a quadrant of 90°. */
const REACH_DEG = 25;
/** As much as one neighbour at 27° gives. */
const LEAST_VOTE = 0.3;

/**
 * For each ray of one event, the first motion of the other stations whose rays leave near it, or
 * near its antipode, where a double couple has the same. Null where they are far off or divided.
 */
export function neighboursMotions(
  motions: readonly (Ray & { polarity: Polarity })[],
): (Polarity | null)[] {
  const directions = motions.map(({ azimuthDeg, takeoffDeg }) => {
    const [azimuth, takeoff] = [azimuthDeg * RAD_PER_DEG, takeoffDeg * RAD_PER_DEG];
    const level = Math.sin(takeoff);
    return [level * Math.sin(azimuth), level * Math.cos(azimuth), Math.cos(takeoff)];
  });
  return motions.map(({ station }, own) => {
    const [east, north, down] = directions[own];
    const votes = motions.map((other, at) => {
      if (other.station === station) return 0;
      const cosine =
        east * directions[at][0] + north * directions[at][1] + down * directions[at][2];
      const angleDeg = Math.acos(Math.min(1, Math.abs(cosine))) / RAD_PER_DEG;
      return Math.exp(-((angleDeg / REACH_DEG) ** 2)) * (other.polarity === 'up' ? 1 : -1);
    });
    const margin = sum(votes);
    if (Math.abs(margin) < Math.max(LEAST_VOTE, sum(votes.map(Math.abs)) / 2)) return null;
    return margin > 0 ? 'up' : 'down';
  });
}
