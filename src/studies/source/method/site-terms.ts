import { mean, sum } from '#core/statistics';
import type { Expected } from './corner-search';

/** The t* that one event gave at a sensor, or at a channel that is fitted alone; null if it could not tell. */
export type SiteReading = Readonly<{ travelS: number; tStarS: Expected | null }>;

/** Our own limits. With fewer events a site's scatter is not known. */
const LEAST_SITE_EVENTS = 5;
/** Among many events that cannot tell their t*, fewer than this share may seem to by chance. */
const LEAST_TELLING_SHARE = 0.1;
/** No two paths are alike to better than the first. Beyond the second the site explains nothing. */
const [LEAST_SCATTER_S, MOST_SCATTER_S] = [0.003, 0.02];
/** The fits' own errors are known too roughly to explain more than the rest of that scatter's variance. */
const LEAST_PATH_SHARE = 0.5;
/** Of the line's slope, 1/Q. It only keeps the line level where all paths are of one length. */
const SLOPE_DEVIATION = 0.02;

/**
 * A site's t* as a straight line in travel time, κ0 + T / Q. Each reading gets what the line
 * through the others predicts for it, with the line's error and the scatter of the paths.
 */
export function siteExpectations(all: readonly SiteReading[]): Expected[] | null {
  const readings = all.flatMap(({ travelS, tStarS }) => (tStarS ? [{ travelS, tStarS }] : []));
  const count = readings.length;
  if (count < Math.max(LEAST_SITE_EVENTS, LEAST_TELLING_SHARE * all.length)) return null;
  const meanTravelS = mean(readings.map(({ travelS }) => travelS));
  const meanS = mean(readings.map(({ tStarS }) => tStarS.mean));
  const xs = readings.map(({ travelS }) => travelS - meanTravelS);
  const ys = readings.map(({ tStarS }) => tStarS.mean - meanS);
  const ridge = mean(ys.map((y) => y * y)) / SLOPE_DEVIATION ** 2 + 1e-3;
  const xx = sum(xs.map((x) => x * x)) + ridge;
  const slope = sum(xs.map((x, at) => x * ys[at])) / xx;
  const residuals = ys.map((y, at) => y - slope * xs[at]);
  const variance = sum(residuals.map((value) => value * value)) / (count - 2);
  if (variance > MOST_SCATTER_S ** 2) return null;
  const ofFits = mean(readings.map(({ tStarS }) => tStarS.deviation ** 2));
  const ofPaths = Math.max(LEAST_SCATTER_S ** 2, variance - ofFits, LEAST_PATH_SHARE * variance);
  const ofReading = Math.max(variance, ofFits);
  return all.map(({ travelS, tStarS }) => {
    const x = travelS - meanTravelS;
    const [onLineS, leverage] = [meanS + slope * x, 1 / count + x ** 2 / xx];
    if (!tStarS) return { mean: onLineS, deviation: Math.sqrt(ofPaths + ofReading * leverage) };
    return {
      mean: tStarS.mean - (tStarS.mean - onLineS) / (1 - leverage),
      deviation: Math.sqrt(ofPaths + (ofReading * leverage) / (1 - leverage)),
    };
  });
}
