import { addSeconds, parseIso } from '#core/time';
import { Ink, type GreyImage } from '#studies/paper/method/lines/ink';
import { DRUM_RATE_HZ } from '#studies/paper/method/made-up/drum-record';
import {
  makeUpSheet,
  PLAIN_SHEET,
  type SheetDesign,
} from '#studies/paper/method/made-up/made-up-sheet';
import { readSheet } from '#studies/paper/method/sheet/read-sheet';
import { SheetMap } from '#studies/paper/method/sheet/sheet-map';

const START_US = parseIso('1986-07-12T23:48:41.3Z')!;

/** A small made-up sheet that runs past midnight, with one earthquake `originS` after its start. */
export function drumSheet(
  changes: Partial<SheetDesign> = {},
  { originS = 610, amplitudeMm = 6, frequencyHz = 1.6 } = {},
) {
  const [originUs, pUs, sUs] = [0, 4, 7].map((afterS) => addSeconds(START_US, originS + afterS));
  const event = { originUs, pUs, sUs, amplitudeMm, frequencyHz, qOverF: 55 };
  const design: SheetDesign = {
    ...PLAIN_SHEET,
    dpi: 400,
    lineLengthMm: 297,
    lineCount: 8,
    lineSpacingMm: 2,
    paperSpeedMmPerMin: 120,
    speedWander: 0.003,
    penWidthMm: 0.16,
    markHeightMm: 0.8,
    noiseMm: 0.04,
    blemishCount: 120,
    startUs: START_US,
    events: [event],
    ...changes,
  };
  const sheet = makeUpSheet(design);
  const { x, y, timeUs } = sheet.marks[1];
  return {
    ...sheet,
    design,
    event,
    anchor: { x: Math.round(x), y: Math.round(y), timeUs },
    truth: { ...sheet.record, samplingRateHz: DRUM_RATE_HZ },
  };
}
export type DrumSheet = ReturnType<typeof drumSheet>;

/** As a user would have it after one click. */
export function dated(sheet: DrumSheet, image: GreyImage = sheet, anchor = sheet.anchor) {
  const ink = new Ink(image);
  const reading = readSheet(ink, anchor);
  return { ...reading, ink, map: new SheetMap(reading.layout, sheet.design) };
}

/** An image whose grey is a function of place. */
export function drawImage(
  widthPx: number,
  heightPx: number,
  greyAt: (x: number, y: number) => number,
): GreyImage {
  const pixels = new Uint8ClampedArray(widthPx * heightPx);
  for (let y = 0; y < heightPx; y++) {
    for (let x = 0; x < widthPx; x++) pixels[y * widthPx + x] = greyAt(x, y);
  }
  return { widthPx, heightPx, pixels: new Uint8Array(pixels.buffer) };
}
