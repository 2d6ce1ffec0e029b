import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { cutTrace } from '#core/signal/cut';
import { clamp } from '#core/statistics';
import { formatIso } from '#core/time';
import type { Trace } from '#core/trace';
import { writeMiniseed } from '#formats/waveform/miniseed/write';
import { madeUpSensor } from './made-up-quakes';
import { START_US } from './made-up-waveforms';

const [ORIGIN_S, P_S, S_S] = [12, 16, 19];
export const S_US = START_US + S_S * 1e6;
const afterS = (seconds: number) => S_US + Math.round(seconds * 1e6);
/** One place on the S wave, and one in its coda. */
const PLACES_S = [0.2, 6];

function changed(trace: Trace, change: (value: number, afterS: number) => number) {
  return [{ ...trace, samples: trace.samples.map((value, at) => change(value, at / 100 - S_S)) }];
}
function isAtPlace(timeS: number, lengthS: number) {
  return PLACES_S.some((placeS) => timeS > placeS - 0.005 && timeS < placeS + lengthS - 0.005);
}
function onPaper(trace: Trace, placesS: number[], highestHz: number) {
  const unsure = placesS.map((placeS) => ({ fromUs: afterS(placeS), toUs: afterS(placeS + 0.5) }));
  return [{ ...trace, details: { paper: { unsure, unseen: [], highestHz } } }];
}

/** By station: what is done to each channel of one made-up record. */
export const SPOILERS: Record<string, (trace: Trace) => Trace[]> = {
  CLEAN: (trace) => [trace],
  GAP: (trace) =>
    [
      [-S_S, 0.2],
      [0.5, 6],
      [6.3, 60],
    ].map(([fromS, toS]) => cutTrace(trace, afterS(fromS), afterS(toS))!),
  ZEROS: (trace) => changed(trace, (value, timeS) => (timeS < 0.05 ? value : 0)),
  FILL: (trace) => changed(trace, (value, timeS) => (isAtPlace(timeS, 0.1) ? 0 : value)),
  CLIP: (trace) => changed(trace, (value) => clamp(value, -2500, 2500)),
  DEAD: (trace) => (trace.id.endsWith('Z') ? [trace] : changed(trace, (value) => value & 1)),
  SPIKE: (trace) => changed(trace, (value, timeS) => (isAtPlace(timeS, 0.01) ? 1e6 : value)),
  MASK: (trace) => onPaper(trace, PLACES_S, 50),
  BAND: (trace) => onPaper(trace, [], 0.5),
};

/** Writes one event under stations that share a place and a record, each spoilt in its own way. */
export function writeSpoiltFiles(folder: string) {
  const file = (name: string, content: string | Uint8Array) => {
    writeFileSync(join(folder, name), content);
    return join(folder, name);
  };
  const codes = Object.keys(SPOILERS);
  const iso = (seconds: number) => formatIso(START_US + seconds * 1e6);
  const rows = (row: (code: string) => string) => codes.map(row).join('');
  const response = (code: string, axis: string) =>
    `* NETWORK : XX\n* STATION : ${code}\n* LOCATION : \n* CHANNEL : EH${axis}\n` +
    'ZEROS 3\nPOLES 2\n-4.4 4.5\n-4.4 -4.5\nCONSTANT 4e8\n';
  return {
    waveforms: codes.map((code) => {
      const traces = madeUpSensor(code, [[P_S, S_S, 20_000]], { lengthS: 40 });
      return file(`${code}.mseed`, writeMiniseed(traces.flatMap(SPOILERS[code])).bytes);
    }),
    responses: file(
      'all.pz',
      rows((code) => [...'ZNE'].map((axis) => response(code, axis)).join('')),
    ),
    events: file(
      'events.csv',
      `event,origin_time,latitude,longitude,depth_km\n1,${iso(ORIGIN_S)},18,-102,24\n`,
    ),
    picks: file(
      'picks.csv',
      `event,station,phase,time,weight\n${rows((code) => `1,${code},P,${iso(P_S)},0\n1,${code},S,${iso(S_S)},2\n`)}`,
    ),
    stations: file(
      'stations.csv',
      `station,latitude,longitude,elevation_m\n${rows((code) => `${code},18,-102,0\n`)}`,
    ),
    layers: file('layers.csv', `top_km,vp_km_s,vs_km_s\n0,6,${24 / 7}\n`),
  };
}
