import { offsetBetween, pointAtOffset, RAD_PER_DEG } from '#core/geodesy';
import { DEFAULT_LOCATION_SETTINGS } from '#core/location-settings';
import { bareOrigin } from '#core/origin';
import { Random } from '#core/random';
import { mean, median, sampleDeviation } from '#core/statistics';
import { writeEvents } from '#formats/table/kinds/events';
import { writeLayers } from '#formats/table/kinds/layers';
import { writePicks } from '#formats/table/kinds/picks';
import { writeStations } from '#formats/table/kinds/stations';
import { Neighbours } from '#studies/relocation/method/neighbours';

export const CENTRE = { latitude: 17.3, longitude: -93.2 };
export const SPEEDS = { P: 5.8, S: 3.35 };
const FIRST_US = Date.UTC(2020, 0, 1) * 1000;
const DIP_RAD = 60 * RAD_PER_DEG;

export const FAULT = {
  count: 150,
  stationCount: 12,
  lengthKm: 3,
  depthKm: 7,
  /** The standard deviation across the plane. */
  thicknessKm: 0.02,
  pickErrorS: 0.02,
  /** Each station is early or late by about this much, which no model knows. */
  delayS: 0.08,
  startErrorKm: 0.3,
  /** The share of the S waves that are picked. */
  sShare: 0.5,
  seed: 1,
};

/**
 * Made-up events on a plane that strikes north and dips 60° east, in a uniform half-space. Times
 * are straight distance over speed, so they owe nothing to Sootline's rays.
 */
export function madeUpFault(choices: Partial<typeof FAULT> = {}) {
  const plan = { ...FAULT, ...choices };
  const random = new Random(plan.seed);
  const sites = Array.from({ length: plan.stationCount }, (_, at) => {
    const [turn, km] = [at * 2.4, 3 + plan.lengthKm / 4 + (30 * at) / plan.stationCount];
    const delayS = { P: random.normal(0, plan.delayS), S: random.normal(0, 1.7 * plan.delayS) };
    return { code: `ST${at}`, eastKm: km * Math.sin(turn), northKm: km * Math.cos(turn), delayS };
  });
  const truth = Array.from({ length: plan.count }, (_, at) => {
    const downDipKm = random.uniform(-0.5, 0.5) * Math.min(plan.lengthKm, plan.depthKm);
    const acrossKm = random.normal(0, plan.thicknessKm);
    return {
      eastKm: downDipKm * Math.cos(DIP_RAD) + acrossKm * Math.sin(DIP_RAD),
      northKm: random.uniform(-0.5, 0.5) * plan.lengthKm,
      depthKm: plan.depthKm + downDipKm * Math.sin(DIP_RAD) - acrossKm * Math.cos(DIP_RAD),
      timeUs: FIRST_US + at * 600e6,
    };
  });
  const arrivalUs = (point, site, wave) => {
    const km = Math.hypot(point.eastKm - site.eastKm, point.northKm - site.northKm, point.depthKm);
    return point.timeUs + 1e6 * (km / SPEEDS[wave] + site.delayS[wave]);
  };
  const readingsAt = (point) =>
    sites.flatMap((site) =>
      (random.uniform() < plan.sShare ? ['P', 'S'] : ['P']).map((phase) => ({
        station: site.code,
        phase,
        weightCode: 0,
        timeUs: Math.round(
          arrivalUs(point, site, phase) +
            random.normal(0, 1e6 * plan.pickErrorS * (phase === 'S' ? 2 : 1)),
        ),
      })),
    );
  const eventAt = (point, id) => {
    const off = (scale) => random.normal(0, scale * plan.startErrorKm);
    const start = { eastKm: point.eastKm + off(0.7), northKm: point.northKm + off(0.7) };
    const origin = bareOrigin({
      ...pointAtOffset(CENTRE, start),
      depthKm: point.depthKm + off(1.5),
      timeUs: Math.round(point.timeUs + off(2e5)),
    });
    return { id, origin, readings: readingsAt(point) };
  };
  const events = truth.map((point, at) => eventAt(point, String(at + 1)));
  const stations = sites.map((site) => ({
    code: site.code,
    ...pointAtOffset(CENTRE, site),
    elevationM: 0,
  }));
  const model = { layers: [{ topKm: 0, vpKmS: SPEEDS.P, vsKmS: SPEEDS.S }] };

  /** The text of a dt.cc. Half of each time's variance is its events' own, and half its pair's. */
  const correlations = ({ errorS = 0.002, neighbours = 10, sign = 1 } = {}) => {
    const points = truth.map(({ eastKm, northKm, depthKm }) => [eastKm, northKm, depthKm] as const);
    const tree = new Neighbours(points, [...points.keys()]);
    const phases = sites.flatMap((site) => ['P', 'S'].map((wave) => ({ site, wave })));
    const travelS = truth.map((point, at) =>
      phases.map(
        ({ site, wave }) =>
          (arrivalUs(point, site, wave) - events[at].origin.timeUs) / 1e6 +
          random.normal(0, errorS / 2),
      ),
    );
    const pairs = truth.flatMap((_, first) =>
      tree
        .nearest(first, neighbours, Infinity)
        .filter((second) => second > first)
        .map((second) => {
          const lines = phases.map(({ site, wave }, at) => {
            const seconds = travelS[first][at] - travelS[second][at];
            const noisyS = seconds + random.normal(0, errorS * Math.SQRT1_2);
            return `${site.code} ${(sign * noisyS).toFixed(5)} 0.9 ${wave}\n`;
          });
          return `# ${first + 1} ${second + 1} 0.0\n${lines.join('')}`;
        }),
    );
    return pairs.join('');
  };
  const setup = { stations, model, settings: DEFAULT_LOCATION_SETTINGS };
  return { setup, events, truth, sites, arrivalUs, eventAt, correlations };
}

function pointOf(origin) {
  const { eastKm, northKm } = offsetBetween(CENTRE, origin);
  return [eastKm, northKm, origin.depthKm];
}

/** The standard deviation of origins across the true plane. */
export function thicknessKm(origins) {
  return sampleDeviation(
    origins
      .map(pointOf)
      .map(([east, , down]) => east * Math.sin(DIP_RAD) - down * Math.cos(DIP_RAD)),
  );
}

/** About the centroid: the RMS miss, and how often a coordinate's is within one and two errors. */
export function scoreAgainst(truth, origins) {
  const misses = origins.map((origin, at) => {
    const { eastKm, northKm, depthKm } = truth[at];
    return pointOf(origin).map((km, axis) => km - [eastKm, northKm, depthKm][axis]);
  });
  const common = [0, 1, 2].map((axis) => mean(misses.map((miss) => miss[axis])));
  const own = misses.map((miss) => miss.map((km, axis) => km - common[axis]));
  const ratios = own.flatMap((miss, at) =>
    miss.map((km, axis) => Math.abs(km) / Math.sqrt(origins[at].covarianceKm2[axis][axis])),
  );
  return {
    missKm: Math.sqrt(mean(own.map((miss) => Math.hypot(...miss) ** 2))),
    withinOne: mean(ratios.map((ratio) => Number(ratio < 1))),
    withinTwo: mean(ratios.map((ratio) => Number(ratio < 2))),
  };
}

/** Median distances from another program's origins, in metres, once the median shift is removed. */
export function distancesFrom(theirs, ours) {
  const shifts = ours.flatMap((one) => {
    const other = theirs.get(one.event);
    if (!other) return [];
    const { eastKm, northKm } = offsetBetween(other, one);
    return [[eastKm, northKm, one.depthKm - other.depthKm].map((km) => 1000 * km)];
  });
  const along = (axis) => shifts.map((shift) => shift[axis]);
  const [east, north, down] = [0, 1, 2].map((axis) => median(along(axis)));
  return {
    count: shifts.length,
    acrossM: median(shifts.map((shift) => Math.hypot(shift[0] - east, shift[1] - north))),
    depthM: median(shifts.map((shift) => Math.abs(shift[2] - down))),
    shiftM: Math.hypot(...[0, 1, 2].map((axis) => mean(along(axis)))),
  };
}

/** A few damped sines, as a formula, so that it can be sampled at any time without interpolating. */
export function madeUpWavelet(seed: number, [lowHz, highHz] = [3, 12]) {
  const random = new Random(seed);
  const parts = Array.from({ length: 12 }, () => ({
    radPerS: 2 * Math.PI * random.uniform(lowHz, highHz),
    turn: random.uniform(0, 2 * Math.PI),
  }));
  const riseS = 0.4 / lowHz;
  return (afterS: number) => {
    if (afterS <= 0) return 0;
    const swing = mean(parts.map(({ radPerS, turn }) => Math.sin(radPerS * afterS + turn)));
    return swing * (afterS / riseS) ** 2 * Math.exp(-afterS / riseS);
  };
}

/** Vertical records of each event at each station. Events of one `kindOf` have the same waveforms. */
export function faultTraces(
  { truth, sites, arrivalUs },
  { samplingRateHz = 100, noise = 0.005, kindOf = (_) => 0, bandHz = undefined } = {},
) {
  const random = new Random(7);
  return truth.flatMap((point, event) =>
    sites.map((site, at) => {
      const [pUs, sUs] = ['P', 'S'].map((wave) => arrivalUs(point, site, wave));
      const [p, s] = [0, 1].map((wave) =>
        madeUpWavelet(1000 * kindOf(event) + 2 * at + wave, bandHz),
      );
      const startUs = Math.round(point.timeUs + random.uniform(-3e6, -2e6));
      const count = Math.ceil(((sUs - startUs) / 1e6 + 5) * samplingRateHz);
      const samples = Int32Array.from({ length: count }, (_, sample) => {
        const timeUs = startUs + (1e6 * sample) / samplingRateHz;
        const motion = p((timeUs - pUs) / 1e6) + 2 * s((timeUs - sUs) / 1e6);
        return Math.round(1e5 * (motion + random.normal(0, noise)));
      });
      return { id: `XX.${site.code}..EHZ`, startUs, samplingRateHz, samples };
    }),
  );
}

/** The tables that `sootline relocate` takes, by their flags. */
export function faultTables({ setup, events }) {
  return {
    stations: writeStations(setup.stations),
    model: writeLayers(setup.model.layers),
    events: writeEvents(events),
    picks: writePicks(events),
  };
}
