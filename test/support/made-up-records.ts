import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { EventRecord } from '#campaign/event-records/method/plan';
import type { Random } from '#core/random';
import { geophone } from '#core/response';
import { inverseFourier } from '#core/signal/fourier';
import { formatIso } from '#core/time';
import type { Trace } from '#core/trace';
import { writeMiniseed } from '#formats/waveform/miniseed/write';

export const ORIGIN_US = Date.UTC(1985, 9, 2, 3) * 1000;
export const RATE_HZ = 100;
const LEAD_S = 10;
const GAIN = 4e8;

/** A 1 Hz geophone with damping 0.7. */
export const GEOPHONE = geophone({ naturalPeriodS: 1, damping: 0.7, generatorVPerMS: GAIN });

export const RESPONSES = ['E', 'N', 'Z'].map((letter) => ({
  ...GEOPHONE,
  id: `XX.ONE..EH${letter}`,
  startUs: null,
  endUs: null,
}));

function traceOf(channel: string, samples: Float64Array, samplingRateHz: number): Trace {
  return {
    id: `XX.ONE..${channel}`,
    startUs: ORIGIN_US - LEAD_S * 1e6,
    samplingRateHz,
    samples,
  };
}

/** An event straight below station ONE, with S at 3.2 km/s and picks of both waves. */
export function recordOf(traces: Trace[], distanceKm: number): EventRecord {
  const at = (speedKmS: number) => ORIGIN_US + Math.round((1e6 * distanceKm) / speedKmS);
  const receiver = { latitude: 18, longitude: -102, depthKm: 0 };
  return {
    event: '1',
    station: 'ONE',
    sensor: 'XX.ONE..EH',
    channelIds: [...new Set(traces.map(({ id }) => id))],
    arrivals: { originUs: ORIGIN_US, pUs: at(5.6), sUs: at(3.2), isPPicked: true, isSPicked: true },
    path: {
      source: { ...receiver, depthKm: distanceKm },
      receiver,
      epicentralKm: 0,
      hypocentralKm: distanceKm,
      backAzimuthDeg: 0,
    },
    nextEventUs: null,
    traces,
  };
}

export type BruneTruth = {
  mw: number;
  cornerHz: number;
  distanceKm: number;
  q: (hz: number) => number;
  rateHz?: number;
};

/** Brune's pulse through Q and the geophone, written out here from the formulas, on three channels. */
export function brunePulse(
  { mw, cornerHz, distanceKm, q, rateHz = RATE_HZ }: BruneTruth,
  random: Random,
  noiseCounts = 1,
): EventRecord {
  const plateauMS =
    (10 ** (1.5 * mw + 9.1) * 2 * 0.62) / (4 * Math.PI * 2800 * 3200 ** 3 * distanceKm * 1000);
  const [size, travelS] = [8192, distanceKm / 3.2];
  const [re, im] = [0, 1].map(() => new Float64Array(size / 2 + 1));
  for (let term = 1; term < size / 2; term++) {
    const hz = (term * rateHz) / size;
    const sensor = (GAIN * 2 * Math.PI * hz ** 3) / Math.hypot(1 - hz * hz, 1.4 * hz);
    const ground =
      (plateauMS * Math.exp((-Math.PI * hz * travelS) / q(hz))) / (1 + (hz / cornerHz) ** 2);
    const phase =
      1.5 * Math.PI -
      Math.atan2(1.4 * hz, 1 - hz * hz) -
      2 * Math.atan(hz / cornerHz) -
      2 * Math.PI * hz * (LEAD_S + travelS);
    [re[term], im[term]] = [Math.cos, Math.sin].map(
      (part) => rateHz * sensor * ground * part(phase),
    );
  }
  const pulse = inverseFourier({ re, im });
  const shares = { EHE: 0.48, EHN: 0.8, EHZ: 0.36 };
  const traces = Object.entries(shares).map(([channel, share]) =>
    traceOf(
      channel,
      pulse.map((value) => share * value + random.normal(0, noiseCounts)),
      rateHz,
    ),
  );
  return recordOf(traces, distanceKm);
}

export type CodaTruth = {
  q0: number;
  exponent: number;
  model: 'sato' | 'aki-chouet';
  distanceKm: number;
  rateHz?: number;
};

/** Sinusoids of random phase, each decaying with its own Q, from S on. */
export function madeUpCoda(
  { q0, exponent, model, distanceKm, rateHz = RATE_HZ }: CodaTruth,
  random: Random,
  noiseCounts = 0.01,
): EventRecord {
  const sS = distanceKm / 3.2;
  const traces = ['EHE', 'EHN', 'EHZ'].map((channel) => {
    const samples = new Float64Array(60 * rateHz);
    const first = Math.ceil((LEAD_S + sS + 0.01) * rateHz);
    for (let hz = 0.6; hz < 0.4 * rateHz; hz *= 1 + random.uniform(0, 0.03)) {
      const decayPerS = (Math.PI * hz) / (q0 * hz ** exponent);
      const [phase, fall] = [random.uniform(0, 2 * Math.PI), Math.exp(-decayPerS / rateHz)];
      const [cos, sin] = [Math.cos, Math.sin].map(
        (part) => fall * part((2 * Math.PI * hz) / rateHz),
      );
      let [x, y] = [Math.cos, Math.sin].map((part) => Math.exp(-decayPerS * sS) * part(phase));
      for (let index = first; index < samples.length; index++) {
        samples[index] += x;
        const next = x * cos - y * sin;
        y = x * sin + y * cos;
        x = next;
      }
    }
    const shaped = samples.map((value, index) => {
      const ratio = (index / rateHz - LEAD_S) / sS;
      const spreading =
        model === 'sato' ? Math.sqrt(Math.log((ratio + 1) / (ratio - 1)) / ratio) : 1 / ratio;
      return (index < first ? 0 : 1e4 * spreading * value) + random.normal(0, noiseCounts);
    });
    return traceOf(channel, shaped, rateHz);
  });
  return recordOf(traces, distanceKm);
}

/** Writes copies of a record as events an hour apart, and gives the command line's file arguments. */
export function writeRecordFiles(folder: string, record: EventRecord, copies = 1) {
  const file = (name: string, content: string | Uint8Array) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  const { originUs, pUs, sUs } = record.arrivals;
  const hours = Array.from({ length: copies }, (_, index) => index);
  const iso = (timeUs: number, hour: number) => formatIso(timeUs + hour * 3600e6);
  const counts = record.traces.map((trace) => ({
    ...trace,
    samples: Int32Array.from(trace.samples, Math.round),
  }));
  const waveforms = hours.map((hour) =>
    file(
      `${hour}.mseed`,
      writeMiniseed(counts.map((trace) => ({ ...trace, startUs: trace.startUs + hour * 3600e6 })))
        .bytes,
    ),
  );
  const events = hours.map(
    (hour) => `${hour + 1},${iso(originUs, hour)},18,-102,${record.path!.hypocentralKm}\n`,
  );
  const picks = hours.map(
    (hour) => `${hour + 1},ONE,P,${iso(pUs, hour)},0\n${hour + 1},ONE,S,${iso(sUs, hour)},2\n`,
  );
  const roots = GEOPHONE.poles.map(({ re, im }) => `${re} ${im}\n`).join('');
  const responses = record.channelIds.map((id) => {
    const [network, station, , channel] = id.split('.');
    const head = `* NETWORK : ${network}\n* STATION : ${station}\n* LOCATION : \n* CHANNEL : ${channel}\n`;
    return file(`${channel}.pz`, `${head}ZEROS 3\nPOLES 2\n${roots}CONSTANT ${GAIN}\n`);
  });
  return {
    waveforms,
    responses,
    tables: [
      ...[
        '--events',
        file('events.csv', `event,origin_time,latitude,longitude,depth_km\n${events.join('')}`),
      ],
      ...['--picks', file('picks.csv', `event,station,phase,time,weight\n${picks.join('')}`)],
      ...[
        '--stations',
        file('stations.csv', 'station,latitude,longitude,elevation_m\nONE,18,-102,0\n'),
      ],
    ],
  };
}
