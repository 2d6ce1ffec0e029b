import { Locator } from '#campaign/location/method/locator';
import { DEFAULT_LOCATION_SETTINGS } from '#core/location-settings';
import { Random } from '#core/random';
import { mean } from '#core/statistics';
import { modelOfBlocks, withSpeeds } from '#core/velocity-model';
import { blocksFrom } from '#studies/inversion/method/blocks/resample';
import { blocksOf, edges, FRAME, placeAt } from './made-up-blocks';
import { madeUpReadings, ORIGIN_US } from './made-up-events';

const FINE = { xKm: edges(-28, 28, 14), yKm: edges(-28, 28, 14), zKm: edges(-2, 30, 16) };
/** No inner edge but one level's is an edge of the truth's cells. */
const COARSE = {
  ...FRAME,
  xKm: edges(-27, 27, 5),
  yKm: edges(-27, 27, 6),
  zKm: [-2, 3, 7.5, 12, 17, 23, 30],
};
const CRUST = [
  [5.3, 3.05],
  [6, 3.5],
  [6.6, 3.8],
];
const crustAt = (z) => (z < 4 ? 0 : z < 14 ? 1 : 2);
const anywhere = (random) => [
  random.uniform(-22, 22),
  random.uniform(-22, 22),
  random.uniform(1, 26),
];

/** The last two regions are the slab's crust and mantle. */
function slab(dipDeg, strikeDeg) {
  const [slope, skew] = [dipDeg, strikeDeg].map((deg) => Math.tan((deg * Math.PI) / 180));
  const topKm = (x, y) => 15 + slope * (y + skew * x);
  return {
    blocks: blocksOf(
      { ...FINE, xKm: skew ? FINE.xKm : [-28, 28] },
      [...CRUST, [7, 3.9], [7.7, 4.4]],
      (x, y, z) => (z < Math.max(4, topKm(x, y)) ? crustAt(z) : z < topKm(x, y) + 7 ? 3 : 4),
    ),
    // Two events in three lie in the slab.
    source(random) {
      const [x, y, z] = anywhere(random);
      const inSlabKm = topKm(x, y) + random.uniform(0, 10);
      return [x, y, random.uniform() < 2 / 3 && inSlabKm > 4 && inSlabKm < 29 ? inSlabKm : z];
    },
  };
}

/** A gradient, with waves of 15 to 60 km that change it by 3% (RMS). */
function rolling(seed) {
  const random = new Random(seed);
  const waves = Array.from({ length: 12 }, () => ({
    perKm: [0.12, 0.12, 0.2].map((size) => random.normal(0, size)),
    phase: random.uniform(0, 2 * Math.PI),
  }));
  const speeds = Array.from({ length: 150 }, (_, at) => [4.5 + at / 50, (4.5 + at / 50) / 1.74]);
  const blocks = blocksOf(FINE, speeds, (x, y, z) => {
    const swell = mean(
      waves.map(({ perKm: [a, b, c], phase }) => Math.cos(a * x + b * y + c * z + phase)),
    );
    return Math.round(50 * ((5.4 + 0.045 * z) * (1 + 0.15 * swell) - 4.5));
  });
  return { blocks, source: anywhere };
}

/** Made-up ground, in cells finer than the blocks that are solved for. */
export const EARTHS = {
  'rolling ground': () => rolling(2),
  'steep slab': () => slab(38, 0),
  'oblique slab': () => slab(20, 30),
  'fault and basin': () => ({
    blocks: blocksOf(FINE, [...CRUST, [4.6, 2.55], [6.3, 3.6]], (x, y, z) => {
      const acrossKm = y - 0.4 * x + 0.3 * z;
      if (acrossKm > 0) return z < 6 - acrossKm / 6 ? 3 : crustAt(z - 2);
      return z > 4 && z < 12 ? 4 : crustAt(z + 2);
    }),
    source: anywhere,
  }),
};

/** Nine stations, and events timed through the earth. S has twice the noise of P, and a code to match. */
export function studyIn({ blocks, source }, { seed, count = 600, noiseS = 0.05 }) {
  const random = new Random(seed);
  const stations = Array.from({ length: 9 }, (_, at) => {
    const [x, y] = [at % 3, Math.floor(at / 3)].map((n) => 19 * (n - 1) + random.uniform(-7, 7));
    const { latitude, longitude } = placeAt(x, y);
    return { code: `B${at}`, latitude, longitude, elevationM: Math.round(random.uniform(0, 900)) };
  });
  const truth = modelOfBlocks(blocks);
  const locator = new Locator({ stations, model: truth, settings: DEFAULT_LOCATION_SETTINGS });
  const events = Array.from({ length: count }, (_, index) => {
    const place = { ...placeAt(...source(random)), timeUs: ORIGIN_US + index * 3.6e9 };
    const readings = [
      ...madeUpReadings(locator, place, () => random.normal(0, noiseS), ['P']),
      ...madeUpReadings(locator, place, () => random.normal(0, 2 * noiseS), ['S'])
        .filter(() => random.uniform() < 0.6)
        .map((reading) => ({ ...reading, weightCode: 1 })),
    ];
    return { id: String(index + 1), truth: place, readings };
  });
  return { stations, events, truth };
}

/** 180 blocks, or strips, that start from each level's mean velocity, made 3% wrong. */
export function startingBlocks(truth, seed, grid = COARSE) {
  const random = new Random(seed);
  const levels = blocksFrom(truth, { ...grid, xKm: [-27, 27], yKm: [-27, 27] }).regions;
  const layers = levels.map(({ vpKmS, vsKmS }, at) => {
    const factor = random.normal(1, 0.03);
    return { topKm: grid.zKm[at], vpKmS: factor * vpKmS, vsKmS: factor * vsKmS };
  });
  return modelOfBlocks(blocksFrom({ layers }, grid));
}

/** The true shapes, with each velocity 4% wrong. */
export function startingMegablocks(truth, seed) {
  const random = new Random(seed);
  const off = (kmS) => kmS * random.normal(1, 0.04);
  return withSpeeds(
    truth,
    truth.blocks.regions.map(({ vpKmS, vsKmS }) => ({ vpKmS: off(vpKmS), vsKmS: off(vsKmS) })),
  );
}
