import { azimuthDeg, lengthKm, offsetBetween } from '#core/geodesy';
import { DEFAULT_LOCATION_SETTINGS } from '#core/location-settings';
import { Random } from '#core/random';
import { geophone, type GeophoneConstants } from '#core/response';
import { sensorDepthKm, type Station } from '#core/station';
import { addSeconds, roundTime, secondsBetween, type TimeUs } from '#core/time';
import { traceId, type Trace } from '#core/trace';
import { Locator } from '../../location/method/locator';
import type { MadeUpEvent, Scenario } from './scenario';
import { MADE_UP_MEDIUM, makeSeismogram, type Shaking } from './seismogram';

/** A 1 Hz geophone on a 24-bit recorder. */
export const DEMO_GEOPHONE: GeophoneConstants = {
  naturalPeriodS: 1,
  damping: 0.7,
  generatorVPerMS: 275,
  amplifierGain: 1,
  countsPerV: 400_000,
  antiAlias: { cornerHz: 35, order: 4 },
};
export const DEMO_CHANNELS = ['EHZ', 'EHN', 'EHE'];
export const DEMO_STRESS_DROP_MPA = 3;

const RECORDED_EVENTS = 12;
const STATIONS_AN_EVENT = 5;
const SAMPLING_RATE_HZ = 100;
const BEFORE_ORIGIN_S = 6;
const LENGTH_S = 56;

export function demoChannelId(station: string, channel: string): string {
  return traceId({ network: 'XX', station, channel });
}

/** The largest events, in order of time. Their magnitudes are taken as Mw. */
export function recordedEvents({ events }: Scenario): MadeUpEvent[] {
  const largest = [...events].sort((one, other) => other.magnitude - one.magnitude);
  return events.filter((event) => largest.indexOf(event) < RECORDED_EVENTS);
}

/** The stations that read an event first. */
export function recordingStations({ stations }: Scenario, { readings }: MadeUpEvent): Station[] {
  return readings
    .filter(({ phase }) => phase === 'P')
    .slice(0, STATIONS_AN_EVENT)
    .map((reading) => stations.find(({ code }) => code === reading.station)!);
}

export function trueLocator({ stations, trueModel: model }: Scenario): Locator {
  return new Locator({ stations, model, settings: DEFAULT_LOCATION_SETTINGS });
}

/** The truth of one event at one station, for a record that starts at `startUs`. */
export function shakingAt(
  locator: Locator,
  { truth, magnitude, readings }: MadeUpEvent,
  station: Station,
  startUs: TimeUs,
): Shaking {
  const momentNm = 10 ** (1.5 * magnitude + 9.1);
  const radiusM = Math.cbrt((7 * momentNm) / (16e6 * DEMO_STRESS_DROP_MPA));
  const offset = offsetBetween(truth, station);
  const [pS, sS] = (['P', 'S'] as const).map((wave) =>
    secondsBetween(startUs, locator.predictUs(truth, station.code, wave)!),
  );
  const polarity = readings.find((reading) => reading.station === station.code)?.polarity;
  return {
    momentNm,
    cornerHz: (2340 * MADE_UP_MEDIUM.vsKmS) / (2 * Math.PI * radiusM),
    rangeKm: Math.hypot(lengthKm(offset), truth.depthKm - sensorDepthKm(station)),
    azimuthDeg: azimuthDeg(offset),
    originS: secondsBetween(startUs, truth.timeUs),
    pS,
    sS,
    firstMotion: polarity === 'down' ? -1 : 1,
    polarizationDeg: 2 * azimuthDeg(offset) + 7 * truth.depthKm,
  };
}

/** Made-up three-component records, for each recorded event. */
export function makeDemoRecords(scenario: Scenario): { eventId: string; traces: Trace[] }[] {
  const locator = trueLocator(scenario);
  const recorder = {
    instrument: geophone(DEMO_GEOPHONE),
    samplingRateHz: SAMPLING_RATE_HZ,
    sampleCount: LENGTH_S * SAMPLING_RATE_HZ,
    noiseCounts: 30,
  };
  return recordedEvents(scenario).map((event) => {
    const random = new Random(Number(event.id));
    const startUs = roundTime(addSeconds(event.truth.timeUs, -BEFORE_ORIGIN_S), 0);
    const traces = recordingStations(scenario, event).flatMap((station) =>
      makeSeismogram(shakingAt(locator, event, station, startUs), recorder, random).map(
        (motion, axis) => ({
          id: demoChannelId(station.code, DEMO_CHANNELS[axis]),
          startUs,
          samplingRateHz: SAMPLING_RATE_HZ,
          samples: rounded(motion),
        }),
      ),
    );
    return { eventId: event.id, traces };
  });
}

function rounded(motion: Float64Array): Int32Array {
  const counts = new Int32Array(motion.length);
  for (let index = 0; index < counts.length; index++) counts[index] = Math.round(motion[index]);
  return counts;
}
