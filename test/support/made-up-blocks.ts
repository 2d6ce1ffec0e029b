import { Locator } from '#campaign/location/method/locator';
import { fromGridKm } from '#core/block-model';
import { DEFAULT_LOCATION_SETTINGS } from '#core/location-settings';
import { Random } from '#core/random';
import { modelOfBlocks } from '#core/velocity-model';
import { madeUpReadings, ORIGIN_US } from './made-up-events';

export const FRAME = { origin: { latitude: 17, longitude: -100 }, azimuthDeg: 30 };

export function edges(fromKm, toKm, count) {
  return Array.from({ length: count + 1 }, (_, at) => fromKm + ((toKm - fromKm) * at) / count);
}

/** `regionAt` gets the middle of each cell. */
export function blocksOf({ xKm, yKm, zKm }, speeds, regionAt) {
  const middles = (list) => list.slice(1).map((km, at) => (km + list[at]) / 2);
  const cells = middles(zKm).flatMap((z) =>
    middles(yKm).flatMap((y) => middles(xKm).map((x) => regionAt(x, y, z))),
  );
  const regions = speeds.map(([vpKmS, vsKmS], at) => ({
    name: `R${at}`,
    vpKmS,
    vsKmS,
    fixed: false,
  }));
  return { ...FRAME, xKm, yKm, zKm, regions, cells };
}

export function placeAt(xKm, yKm, depthKm = 0) {
  return { ...fromGridKm(FRAME, xKm, yKm), depthKm };
}

/** A slow basin on one side, a crust, and a fast body that deepens in steps. */
export function steppedBlocks(
  speeds = [
    [4.8, 2.7],
    [6, 3.5],
    [7, 4],
  ],
) {
  const grid = { xKm: [-30, 30], yKm: edges(-30, 30, 4), zKm: [-2, 4, 10, 16, 24] };
  return blocksOf(grid, speeds, (_, y, z) => (z < 4 && y > 0 ? 0 : z > 12 + y / 4 ? 2 : 1));
}

/** Five stations, and events timed through the blocks. */
export function blockStudy(blocks = steppedBlocks(), count = 80, noiseS = 0.02) {
  const random = new Random(5);
  const stations = [
    [0, 2],
    [-22, -20],
    [20, -24],
    [-18, 23],
    [24, 19],
  ].map(([xKm, yKm], at) => ({
    code: `B${at}`,
    ...fromGridKm(FRAME, xKm, yKm),
    elevationM: 150 * at,
  }));
  const model = modelOfBlocks(blocks);
  const locator = new Locator({ stations, model, settings: DEFAULT_LOCATION_SETTINGS });
  const events = Array.from({ length: count }, (_, index) => {
    const place = placeAt(random.uniform(-16, 16), random.uniform(-18, 18), random.uniform(3, 22));
    const truth = { ...place, timeUs: ORIGIN_US + index * 3.6e9 };
    const readings = madeUpReadings(locator, truth, () => random.normal(0, noiseS));
    return { id: String(index + 1), truth, readings };
  });
  return { stations, model, events };
}
