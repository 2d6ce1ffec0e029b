import { Random } from '#core/random';
import { solvedParts } from '#core/solved-model';
import { mean } from '#core/statistics';
import { invertStudy, madeUpStudy } from './made-up-inversion';

/** The top trades against the corrections, and rays only graze the last layer. */
const LAYERS = [
  { topKm: -2, vpKmS: 4.2, vsKmS: 2.4 },
  { topKm: 0.5, vpKmS: 5, vsKmS: 2.85 },
  { topKm: 4, vpKmS: 5.7, vsKmS: 3.25 },
  { topKm: 11, vpKmS: 6.6, vsKmS: 3.8 },
  { topKm: 19, vpKmS: 7.1, vsKmS: 4.05 },
];

/** Head waves run along it in some trial models and not in others, which linear errors cannot foresee. */
export const WITH_THIN_LAYER = [
  ...LAYERS.slice(0, 3),
  { topKm: 10, vpKmS: 6.2, vsKmS: 3.55 },
  ...LAYERS.slice(3),
];

/** Every velocity that `count` runs solved for, each from a start that is off by `spread` at random. */
export async function recoveryTrials({
  count,
  spread,
  seed,
  layers = LAYERS,
  noiseS = 0.1,
  settings = {},
  eventCount = 30,
}) {
  const random = new Random(seed);
  const off = (kmS) => kmS * (1 + Math.max(-0.15, Math.min(0.15, random.normal(0, spread))));
  const found = [];
  for (let trial = 0; trial < count; trial++) {
    const study = madeUpStudy({
      count: eventCount,
      noiseS,
      noiseSeed: 1000 * seed + trial,
      layers,
    });
    const start = layers.map(({ topKm, vpKmS, vsKmS }) => ({
      topKm,
      vpKmS: off(vpKmS),
      vsKmS: off(vsKmS),
    }));
    const { model } = await invertStudy(study, start, settings);
    found.push(...missesOf(model, layers));
  }
  return found;
}

/** Each velocity of a result that has an error, against the true ones of its layers or regions. */
export function missesOf(model, truth) {
  return solvedParts(model).flatMap((part, at) =>
    ['vp', 'vs']
      .filter((speed) => part[`${speed}PosteriorErrorKmS`] !== null)
      .map((speed) => ({
        speed,
        missKmS: Math.abs(part[`${speed}KmS`] - truth[at][`${speed}KmS`]),
        errorKmS: part[`${speed}PosteriorErrorKmS`],
        noiseKmS: part[`${speed}ErrorKmS`],
        resolution: part[`${speed}Resolution`],
      })),
  );
}

/** The share whose truth lies within two of that error. */
export function coverage(found, error = 'errorKmS') {
  return mean(found.map((one) => Number(one.missKmS <= 2 * one[error])));
}
