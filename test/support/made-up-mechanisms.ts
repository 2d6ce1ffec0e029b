import { readFileSync } from 'node:fs';
import { kaganAngleDeg } from '#core/double-couple';
import { pointToward } from '#core/geodesy';
import type { Random } from '#core/random';
import { RayShooter } from '#studies/mechanisms/method/rays';
import { referencePath } from './reference-data';

const RAD = Math.PI / 180;
export const HALF_SPACE = { layers: [{ topKm: 0, vpKmS: 6, vsKmS: 3.46 }] };
export const SOURCE = { latitude: 17, longitude: -93, depthKm: 10, erhKm: 0.5, erzKm: 1 };
export const shooter = new RayShooter({ model: HALF_SPACE });

/** Aki and Richards (2002), equation 4.89, which shares nothing with the code under test. */
export function radiation({ strikeDeg, dipDeg, rakeDeg }, azimuthDeg, takeoffDeg) {
  const { sin, cos } = Math;
  const [f, d, l, i] = [azimuthDeg - strikeDeg, dipDeg, rakeDeg, takeoffDeg].map((a) => a * RAD);
  const p =
    cos(l) * sin(d) * sin(i) ** 2 * sin(2 * f) -
    cos(l) * cos(d) * sin(2 * i) * cos(f) +
    sin(l) * sin(2 * d) * (cos(i) ** 2 - sin(i) ** 2 * sin(f) ** 2) +
    sin(l) * cos(2 * d) * sin(2 * i) * sin(f);
  const sv =
    sin(l) * cos(2 * d) * cos(2 * i) * sin(f) -
    cos(l) * cos(d) * cos(2 * i) * cos(f) +
    0.5 * cos(l) * sin(d) * sin(2 * i) * sin(2 * f) -
    0.5 * sin(l) * sin(2 * d) * sin(2 * i) * (1 + sin(f) ** 2);
  const sh =
    cos(l) * cos(d) * cos(i) * sin(f) +
    cos(l) * sin(d) * sin(i) * cos(2 * f) +
    sin(l) * cos(2 * d) * cos(i) * cos(f) -
    0.5 * sin(l) * sin(2 * d) * sin(i) * sin(2 * f);
  return { p, s: Math.hypot(sv, sh) };
}

/** Even over all orientations. */
export function anyPlane(random: Random) {
  const dipDeg = Math.acos(random.uniform()) / RAD;
  return { strikeDeg: random.uniform(0, 360), dipDeg, rakeDeg: random.uniform(-180, 180) };
}

/** Stations all round a source in the half-space, out to 45 km. */
export function madeUpEvent(plane, count, random: Random, { wrong = 0.05, ratios = 0 } = {}) {
  const sightings = Array.from({ length: count }, (_, at) => {
    const azimuthDeg = (360 * (at + random.uniform())) / count;
    const awayKm = 2 + 43 * random.uniform() ** 2;
    const { p, s } = radiation(plane, azimuthDeg, 180 - Math.atan2(awayKm, SOURCE.depthKm) / RAD);
    const isUp = p > 0 !== random.uniform() < wrong;
    const logRatio = Math.log10((5.2 * s) / Math.max(0.03, Math.abs(p))) + random.normal(0, 0.2);
    return {
      station: `S${at}`,
      receiver: { ...pointToward(SOURCE, azimuthDeg, awayKm), depthKm: 0 },
      polarity: isUp ? ('up' as const) : ('down' as const),
      logRatio: at < ratios ? logRatio : null,
    };
  });
  return { source: SOURCE, sightings };
}

/** The same event as the four tables of the command line. */
export function tablesOf(events: ReturnType<typeof madeUpEvent>[]) {
  const time = (at, second) => `1982-04-0${at + 1}T00:00:0${second}Z`;
  const rows = (header, cells) => [header, ...cells.map((row) => row.join(','))].join('\n');
  const all = events.flatMap(({ sightings }, at) =>
    sightings.map((one) => ({ ...one, at, code: `${'ABCD'[at]}${one.station}` })),
  );
  return {
    stations: rows(
      'station,latitude,longitude,elevation_m',
      all.map(({ code, receiver }) => [code, receiver.latitude, receiver.longitude, 0]),
    ),
    events: rows(
      'event,origin_time,latitude,longitude,depth_km',
      events.map((_, at) => [at + 1, time(at, 0), 17, -93, 10]),
    ),
    picks: rows(
      'event,station,phase,time,weight,polarity',
      all.map(({ at, code, polarity }) => [
        at + 1,
        code,
        'P',
        time(at, 4),
        0,
        polarity[0].toUpperCase(),
      ]),
    ),
    model: 'top_km,vp_km_s,vs_km_s\n0,6,3.46',
  };
}

export const northridge = (name: string) =>
  referencePath('mechanisms', 'northridge', `${name}.csv`);

/** The Kagan angle of each mechanism from the one that HASH published. */
export function anglesFromHash(found): number[] {
  const lines = readFileSync(northridge('hash-solutions'), 'utf8').trim().split('\n').slice(1);
  return lines.map((line) => {
    const [event, ...cells] = line.split(',');
    const [strikeDeg, dipDeg, rakeDeg] = cells.map(Number);
    const own = found.find((one) => one.event === event);
    return own ? kaganAngleDeg(own, { strikeDeg, dipDeg, rakeDeg }) : 120;
  });
}
