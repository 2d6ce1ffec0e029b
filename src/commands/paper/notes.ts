import { dirname, parse } from 'node:path';
import type { Edit } from '#campaign/campaign';
import { sheets, waitingNotes, type Sheet } from '#campaign/paper';
import type { Problem } from '#core/problem';
import type { SheetNotes } from '#formats/sheet/sheet-file';
import { withoutGaps } from '#formats/tables/common';
import { problems } from './messages';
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

/** The scans of each import, under the paths by which the user knows them. */
const arrivals = new WeakMap<Edit, { path: string; id: string }[]>();

/** A new sheet, with any notes that were waiting for it. */
export function putNewSheet(edit: Edit, sheet: Sheet, path: string): void {
  const waiting =
    edit.campaign.find(waitingNotes, keyOf(sheet.name)) ??
    edit.campaign.find(waitingNotes, ANY_SCAN);
  edit.put(sheets, waiting ? withNotes(sheet, waiting.notes) : sheet);
  if (waiting) edit.remove(waitingNotes, waiting.id);
  arrivals.set(edit, [...(arrivals.get(edit) ?? []), { path, id: sheet.id }]);
}

/**
 * Gives notes from the file at `path` to the sheet that they name. With none, they wait for their
 * scan. With several they go unused, since one sheet's times on another would pass unnoticed.
 */
export function putNotes(edit: Edit, path: string, scanName: string, notes: SheetNotes): Problem[] {
  const key = keyOf(scanName);
  const found = sheetsFor(edit, dirname(path), key);
  if (found.length === 1) {
    putSheet(edit, withNotes(found[0], notes));
    return [];
  }
  if (found.length > 1) return [problems.whichScan(scanName, found.length)];
  edit.put(waitingNotes, { id: key, notes });
  return [problems.noSuchScan(scanName)];
}

/** Those that came with the notes are meant before any others, and of them, those of the same folder. */
function sheetsFor(edit: Edit, folder: string, key: string): Sheet[] {
  const all = edit.campaign.all(sheets);
  const arrived = arrivals.get(edit) ?? [];
  const named = arrived.filter(({ path }) => keyOf(path) === key);
  const beside = (key === ANY_SCAN && named.length === 0 ? arrived : named).filter(
    ({ path }) => dirname(path) === folder,
  );
  const near = beside.length > 0 ? beside : named;
  if (near.length > 0) return near.map(({ id }) => edit.campaign.get(sheets, id));
  if (key !== ANY_SCAN) return all.filter(({ name }) => keyOf(name) === key);
  return arrived.length > 0 ? [] : all.slice(-1).filter(({ log }) => !log);
}
