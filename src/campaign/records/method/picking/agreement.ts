import { median, sum } from '#core/statistics';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';

/** One way to read a sensor's record. */
export type Pair = Readonly<{ pUs: TimeUs; sUs: TimeUs | null; score: number }>;

/** An origin time, and the longest travel time of P that belongs to it. */
export type Consensus = Readonly<{ originUs: TimeUs; longestS: number }>;

const USUAL_VP_VS = 1.75;
const FEWEST_AGREEING = 3;
/** In units of a candidate's score. */
const REWARD = 3;

/** Where S is due by Wadati's relation, and how far off it may be. */
export function expectedS(originUs: TimeUs, pUs: TimeUs): { sUs: TimeUs; toleranceS: number } {
  const travelS = Math.max(0, secondsBetween(originUs, pUs));
  return { sUs: addSeconds(pUs, (USUAL_VP_VS - 1) * travelS), toleranceS: 0.3 + 0.12 * travelS };
}

/** From 1 for a pair on the Wadati line of that origin time to 0 far from it. */
export function agreement({ pUs, sUs }: Pair, originUs: TimeUs): number {
  if (sUs === null || pUs < originUs) return 0;
  const due = expectedS(originUs, pUs);
  return Math.exp(-0.5 * (secondsBetween(due.sUs, sUs) / due.toleranceS) ** 2);
}

/** A pair's score, raised if it belongs to the earthquake that the others see. */
export function scoreWithin(pair: Pair, consensus: Consensus | null): number {
  if (!consensus) return pair.score;
  const travelS = secondsBetween(consensus.originUs, pair.pUs);
  const isInTime = travelS > -1 && travelS < consensus.longestS;
  return pair.score + (isInTime ? REWARD * (1 + agreement(pair, consensus.originUs)) : 0);
}

/** The origin time that suits the most sensors, each with its pairs best first; null if few agree. */
export function findConsensus(sensors: readonly (readonly Pair[])[]): Consensus | null {
  const supportOf = (originUs: TimeUs): number =>
    sum(
      sensors.map((pairs) => {
        const gain = (pair: Pair) =>
          REWARD * agreement(pair, originUs) + pair.score - pairs[0].score;
        return Math.max(...pairs.map(gain));
      }),
    );
  const trials = sensors.flat().flatMap((pair) => originOf(pair) ?? []);
  if (trials.length === 0) return null;
  const supports = trials.map(supportOf);
  const bestUs = trials[supports.indexOf(Math.max(...supports))];
  const agreeing = sensors.flatMap(
    (pairs) => pairs.find((one) => agreement(one, bestUs) > 0.5) ?? [],
  );
  if (agreeing.length < FEWEST_AGREEING) return null;
  const originUs = Math.round(median(agreeing.map((pair) => originOf(pair)!)));
  const travelS = median(agreeing.map(({ pUs }) => secondsBetween(originUs, pUs)));
  return { originUs, longestS: 15 + 4 * travelS };
}

function originOf({ pUs, sUs }: Pair): TimeUs | null {
  return sUs === null ? null : Math.round(pUs - (sUs - pUs) / (USUAL_VP_VS - 1));
}
