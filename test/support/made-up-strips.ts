import { about, models, stations } from '#campaign/collections';
import { reviseEvent } from '#campaign/location/relocation';
import { createFolder } from '#commands/schema';
import { verbatim } from '#core/text';
import { encodeGreyJpeg } from '#formats/image/scan';
import { keepOriginal, originals } from '#store/originals';
import { sheets } from '#studies/paper/collections';
import { putEnvelope, tieTo } from '#studies/paper/envelopes/envelope-store';
import { makeUpSheet, PLAIN_SHEET } from '#studies/paper/method/made-up/made-up-sheet';
import { trueHandEnvelope } from '#studies/paper/method/made-up/true-envelope';
import { trueLayout } from '#studies/paper/method/made-up/true-layout';
import { shiftedOnScan } from '#studies/paper/method/sheet/layout';
import { PLAIN_DISPLAY } from '#studies/paper/method/sheet/sheet';
import { putDating } from '#studies/paper/sheets/sheet-store';

export const START_US = Date.UTC(1982, 3, 2, 10) * 1000;
const [DEPTH_KM, KM_PER_DEG] = [6, 110.9];
/** Kilometres north and east of every epicentre, which is on the equator. The nearest is last. */
export const SITES = { NORT: [21, 2], ESTE: [-3, 17], SUR: [-13, -2], OEST: [2, -9], ALTO: [3, 4] };

/** Straight rays in a half-space. */
export function arrivalsAt(station: string, originUs: number) {
  const km = Math.hypot(...SITES[station], DEPTH_KM);
  const [pUs, sUs] = [6, 3.5].map((kmS) => originUs + 1e4 * Math.round((100 * km) / kmS));
  return { originUs, pUs, sUs, amplitudeMm: 70 / km, frequencyHz: 4, qOverF: 45 };
}

export function putNetwork(edit) {
  edit.put(about, { id: 'about', name: 'Made-up drums', note: '', isMadeUp: true });
  edit.put(models, { id: '1', name: 'Half-space', layers: [{ topKm: 0, vpKmS: 6, vsKmS: 3.5 }] });
  for (const [code, [northKm, eastKm]] of Object.entries(SITES))
    edit.put(stations, {
      code,
      latitude: northKm / KM_PER_DEG,
      longitude: eastKm / KM_PER_DEG,
      elevationM: 0,
    });
}

export function exactPicks(originUs: number) {
  return Object.keys(SITES).flatMap((station) => {
    const { pUs, sUs } = arrivalsAt(station, originUs);
    return Object.entries({ P: pUs, S: sUs }).map(([phase, timeUs]) => ({
      ...{ station, phase, timeUs, weightCode: 0, source: 'automatic', isPaper: true },
    }));
  });
}

export async function drawScan(campaign, name: string, design) {
  const { pixels, ...drawn } = makeUpSheet(design);
  const jpeg = await encodeGreyJpeg(pixels, { ...drawn, dpi: design.dpi });
  return { ...drawn, original: await keepOriginal(campaign, name, jpeg) };
}

/** The made-up pen puts a pixel's centre at a whole number, and a dating half a pixel further. */
export function layoutOf(design) {
  return shiftedOnScan(trueLayout(design), 0.5);
}

export function putScan(edit, { id, station, design, scan, layout = layoutOf(design) }) {
  const { dpi, paperSpeedMmPerMin, stylus } = design;
  const { original, widthPx, heightPx } = scan;
  edit.put(originals, original);
  edit.put(sheets, {
    ...{
      id,
      station,
      name: `${station}-${id}.jpg`,
      originalId: original.id,
      display: PLAIN_DISPLAY,
    },
    shape: { widthPx, heightPx, channels: 1 },
    recording: { dpi, paperSpeedMmPerMin, stylus },
  });
  const anchor = layout.lines[0].marks[0];
  putDating(edit, {
    sheetId: id,
    anchor,
    layout,
    earthquakes: [],
    warnings: [],
    programVersion: '',
  });
}

/**
 * Five stations' short sheets, dated, with three located earthquakes whose first has its codas
 * outlined. The P of that one at SUR is 0.6 s late.
 */
export async function addDrums(campaign) {
  const originsUs = [200, 535, 860].map((afterS) => START_US + 1e6 * afterS);
  const drums = [];
  for (const [at, station] of Object.keys(SITES).entries()) {
    const design = {
      ...{ ...PLAIN_SHEET, seed: at, dpi: 300, lineLengthMm: 180, lineCount: 6, marginMm: 10 },
      ...{ blemishCount: 20, startUs: START_US - 7e6 * at },
      events: originsUs.map((originUs) => arrivalsAt(station, originUs)),
    };
    const scan = await drawScan(campaign, `${station}.jpg`, design);
    drums.push({ id: String(at + 1), station, design, scan });
  }
  campaign.change(verbatim('Set up'), (edit) => {
    putNetwork(edit);
    for (const drum of drums) putScan(edit, drum);
    for (const [at, originUs] of originsUs.entries()) {
      const picks = exactPicks(originUs);
      if (at === 0) picks.find(({ station }) => station === 'SUR').timeUs += 6e5;
      reviseEvent(edit, String(at + 1), picks);
    }
    for (const { id, design, scan } of drums.slice(1)) {
      const outline = trueHandEnvelope(design, scan.record, design.events[0], 30);
      putEnvelope(edit, { id, sheetId: id, ...outline, ...tieTo(campaign, '1', null) });
    }
  });
  return { originsUs };
}

export async function makeDrumCampaign(folder: string) {
  const campaign = createFolder(folder);
  return addDrums(campaign).finally(() => campaign.close());
}
