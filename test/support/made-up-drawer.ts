import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { distanceKm, pointAtOffset, pointToward } from '#core/geodesy';
import { Random } from '#core/random';
import { addSeconds, formatIso, parseIso, secondsBetween, type TimeUs } from '#core/time';
import { encodeGreyJpeg } from '#formats/image/scan';
import { DRUM_RATE_HZ, drumDeflectionMm } from '#studies/paper/method/made-up/drum-record';
import {
  DrumLayout,
  makeUpSheet,
  PLAIN_SHEET,
  type SheetDesign,
} from '#studies/paper/method/made-up/made-up-sheet';
import { addScattered } from './drawer/motion';

const CENTRE = { latitude: 17.36, longitude: -93.23 };
const [VP_KM_S, VS_KM_S] = [5.8, 3.35];
const CODES = ['ALFA', 'BRAV', 'CHAR', 'DELT', 'ECHO', 'FOXT'];

/** Half an hour on small sheets, over midnight. */
const SMALL = {
  seed: 1,
  stationCount: 5,
  eventCount: 4,
  startUs: parseIso('1986-07-12T23:44:00Z')!,
  /** Band-limited noise with a slow rise, in place of single swings with a sharp one. */
  isBlunt: false,
  sheet: { dpi: 400, lineLengthMm: 243, lineCount: 7, marginMm: 9 } as Partial<SheetDesign>,
};

/**
 * A made-up network's sheets, with the truth. Rays are straight, in a uniform Earth. Each station
 * also has two bursts of its own, a clock that is out, and a log that is up to 3 minutes out.
 */
export function madeUpDrawer(changes: Partial<typeof SMALL> = {}) {
  const { seed, stationCount, eventCount, startUs, isBlunt, sheet } = { ...SMALL, ...changes };
  const random = new Random(seed);
  const plain = {
    ...PLAIN_SHEET,
    lineSpacingMm: 2.2,
    penWidthMm: 0.13,
    blemishCount: 60,
    ...sheet,
  };
  const { durationS } = new DrumLayout(plain);
  const stations = CODES.slice(0, stationCount).map((code, at) => ({
    code,
    elevationM: 0,
    ...pointToward(CENTRE, (360 * at) / (stationCount - 1), at === 0 ? 2 : random.uniform(13, 22)),
  }));
  const slotS = (durationS - 300) / eventCount;
  const events = Array.from({ length: eventCount }, (_, at) => ({
    ...pointAtOffset(CENTRE, { eastKm: random.uniform(-8, 8), northKm: random.uniform(-8, 8) }),
    depthKm: random.uniform(4, 13),
    timeUs: addSeconds(startUs, 200 + slotS * (at + random.uniform(0, 0.6))),
    sizeMm: random.uniform(2, 5),
  }));

  const sheets = stations.map((station, index) => {
    const clockS = Number(random.uniform(-1.5, 1.5).toFixed(2));
    const arrivals = events.map(({ timeUs, depthKm, sizeMm, ...epicentre }) => {
      const pathKm = Math.hypot(distanceKm(epicentre, station), depthKm);
      return {
        originUs: timeUs,
        pUs: addSeconds(timeUs, pathKm / VP_KM_S),
        sUs: addSeconds(timeUs, pathKm / VS_KM_S),
        amplitudeMm: (sizeMm * 15) / pathKm,
        frequencyHz: random.uniform(4, 7),
        qOverF: 60,
        polarity: random.choice(['up', 'down'] as const),
      };
    });
    const design: SheetDesign = {
      ...plain,
      seed: 100 * seed + index,
      startUs: addSeconds(startUs, random.uniform(0, 120)),
      tiltDeg: random.uniform(-0.5, 0.5),
      stylus: { ...plain.stylus, pivot: random.choice(['left', 'right'] as const) },
      addMotion(deflectionMm) {
        const own = new Random(design.seed);
        // By the recorder's clock the sheet begins at `startUs`.
        const fromUs = addSeconds(design.startUs, -clockS);
        for (const arrival of arrivals) {
          if (isBlunt) addScattered(deflectionMm, fromUs, arrival, own);
          else addSharp(deflectionMm, fromUs, arrival, own);
        }
        for (let count = 0; count < 2; count++) addBurst(deflectionMm, own);
      },
    };
    const logged = [0, durationS].map((afterS) =>
      addSeconds(design.startUs, afterS + random.uniform(-150, 150)),
    );
    const log = {
      scan: `${station.code}.jpg`,
      station: station.code,
      fromUs: logged[0],
      toUs: logged[1],
    };
    return { design, arrivals, clockS, log };
  });
  return { stations, events, sheets };
}
export type MadeUpDrawer = ReturnType<typeof madeUpDrawer>;
type Arrival = MadeUpDrawer['sheets'][number]['arrivals'][number];

function addSharp(samples: Float32Array, startUs: TimeUs, arrival: Arrival, random: Random): void {
  const first = Math.round(secondsBetween(startUs, arrival.originUs) * DRUM_RATE_HZ);
  const record = { startUs: addSeconds(startUs, first / DRUM_RATE_HZ), durationS: 120, noiseMm: 0 };
  const sign = arrival.polarity === 'up' ? 1 : -1;
  drumDeflectionMm(record, [arrival], random).forEach(
    (mm, at) => (samples[first + at] += sign * mm),
  );
}

/** A lorry or a gust. */
function addBurst(samples: Float32Array, random: Random): void {
  const length = Math.round(random.uniform(3, 10) * DRUM_RATE_HZ);
  const first = Math.floor(random.uniform(0, samples.length - length));
  const sizeMm = random.uniform(0.3, 1);
  for (let at = 0; at < length; at++)
    samples[first + at] += sizeMm * Math.sin((Math.PI * at) / length) * Math.sin(0.45 * at);
}

/** The log as the operator wrote it. `mistake` may change a row. */
export function logOf({ sheets }: MadeUpDrawer, mistake = (row) => row): string {
  const minute = (timeUs: TimeUs) => formatIso(timeUs, 0).slice(0, 16).replace('T', ' ');
  const rows = sheets.map(({ log, clockS, design }) => {
    const { scan, station, fromUs, toUs } = mistake(log);
    const recorder = [design.paperSpeedMmPerMin, design.stylus.lengthMm, design.stylus.pivot];
    return [scan, station, minute(fromUs), minute(toUs), clockS, clockS, ...recorder].join(',');
  });
  const head = 'scan,station,start,end,clock_start_s,clock_end_s,speed_mm_min,stylus_mm,pivot';
  return [head, ...rows, ''].join('\n');
}

/** Writes `scans/`, `log.csv`, `stations.csv` and `layers.csv`. */
export async function writeDrawer(drawer: MadeUpDrawer, folder: string): Promise<void> {
  mkdirSync(join(folder, 'scans'), { recursive: true });
  for (const { design, log } of drawer.sheets) {
    const { pixels, ...size } = makeUpSheet(design);
    const jpeg = await encodeGreyJpeg(pixels, { ...size, dpi: design.dpi });
    writeFileSync(join(folder, 'scans', log.scan), jpeg);
  }
  const places = drawer.stations.map((one) => `${one.code},${one.latitude},${one.longitude},0\n`);
  writeFileSync(join(folder, 'log.csv'), logOf(drawer));
  writeFileSync(
    join(folder, 'stations.csv'),
    `station,latitude,longitude,elevation_m\n${places.join('')}`,
  );
  writeFileSync(join(folder, 'layers.csv'), `top_km,vp_km_s,vs_km_s\n0,${VP_KM_S},${VS_KM_S}\n`);
}
