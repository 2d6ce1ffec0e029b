import { Matrix, solve } from 'ml-matrix';
import { expect, test } from 'vitest';
import { EventFit } from '#campaign/location/method/event-fit';
import { separationKm } from '#campaign/location/method/minima';
import { PRESET_MODELS } from '#campaign/travel-time/method/presets';
import { epicentreEllipse } from '#core/ellipse';
import { offsetBetween } from '#core/geodesy';
import { attempt } from '#core/problem';
import { Random } from '#core/random';
import { mean, rootMeanSquare } from '#core/statistics';
import { hypocentreNear, locatorFor, madeUpNetwork, madeUpReadings } from '#test/made-up-events';

const CENTRE = { latitude: 17, longitude: -100 };
const CRUST = PRESET_MODELS.elChichon.layers;
const SLOW_LAYER = [
  [0, 4.5],
  [3, 6.1],
  [10, 5.3],
  [16, 6.6],
  [28, 7.9],
].map(([topKm, vpKmS]) => ({ topKm, vpKmS, vsKmS: vpKmS / 1.76 }));
/** Raise it to measure the rates that the manual gives. */
const SCALE = Number(process.env.SOOTLINE_TRIALS_SCALE ?? 1);

test.each([
  ['the equator', { latitude: 0.01, longitude: -78.5 }],
  ['the date line', { latitude: -17, longitude: 179.98 }],
  ['Greenwich', { latitude: 43, longitude: 0 }],
  ['the south pole', { latitude: -89.6, longitude: 30 }],
])('times along straight lines are located exactly at %s', (_, centre) => {
  const random = new Random(3);
  const stations = madeUpNetwork(random, centre, { highestM: 2500 });
  const truth = hypocentreNear(centre, 6, -4, 7.3);
  const readings = stations.map((station) => {
    const { eastKm, northKm } = offsetBetween(truth, station);
    const rangeKm = Math.hypot(eastKm, northKm, truth.depthKm + station.elevationM / 1000);
    return {
      station: station.code,
      phase: 'P',
      weightCode: 0,
      timeUs: truth.timeUs + Math.round((rangeKm / 6) * 1e6),
    };
  });
  const { origin } = locatorFor(stations, [{ topKm: 0, vpKmS: 6, vsKmS: 3.5 }]).locate({
    readings,
  });
  expect(separationKm(origin, truth)).toBeLessThan(0.005);
  expect(Math.abs(origin.timeUs - truth.timeUs)).toBeLessThan(1000);
});

test.each([
  ['P and S', ['P', 'S'], 0.05, 1],
  // With no S the distance is barely bound, and a few events run off or stop in a side valley.
  ['P alone', ['P'], 0.05, 0.97],
  ['exact times', ['P', 'S'], 0, 1],
])(
  'events 60 km outside, over a slow layer, reach their best minimum: %s',
  (name, waves, noiseS, leastShare) => {
    const random = new Random(60);
    const excessesS = Array.from({ length: 100 * SCALE }, () => {
      const locator = locatorFor(
        madeUpNetwork(random, CENTRE, { count: 8, highestM: 1500 }),
        SLOW_LAYER,
      );
      const angle = random.uniform(0, 2 * Math.PI);
      const truth = hypocentreNear(
        CENTRE,
        80 * Math.sin(angle),
        80 * Math.cos(angle),
        random.uniform(1, 40),
      );
      const readings = madeUpReadings(locator, truth, () => random.normal(0, noiseS), waves);
      // The yardstick knows the truth: it descends from there, and from every other km beneath it.
      const fit = new EventFit(locator.medium, locator.observer.observe(readings));
      const depthsKm = [
        truth.depthKm,
        ...Array.from({ length: 25 }, (_, index) => 2 * index + 0.5),
      ];
      const least = Math.min(
        ...depthsKm.map((depthKm) => fit.refine({ ...truth, depthKm }, { shallowestKm: 0 }).misfit),
      );
      const { value } = attempt(() => locator.locate({ readings }));
      return value ? value.origin.rmsS - Math.sqrt(least / readings.length) : Infinity;
    });
    const share = mean(excessesS.map((excessS) => Number(excessS < 0.001)));
    if (SCALE > 1) console.log(name, 'at the best minimum', share);
    expect(share).toBeGreaterThanOrEqual(leastShare);
  },
);

function locateNoisy(count, layers, settings, network = {}) {
  const random = new Random(95);
  return Array.from({ length: count * SCALE }, () => {
    const locator = locatorFor(
      madeUpNetwork(random, CENTRE, { highestM: 1500, ...network }),
      layers,
      settings,
    );
    const truth = hypocentreNear(
      CENTRE,
      random.uniform(-18, 18),
      random.uniform(-18, 18),
      random.uniform(1, 25),
    );
    const { origin } = locator.locate({
      readings: madeUpReadings(locator, truth, () => random.normal(0, 0.08)),
    });
    const { eastKm, northKm } = offsetBetween(origin, truth);
    return { origin, truth, missKm: [eastKm, northKm, truth.depthKm - origin.depthKm] };
  });
}

test.each([
  ['a plain crust', CRUST],
  ['a slow layer', SLOW_LAYER],
])('in %s, 95%-ellipsoids hold the truth about 19 times in 20', (name, layers) => {
  const located = locateNoisy(600, layers, { pickErrorS: 0.08 });
  const share = mean(
    located.map(({ origin, missKm }) => {
      const scaled = solve(new Matrix(origin.covarianceKm2), Matrix.columnVector(missKm));
      // The 95% point of χ² with three degrees of freedom.
      return Number(scaled.dot(Matrix.columnVector(missKm)) < 7.815);
    }),
  );
  if (SCALE > 1) console.log(name, 'coverage', share);
  expect(share).toBeGreaterThan(0.92);
  expect(share).toBeLessThan(0.975);
  const timeMisses = located.map(
    ({ origin, truth }) => (origin.timeUs - truth.timeUs) / 1e6 / origin.timeErrorS,
  );
  expect(rootMeanSquare(timeMisses)).toBeGreaterThan(0.85);
  expect(rootMeanSquare(timeMisses)).toBeLessThan(1.2);
});

test('so do 95% ellipses from the residuals of only five stations', () => {
  const inside = locateNoisy(600, CRUST, {}, { count: 5 }).map(
    ({ origin, missKm: [eastKm, northKm] }) => {
      const { majorKm, minorKm, angleDeg } = epicentreEllipse(origin);
      const [sine, cosine] = [
        Math.sin((angleDeg * Math.PI) / 180),
        Math.cos((angleDeg * Math.PI) / 180),
      ];
      return Number(
        Math.hypot(
          (eastKm * sine + northKm * cosine) / majorKm,
          (eastKm * cosine - northKm * sine) / minorKm,
        ) < 1,
      );
    },
  );
  if (SCALE > 1) console.log('coverage from residuals', mean(inside));
  expect(mean(inside)).toBeGreaterThan(0.92);
  expect(mean(inside)).toBeLessThan(0.98);
});
