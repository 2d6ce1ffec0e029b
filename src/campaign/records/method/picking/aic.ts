import type { Energy } from './energy';

/** Both parts need a few samples to have a variance. */
const EDGE_SAMPLES = 3;
/** A coda has an independent sample about this often, whatever the rate of its record. */
const INDEPENDENT_S = 0.1;
/** Cuts within about this much of each other lend each other weight. */
const NEAR_S = 0.09;

/**
 * Where a stretch is best cut into a quieter and a louder part: the least of Akaike's criterion
 * k ln var(before) + (n − k) ln var(after), as in Maeda (1985), Zisin 38, 365-379. It is summed
 * over the components, which must have no mean.
 */
export function aicOnsetS(components: readonly Energy[], fromS: number, toS: number): number {
  const { cutsS, criteria } = criteriaOf(components, fromS, toS);
  return cutsS[criteria.indexOf(Math.min(...criteria))] ?? middleS(components, fromS, toS);
}

/**
 * For an onset in a coda, where several cuts are nearly as good: the criterion is taken as a
 * likelihood, and the time is that with the most of it close by.
 */
export function likeliestOnsetS(components: readonly Energy[], fromS: number, toS: number): number {
  const { cutsS, criteria } = criteriaOf(components, fromS, toS);
  const least = Math.min(...criteria);
  const [{ rateHz }] = components;
  const scale = INDEPENDENT_S * rateHz * components.length;
  const weights = criteria.map((criterion) => Math.exp((least - criterion) / scale));
  const nearness = Array.from({ length: Math.ceil(3 * NEAR_S * rateHz) }, (_, apart) =>
    Math.exp(-0.5 * (apart / rateHz / NEAR_S) ** 2),
  );
  let [bestS, most] = [middleS(components, fromS, toS), 0];
  cutsS.forEach((cutS, at) => {
    let total = 0;
    const last = Math.min(cutsS.length - 1, at + nearness.length);
    for (let other = Math.max(0, at - nearness.length); other <= last; other++) {
      const apart = Math.round(Math.abs(cutsS[other] - cutS) * rateHz);
      if (apart < nearness.length) total += weights[other] * nearness[apart];
    }
    if (total > most) [bestS, most] = [cutS, total];
  });
  return bestS;
}

/** Of the cuts after which it is louder. */
function criteriaOf(components: readonly Energy[], fromS: number, toS: number) {
  const [{ rateHz, lengthS }] = components;
  const [startS, endS] = [Math.max(0, fromS), Math.min(lengthS, toS)];
  const [first, end] = [startS, endS].map((atS) => Math.round(atS * rateHz));
  const [cutsS, criteria]: number[][] = [[], []];
  for (let cut = first + EDGE_SAMPLES; cut <= end - EDGE_SAMPLES; cut++) {
    const cutS = cut / rateHz;
    let [before, after] = [1, 1];
    for (const energy of components) {
      before *= energy.mean(startS, cutS);
      after *= energy.mean(cutS, endS);
    }
    if (after <= before) continue;
    cutsS.push(cutS);
    criteria.push((cut - first) * Math.log(before) + (end - cut) * Math.log(after));
  }
  return { cutsS, criteria };
}

function middleS([{ lengthS }]: readonly Energy[], fromS: number, toS: number): number {
  return (Math.max(0, fromS) + Math.min(lengthS, toS)) / 2;
}
