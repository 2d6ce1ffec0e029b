import { pointAtOffset, RAD_PER_DEG, type Position } from '#core/geodesy';
import { DEFAULT_LOCATION_SETTINGS, DURATION_SCALES } from '#core/location-settings';
import type { Hypocentre } from '#core/origin';
import { Random } from '#core/random';
import type { Reading } from '#core/reading';
import type { Station } from '#core/station';
import { roundTo } from '#core/statistics';
import { addSeconds, fromCalendar, roundTime } from '#core/time';
import type { VelocityModel } from '#core/velocity-model';
import type { Arrival } from '../../location/method/location';
import { Locator } from '../../location/method/locator';
import { CRATER, STATIONS, TRUE_LAYERS } from './el-chichon';

const EVENT_COUNT = 320;
const START_US = fromCalendar({ year: 1982, month: 4, day: 4, hour: 0, minute: 0, second: 0 });
const P_ERROR_S = 0.035;
/** Each weight code's error over that of code 0, to match HYPO71's weights. */
const ERROR_BY_CODE = [1, 0.75, 0.5, 0.25].map((weight) => 1 / Math.sqrt(weight));

export type MadeUpEvent = Readonly<{
  id: string;
  truth: Hypocentre;
  magnitude: number;
  readings: Reading[];
}>;

/** The truth behind the demo. All of it but the stations is made up. */
export type Scenario = Readonly<{
  stations: Station[];
  trueModel: VelocityModel;
  events: MadeUpEvent[];
}>;

export function makeScenario(seed = 1982): Scenario {
  const random = new Random(seed);
  const corrections = STATIONS.map(({ code }) => {
    const pS = roundTo(random.normal(0, 0.06), 2);
    return { station: code, pS, sS: roundTo(1.75 * pS, 2) };
  });
  const trueModel = { layers: TRUE_LAYERS, corrections };
  const locator = new Locator({
    stations: STATIONS,
    model: trueModel,
    settings: DEFAULT_LOCATION_SETTINGS,
  });
  let timeUs = START_US;
  const events = Array.from({ length: EVENT_COUNT }, (_, index) => {
    // The swarm dies away: the mean wait grows from half an hour to four.
    const waitS = 300 - (1800 + 40 * index) * Math.log(1 - random.uniform());
    timeUs = roundTime(addSeconds(timeUs, waitS), 2);
    const truth = { ...drawPosition(random), timeUs };
    // Gutenberg and Richter's law with b = 1.
    const magnitude = roundTo(Math.min(1.5 - Math.log10(1 - random.uniform()), 4.2), 2);
    return {
      id: String(index + 1),
      truth,
      magnitude,
      readings: drawReadings(random, locator, truth, magnitude),
    };
  });
  return { stations: STATIONS, trueModel, events };
}

/** A column under the crater, a dipping fault to its south-west, and some scatter. */
function drawPosition(random: Random): Position {
  const at = (eastKm: number, northKm: number, depthKm: number): Position => ({
    ...pointAtOffset(CRATER, { eastKm, northKm }),
    depthKm,
  });
  const kind = random.uniform();
  if (kind < 0.5) {
    const depthKm = Math.max(2.5, random.normal(13, 4));
    return at(
      random.normal(1, 0.7 + depthKm / 14),
      random.normal(-0.5, 0.7 + depthKm / 14),
      depthKm,
    );
  }
  if (kind < 0.85) {
    const [alongKm, depthKm] = [random.uniform(-14, 14), random.uniform(3, 24)];
    const acrossKm = depthKm / Math.tan(60 * RAD_PER_DEG) + random.normal(0, 0.35);
    const [sine, cosine] = [Math.sin(125 * RAD_PER_DEG), Math.cos(125 * RAD_PER_DEG)];
    return at(
      -6 + alongKm * sine + acrossKm * cosine,
      -9 + alongKm * cosine - acrossKm * sine,
      depthKm,
    );
  }
  return at(random.uniform(-35, 28), random.uniform(-55, 14), random.uniform(2, 32));
}

function drawReadings(
  random: Random,
  locator: Locator,
  truth: Hypocentre,
  magnitude: number,
): Reading[] {
  const probes = STATIONS.flatMap(({ code }) =>
    (['P', 'S'] as const).map((phase) => ({
      station: code,
      phase,
      timeUs: truth.timeUs,
      weightCode: 0,
    })),
  );
  const arrivals = locator.arrivalsAt(probes, truth);
  const reachKm = 30 * 10 ** (0.35 * (magnitude - 0.8));
  const read = (
    { station, travelTimeS }: Arrival,
    phase: 'P' | 'S',
    weightCode: number,
  ): Reading => {
    // Now and then the wrong swing is read, to give the review something to find.
    const blunderS = random.uniform() < 0.006 ? random.uniform(0.5, 1) : 0;
    const errorS = random.normal(0, P_ERROR_S * ERROR_BY_CODE[weightCode]) + blunderS;
    return {
      station,
      phase,
      weightCode,
      timeUs: roundTime(addSeconds(truth.timeUs, travelTimeS + errorS), 2),
    };
  };
  const pairs = STATIONS.map((_, index) => [arrivals[2 * index], arrivals[2 * index + 1]]);
  return pairs
    .sort(([a], [b]) => a.travelTimeS - b.travelTimeS)
    .flatMap(([p, s], rank) => {
      if (
        rank >= 5 &&
        (p.distanceKm > reachKm * random.uniform(0.7, 1.3) || random.uniform() < 0.08)
      )
        return [];
      const isSharp = p.distanceKm < 0.6 * reachKm;
      const first: Reading = {
        ...read(p, 'P', isSharp ? 0 : random.choice([1, 1, 2])),
        onset: isSharp ? 'impulsive' : 'emergent',
        ...(isSharp || random.uniform() < 0.5 ? { polarity: firstMotion(p) } : {}),
      };
      const readings = [first];
      if (rank < 3 || random.uniform() < 0.6) readings.push(read(s, 'S', isSharp ? 2 : 3));
      if (rank < 3) {
        const { a, b, c } = DURATION_SCALES.elChichon;
        const durationS = Math.round(
          10 ** ((random.normal(magnitude, 0.08) - a - c * p.distanceKm) / b),
        );
        readings.push({
          station: p.station,
          phase: 'coda',
          weightCode: 0,
          timeUs: addSeconds(first.timeUs, durationS),
        });
      }
      return readings;
    });
}

/** Of a vertical, left-lateral fault striking 125°. */
function firstMotion({ azimuthDeg }: Arrival): 'up' | 'down' {
  return Math.sin(2 * (azimuthDeg - 125) * RAD_PER_DEG) > 0 ? 'up' : 'down';
}
