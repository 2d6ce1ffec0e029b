import { Locator, type LocatorSetup } from '#campaign/location/method/locator';
import type { SeismicEvent } from '#core/event';
import type { Hypocentre } from '#core/origin';
import { Random } from '#core/random';
import type { RegionEstimates } from '#core/solved-model';
import { mean, rootMeanSquare, sum } from '#core/statistics';
import { addSeconds } from '#core/time';
import type { Speeds } from '#core/velocity-model';

export type TimingRequest = Readonly<{
  setup: LocatorSetup;
  events: readonly (SeismicEvent & { origin: Hypocentre })[];
  noiseS: number;
  seed: number;
}>;

/** The same readings, at the times that a model gives from each origin, with Gaussian noise. */
export function madeUpTimes({ setup, events, noiseS, seed }: TimingRequest): SeismicEvent[] {
  const [locator, random] = [new Locator(setup), new Random(seed)];
  return events.map(({ id, holds, readings, origin }) => {
    const timed = [...readings];
    for (const { reading, residualS } of locator.arrivalsAt(readings, origin)) {
      const timeUs = addSeconds(readings[reading].timeUs, random.normal(0, noiseS) - residualS);
      timed[reading] = { ...readings[reading], timeUs };
    }
    return { id, holds, readings: timed };
  });
}

/** Over the velocities of one wave that were solved for; null if there are none. */
export type RecoveryScore = Readonly<{
  rmsMissKmS: number;
  /** Of the true change from the start with the one found: 1 is perfect. Null if either is nil. */
  correlation: number | null;
  /** The share whose truth is within two posterior errors. Earlier versions did not store it. */
  coverage?: number;
}> | null;

export function recoveryScore(
  speed: 'vp' | 'vs',
  start: readonly Speeds[],
  truth: readonly Speeds[],
  found: readonly (Speeds & RegionEstimates)[],
): RecoveryScore {
  const solved = [...found.keys()].filter((at) => found[at][`${speed}Resolution`] > 0);
  if (solved.length === 0) return null;
  const [wanted, got] = [truth, found].map((parts) =>
    solved.map((at) => parts[at][`${speed}KmS`] - start[at][`${speed}KmS`]),
  );
  const scale = solved.length * rootMeanSquare(wanted) * rootMeanSquare(got);
  return {
    rmsMissKmS: rootMeanSquare(wanted.map((kmS, at) => got[at] - kmS)),
    correlation: scale > 0 ? sum(wanted.map((kmS, at) => kmS * got[at])) / scale : null,
    coverage: mean(
      solved.map((part, at) =>
        Number(
          Math.abs(got[at] - wanted[at]) <= 2 * (found[part][`${speed}PosteriorErrorKmS`] ?? 0),
        ),
      ),
    ),
  };
}
