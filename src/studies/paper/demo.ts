import type { Context } from '#campaign/command';
import type { DemoPart } from '#campaign/demo/part';
import { addSeconds, formatIso } from '#core/time';
import { PROGRAM_VERSION } from '#core/version';
import { keepOriginal, originals, type Original } from '#store/originals';
import { sheets, type Sheet } from './collections';
import { blankReport, sheetReports } from './drawer/collections';
import { putEnvelope, tieTo } from './envelopes/envelope-store';
import { actions } from './messages';
import { designDemoDrawer } from './method/made-up/demo-drawer';
import { designDemoSheet } from './method/made-up/demo-sheet';
import type { MadeUpSheet, SheetDesign } from './method/made-up/made-up-sheet';
import { trueHandEnvelope } from './method/made-up/true-envelope';
import { trueLayout } from './method/made-up/true-layout';
import { PLAIN_DISPLAY } from './method/sheet/sheet';
import { putDating } from './sheets/sheet-store';
import { paperTasks } from './task-areas';

const CODA_LENGTH_S = 32;
const WORKED_ID = '1';

/** One sheet that has been worked on, and five that wait to be read. */
export const addDemoSheets: DemoPart = async (context, scenario) => {
  const { campaign } = context;
  const { design, station, eventId, main } = designDemoSheet(scenario);
  const unread = designDemoDrawer(scenario).sheets;
  const [worked, ...others] = await Promise.all([
    drawSheet(context, design, { id: WORKED_ID, station }),
    ...unread.map(({ design, ...notes }, at) =>
      drawSheet(context, design, { ...notes, id: String(at + 2), isSpeedStated: true }),
    ),
  ]);
  campaign.change(actions.addEnvelope, (edit) => {
    // Paper opens on the sheet that came last.
    for (const { original, sheet } of [...others, worked]) {
      edit.put(originals, original);
      edit.put(sheets, sheet);
    }
    // From the design: reading the picture would add a second or two to the first launch.
    putDating(edit, {
      sheetId: WORKED_ID,
      anchor: worked.drawn.marks[1],
      layout: trueLayout(design),
      earthquakes: design.events.map(({ pUs, sUs }) => ({
        fromUs: pUs,
        toUs: addSeconds(sUs, CODA_LENGTH_S),
      })),
      warnings: [],
      programVersion: PROGRAM_VERSION,
    });
    edit.put(sheetReports, { ...blankReport(WORKED_ID), state: 'read' });
    putEnvelope(edit, {
      id: '1',
      sheetId: WORKED_ID,
      ...trueHandEnvelope(design, worked.drawn.record, main, CODA_LENGTH_S),
      ...tieTo(campaign, eventId, main.originUs),
    });
  });
};

async function drawSheet(
  { campaign, pool, signal }: Context,
  design: SheetDesign,
  notes: Pick<Sheet, 'id' | 'station' | 'log' | 'isSpeedStated'>,
): Promise<{ drawn: Omit<MadeUpSheet, 'pixels'>; original: Original; sheet: Sheet }> {
  const drawn = await pool.run(paperTasks, 'drawSheet', design, { signal });
  const name = `${notes.station}-${formatIso(design.startUs).slice(0, 10)}-made-up.jpg`;
  const original = await keepOriginal(campaign, name, drawn.jpeg);
  const { dpi, paperSpeedMmPerMin, stylus } = design;
  const sheet: Sheet = {
    ...notes,
    name,
    originalId: original.id,
    shape: { widthPx: drawn.widthPx, heightPx: drawn.heightPx, channels: 1 },
    recording: { dpi, paperSpeedMmPerMin, stylus: { ...stylus, isPivotOnImage: true } },
    display: PLAIN_DISPLAY,
  };
  return { drawn, original, sheet };
}
