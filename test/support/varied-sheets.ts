import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { Random } from '#core/random';
import { addSeconds, parseIso } from '#core/time';
import { decodeGreyScan, encodeGreyJpeg } from '#formats/image/scan';
import type { GreyImage } from '#studies/paper/method/lines/ink';
import type { DrumEvent } from '#studies/paper/method/made-up/drum-record';
import {
  makeUpSheet,
  PLAIN_SHEET,
  type SheetDesign,
} from '#studies/paper/method/made-up/made-up-sheet';
import { benchFolder } from './bench';
import { addScattered, narrowNoise } from './drawer/motion';
import { blurred } from './drawer/scanning';

export type SheetKind = 'legible' | 'outline';

const KINDS = {
  legible: { speedMmPerMin: 120, frequencyHz: [0.9, 2], amplitudeMm: [4, 12] },
  outline: { speedMmPerMin: 60, frequencyHz: [4, 8], amplitudeMm: [6, 15] },
} as const;

/** A made-up strip of a smoked sheet, all of whose properties are drawn from its seed. */
export async function variedSheet(kind: SheetKind, seed: number) {
  const random = new Random(7919 * seed + kind.length + kind.charCodeAt(0));
  const { speedMmPerMin, frequencyHz, amplitudeMm } = KINDS[kind];
  const dpi = random.choice([300, 400, 600, 600, 600, 600, 600, 600, 800, 1200]);
  const lineLengthMm = dpi > 600 ? 300 : 600;
  const lineCount = Math.floor(random.uniform(9, 17));
  const startUs = addSeconds(
    parseIso('1986-07-12T23:30:00Z')!,
    Math.round(random.uniform(0, 1500)),
  );
  const turnS = (60 * lineLengthMm) / speedMmPerMin;
  const eventOn = (line: number, size: number): DrumEvent => {
    const originUs = addSeconds(startUs, Math.round(turnS * (line + random.uniform())));
    const travelS = Math.round(random.uniform(500, 1300)) / 100;
    return {
      originUs,
      pUs: addSeconds(originUs, travelS / 1.73),
      sUs: addSeconds(originUs, travelS),
      amplitudeMm: size * random.uniform(...amplitudeMm),
      frequencyHz: random.uniform(...frequencyHz),
      qOverF: random.uniform(40, 90),
    };
  };
  const events = [eventOn(Math.floor(random.uniform(2, lineCount - 2)), 1), eventOn(1, 0.3)];
  const design: SheetDesign = {
    ...PLAIN_SHEET,
    seed,
    dpi,
    lineLengthMm,
    lineCount,
    lineSpacingMm: random.uniform(1.5, 3),
    marginMm: 13,
    // A drum that keeps its nominal speed puts its marks in columns.
    paperSpeedMmPerMin:
      speedMmPerMin * (1 + random.choice([0, 1, 1]) * random.uniform(-0.01, 0.01)),
    speedWander: random.uniform(0.001, 0.005),
    tiltDeg: random.uniform(-1.5, 1.5),
    stylus: {
      lengthMm: random.uniform(100, 150),
      pivot: random.choice(['left', 'right'] as const),
      pivotOffsetMm: 0,
    },
    penWidthMm: random.uniform(0.1, 0.16),
    markHeightMm: random.uniform(0.6, 1),
    startUs,
    noiseMm: 0,
    blotchGrey: random.uniform(10, 30),
    grainGrey: 0,
    blemishCount: random.uniform(200, 1500),
    addMotion(samples) {
      const noise = narrowNoise(samples.length, 0.5 * events[0].frequencyHz, random);
      for (let at = 0; at < samples.length; at++) samples[at] += noiseMm * noise[at];
      for (const event of events) addScattered(samples, startUs, event, random);
    },
  };
  const noiseMm = random.uniform(0.02, 0.08);
  const sheet = makeUpSheet(design);
  const look = { grainGrey: random.uniform(3, 12), isInverted: random.uniform() < 0.2 };
  const { x, y, timeUs } = random.choice(sheet.marks);
  return {
    ...sheet,
    pixels: await scanned(sheet, look, random),
    design,
    look: { ...look, noiseMm },
    recording: { dpi, paperSpeedMmPerMin: speedMmPerMin, stylus: design.stylus },
    events,
    anchor: { x: Math.round(x), y: Math.round(y), timeUs },
  };
}

/** As a scanner gives it: a little blurred, with grain and bright dust, and through a JPEG. */
async function scanned(
  { pixels, widthPx, heightPx }: GreyImage,
  { grainGrey, isInverted }: Readonly<{ grainGrey: number; isInverted: boolean }>,
  random: Random,
): Promise<Uint8Array> {
  const greys = new Uint8ClampedArray(blurred({ pixels, widthPx, heightPx }).pixels);
  for (let speck = 0; speck < greys.length / 8000; speck++) {
    const centre = Math.floor(random.uniform(0, greys.length));
    const [radius, grey] = [1 + 5 * random.uniform() ** 6, random.uniform(140, 235)];
    for (let y = -5; y <= 5; y++) {
      for (let x = -5; x <= 5; x++) {
        if (Math.hypot(x, y) <= radius) greys[centre + y * widthPx + x] = grey;
      }
    }
  }
  const grain = Float32Array.from({ length: 999_983 }, () => random.normal(0, grainGrey));
  for (let at = 0; at < greys.length; at++) {
    greys[at] = (isInverted ? 255 - greys[at] : greys[at]) + grain[at % grain.length];
  }
  const file = { name: 'sheet.jpg', path: join(benchFolder(), 'sheet.jpg') };
  const shape = { widthPx, heightPx, dpi: 600 };
  writeFileSync(file.path, await encodeGreyJpeg(new Uint8Array(greys.buffer), shape));
  return (await decodeGreyScan(file)).pixels;
}
