import { Locator } from '#campaign/location/method/locator';
import { inversionSettingsSchema } from '#core/inversion-settings';
import { DEFAULT_LOCATION_SETTINGS } from '#core/location-settings';
import { Random } from '#core/random';
import { mean } from '#core/statistics';
import { InlinePool } from '#jobs/pool';
import { invert } from '#studies/inversion/engine/invert';
import { hypocentreNear, madeUpNetwork, madeUpReadings } from './made-up-events';

export const CENTRE = { latitude: 17, longitude: -100 };
/** No ray reaches the last. */
export const TRUE_LAYERS = [
  { topKm: -2, vpKmS: 4.4, vsKmS: 2.5 },
  { topKm: 4, vpKmS: 5.6, vsKmS: 3.2 },
  { topKm: 11, vpKmS: 6.3, vsKmS: 3.65 },
  { topKm: 90, vpKmS: 8, vsKmS: 4.6 },
];

export function scaledLayers(layers, ...factors) {
  return layers.map(({ topKm, vpKmS, vsKmS }, index) => {
    const factor = factors[index % factors.length];
    return { topKm, vpKmS: vpKmS * factor, vsKmS: vsKmS * factor };
  });
}

/** A network, events and station delays that depend on nothing but the count; the noise has its own seed. */
export function madeUpStudy({
  count = 60,
  noiseS = 0.03,
  noiseSeed = 1,
  layers = TRUE_LAYERS,
} = {}) {
  const [random, noise] = [new Random(7), new Random(noiseSeed)];
  const stations = madeUpNetwork(random, CENTRE, { count: 12, radiusKm: 35, highestM: 1200 });
  const delaysS = stations.map(() => random.normal(0, 0.08));
  const corrections = stations.map(({ code }, index) => {
    const pS = delaysS[index] - mean(delaysS);
    return { station: code, pS, sS: 1.7 * pS };
  });
  const model = { layers, corrections };
  const locator = new Locator({ stations, model, settings: DEFAULT_LOCATION_SETTINGS });
  const events = Array.from({ length: count }, (_, index) => {
    const [eastKm, northKm] = [random.uniform(-20, 20), random.uniform(-20, 20)];
    const truth = hypocentreNear(CENTRE, eastKm, northKm, random.uniform(1, 20));
    const readings = madeUpReadings(locator, truth, () => noise.normal(0, noiseS));
    return { id: String(index + 1), truth, readings };
  });
  return { stations, corrections, events };
}

export function invertStudy({ stations, events }, layers, settings = {}, pool = new InlinePool()) {
  const parsed = inversionSettingsSchema.parse(settings);
  return invert(pool, { stations, events, model: { layers }, settings: parsed });
}
