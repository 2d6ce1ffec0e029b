import { dirname } from 'node:path';
import { groupBy } from '#core/lists';
import type { Problem } from '#core/problem';
import { withoutGaps } from '#formats/table/kinds/common';
import type { Edit } from '#store/campaign';
import { originals } from '#store/originals';
import { sheets, waitingNotes, type Sheet } from '../collections';
import type { SheetNotes } from '../formats/sheet-file';
import { problems } from '../messages';
import { nameKey, sheetName } from './sheet-names';
import { putSheet } from './sheet-store';

/** A sheet's own file may bear this name in place of its scan's. */
const ANY_SCAN = 'sheet';

/** Under which notes wait for their scan. */
function waitingId(key: string, page = 1): string {
  return page === 1 ? key : `${key}/${page}`;
}

export function withNotes(sheet: Sheet, notes: SheetNotes): Sheet {
  const {
    station,
    dpi,
    paperSpeedMmPerMin,
    stylusLengthMm,
    pivot,
    pivotOffsetMm,
    clockChecks,
    anchor,
    page: _,
    ...log
  } = notes;
  const { recording } = sheet;
  const stylus = {
    ...recording.stylus,
    lengthMm: stylusLengthMm === undefined ? recording.stylus.lengthMm : stylusLengthMm,
    ...(pivot && { pivot, isPivotOnImage: true }),
    pivotOffsetMm: pivotOffsetMm ?? recording.stylus.pivotOffsetMm,
  };
  return {
    ...sheet,
    station: station ?? sheet.station,
    anchor: anchor ?? sheet.anchor,
    ...(paperSpeedMmPerMin && { isSpeedStated: true }),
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
    edit.campaign.find(waitingNotes, waitingId(nameKey(sheet.name), sheet.page)) ??
    edit.campaign.find(waitingNotes, waitingId(ANY_SCAN, sheet.page));
  edit.put(sheets, waiting ? withNotes(sheet, waiting.notes) : sheet);
  if (waiting) edit.remove(waitingNotes, waiting.id);
  arrivals.set(edit, [...(arrivals.get(edit) ?? []), { path, id: sheet.id }]);
}

/**
 * Gives notes from the file at `path` to the sheet that they name. With none, they wait for their
 * scan. With several they go unused, since one sheet's times on another would pass unnoticed.
 */
export function putNotes(edit: Edit, path: string, scanName: string, notes: SheetNotes): Problem[] {
  const key = nameKey(scanName);
  const named = sheetsFor(edit, dirname(path), key);
  const found = onPage(named, notes.page);
  if (found.length === 1) {
    putSheet(edit, withNotes(found[0], notes));
    return named.length > 1 && !notes.page ? [problems.whichPage(found[0].name)] : [];
  }
  if (found.length > 1) return [problems.whichScan(scanName, found.length)];
  edit.put(waitingNotes, { id: waitingId(key, notes.page), notes });
  return [problems.noSuchScan(notes.page ? sheetName(scanName, notes.page) : scanName)];
}

/** With no page given, the first of each file. */
function onPage(named: Sheet[], page?: number): Sheet[] {
  if (page) return named.filter((sheet) => (sheet.page ?? 1) === page);
  return [...groupBy(named, ({ originalId }) => originalId).values()].map(([first]) => first);
}

/** Those that came with the notes are meant before any others, and of them, those of the same folder. */
function sheetsFor(edit: Edit, folder: string, key: string): Sheet[] {
  const all = edit.campaign.all(sheets);
  const arrived = arrivals.get(edit) ?? [];
  const named = arrived.filter(({ path }) => nameKey(path) === key);
  const beside = (key === ANY_SCAN && named.length === 0 ? arrived : named).filter(
    ({ path }) => dirname(path) === folder,
  );
  const near = beside.length > 0 ? beside : named;
  if (near.length > 0) return near.map(({ id }) => edit.campaign.get(sheets, id));
  if (key !== ANY_SCAN) {
    const called = all.filter(({ name }) => nameKey(name) === key);
    // A log still knows a renamed sheet by its file.
    const fileOf = ({ originalId }: Sheet): string => edit.campaign.get(originals, originalId).name;
    return called.length > 0 ? called : all.filter((sheet) => nameKey(fileOf(sheet)) === key);
  }
  if (arrived.length > 0) return [];
  const newest = all.filter(({ originalId }) => originalId === all.at(-1)?.originalId);
  return newest.some(({ log }) => !log) ? newest : [];
}
