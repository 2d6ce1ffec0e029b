import type { DemoPart } from '#campaign/demo/part';
import { addSeconds, formatIso } from '#core/time';
import { PROGRAM_VERSION } from '#core/version';
import { keepOriginal, originals } from '#store/originals';
import { sheets } from './collections';
import { putEnvelope, tieTo } from './envelopes/envelope-store';
import { actions } from './messages';
import { designDemoSheet } from './method/made-up/demo-sheet';
import { trueHandEnvelope } from './method/made-up/true-envelope';
import { trueLayout } from './method/made-up/true-layout';
import { PLAIN_DISPLAY } from './method/sheet/sheet';
import { putDating } from './sheets/sheet-store';
import { paperTasks } from './task-areas';

const CODA_LENGTH_S = 32;

export const addDemoSheet: DemoPart = async ({ campaign, pool, signal }, scenario) => {
  const { design, station, eventId, main } = designDemoSheet(scenario);
  const drawn = await pool.run(paperTasks, 'drawSheet', design, { signal });
  const name = `${station}-${formatIso(design.startUs).slice(0, 10)}-made-up.jpg`;
  const original = await keepOriginal(campaign, name, drawn.jpeg);
  const { dpi, paperSpeedMmPerMin, stylus } = design;
  campaign.change(actions.addEnvelope, (edit) => {
    edit.put(originals, original);
    edit.put(sheets, {
      id: '1',
      name,
      originalId: original.id,
      shape: { widthPx: drawn.widthPx, heightPx: drawn.heightPx, channels: 1 },
      station,
      recording: { dpi, paperSpeedMmPerMin, stylus: { ...stylus, isPivotOnImage: true } },
      display: PLAIN_DISPLAY,
    });
    // From the design: reading the picture would add a second or two to the first launch.
    putDating(edit, {
      sheetId: '1',
      anchor: drawn.marks[1],
      layout: trueLayout(design),
      earthquakes: design.events.map(({ pUs, sUs }) => ({
        fromUs: pUs,
        toUs: addSeconds(sUs, CODA_LENGTH_S),
      })),
      warnings: [],
      programVersion: PROGRAM_VERSION,
    });
    putEnvelope(edit, {
      id: '1',
      sheetId: '1',
      ...trueHandEnvelope(design, drawn.record, main, CODA_LENGTH_S),
      ...tieTo(campaign, eventId, main.originUs),
    });
  });
};
