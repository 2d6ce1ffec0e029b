import { parse } from 'node:path';
import type { Edit } from '#campaign/campaign';
import { sheets, waitingNotes, type Sheet } from '#campaign/paper';
import type { SheetNotes } from '#formats/sheet/sheet-file';
import { withoutGaps } from '#formats/tables/common';
import { putSheet } from './sheet-store';

/** A sheet's own file may bear this name in place of its scan's. */
const ANY_SCAN = 'sheet';

/** Case, folder and extension do not count, as a scan may have been saved again in another format. */
function keyOf(fileName: string): string {
  const base = fileName.split(/[\\/]/).at(-1)!.normalize('NFC').toLowerCase();
  return /\.(png|jpe?g|tiff?|json)$/.test(base) ? parse(base).name : base;
}

function withNotes(sheet: Sheet, notes: SheetNotes): Sheet {
  const {
    station,
    dpi,
    paperSpeedMmPerMin,
    stylusLengthMm,
    pivot,
    pivotOffsetMm,
    clockChecks,
    anchor,
    ...log
  } = notes;
  const { recording } = sheet;
  const stylus = {
    lengthMm: stylusLengthMm === undefined ? recording.stylus.lengthMm : stylusLengthMm,
    pivot: pivot ?? recording.stylus.pivot,
    pivotOffsetMm: pivotOffsetMm ?? recording.stylus.pivotOffsetMm,
  };
  return {
    ...sheet,
    station: station ?? sheet.station,
    anchor: anchor ?? sheet.anchor,
    recording: {
      dpi: dpi ?? recording.dpi,
      paperSpeedMmPerMin: paperSpeedMmPerMin ?? recording.paperSpeedMmPerMin,
      clockChecks: clockChecks ?? recording.clockChecks,
      stylus,
    },
    log: { ...sheet.log, ...withoutGaps(log) },
  };
}

/** Gives the sheet that took them. With none, they wait for their scan. */
export function putNotes(edit: Edit, fileName: string, notes: SheetNotes): Sheet | undefined {
  const key = keyOf(fileName);
  const newestFirst = edit.campaign.all(sheets).reverse();
  const sheet =
    newestFirst.find(({ name }) => keyOf(name) === key) ??
    (key === ANY_SCAN && !newestFirst[0]?.log ? newestFirst[0] : undefined);
  if (sheet) putSheet(edit, withNotes(sheet, notes));
  else edit.put(waitingNotes, { id: key, notes });
  return sheet;
}

export function areNotesWaiting({ campaign }: Pick<Edit, 'campaign'>, fileName: string): boolean {
  return campaign.find(waitingNotes, keyOf(fileName)) !== undefined;
}

/** A new sheet, with any notes that were waiting for it. */
export function putNewSheet(edit: Edit, sheet: Sheet): void {
  const waiting =
    edit.campaign.find(waitingNotes, keyOf(sheet.name)) ??
    edit.campaign.find(waitingNotes, ANY_SCAN);
  edit.put(sheets, waiting ? withNotes(sheet, waiting.notes) : sheet);
  if (waiting) edit.remove(waitingNotes, waiting.id);
}
