import { pointAtOffset, RAD_PER_DEG } from '#core/geodesy';
import { Random } from '#core/random';
import type { CatalogueEvent } from '#studies/catalogue/method/catalogue-event';

export type Limit = { halfWay: number; width: number; shape: 'normal' | 'logistic' | 'ramp' };

/** Gutenberg-Richter magnitudes, each kept if it passes a threshold drawn at random. */
export function madeUpMagnitudes(seed: number, count: number, b: number, limit: Limit) {
  const random = new Random(seed);
  const noise = {
    normal: () => random.normal(),
    logistic: () => (Math.sqrt(3) / Math.PI) * Math.log(1 / random.uniform() - 1),
    ramp: () => Math.sqrt(3) * random.uniform(-1, 1),
  }[limit.shape];
  const magnitudes: number[] = [];
  while (magnitudes.length < count) {
    const magnitude = limit.halfWay - 4 * limit.width - Math.log10(1 - random.uniform()) / b;
    if (magnitude > limit.halfWay + limit.width * noise()) magnitudes.push(magnitude);
  }
  return magnitudes;
}

export type Slab = {
  count: number;
  dipDeg: number;
  deviationKm: number;
  lengthKm?: number;
  strayShare?: number;
};

/** A plane that starts 15 km down, with normal scatter across it, under strays in the top 12 km. */
export function madeUpSlab(seed: number, slab: Slab) {
  const { count, dipDeg, deviationKm, lengthKm = 120, strayShare = 0.08 } = slab;
  const random = new Random(seed);
  const alongKm = Array.from({ length: count }, () => random.uniform(0, lengthKm));
  const dipRad = dipDeg * RAD_PER_DEG;
  const depthKm = alongKm.map((km, index) =>
    index < strayShare * count
      ? random.uniform(0, 12)
      : 15 + km * Math.tan(dipRad) + random.normal(0, deviationKm / Math.cos(dipRad)),
  );
  return { alongKm, depthKm };
}

export const TRENCH = { latitude: 16.5, longitude: -100 };

/** A slab that dips 20° towards azimuth 30° from `TRENCH`, 80 km wide, with b = 1.1. */
export function madeUpCatalogue(seed: number, count: number): CatalogueEvent[] {
  const random = new Random(seed + 1);
  const { alongKm, depthKm } = madeUpSlab(seed, { count, dipDeg: 20, deviationKm: 2.5 });
  const limit = { halfWay: 1.5, width: 0.2, shape: 'normal' } as const;
  return madeUpMagnitudes(seed + 2, count, 1.1, limit).map((magnitude, index) => {
    const rightKm = random.uniform(-40, 40);
    const [sin, cos] = [0.5, Math.sqrt(3) / 2];
    const eastKm = alongKm[index] * sin + rightKm * cos;
    return {
      id: String(index + 1),
      timeUs: Math.round(random.uniform(5e14, 5.3e14) / 1e4) * 1e4,
      ...pointAtOffset(TRENCH, { eastKm, northKm: alongKm[index] * cos - rightKm * sin }),
      depthKm: depthKm[index],
      magnitude: Math.round(10 * magnitude) / 10,
      type: null,
      quality: null,
      rmsS: null,
      erhKm: null,
      erzKm: null,
      gapDeg: null,
    };
  });
}

export function catalogueCsv(events: readonly CatalogueEvent[]) {
  const rows = events.map(({ id, timeUs, latitude, longitude, depthKm, magnitude }) =>
    [
      id,
      new Date(timeUs / 1000).toISOString(),
      latitude.toFixed(5),
      longitude.toFixed(5),
      depthKm.toFixed(2),
      magnitude,
    ].join(),
  );
  return `event,origin_time,latitude,longitude,depth_km,magnitude\n${rows.join('\n')}\n`;
}
