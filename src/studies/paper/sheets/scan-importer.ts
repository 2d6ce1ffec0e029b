import type { Importer } from '#campaign/import/importer';
import type { InboxFile } from '#campaign/inbox';
import { InputError, type Problem } from '#core/problem';
import type { Text } from '#core/text';
import type { ScanHeader } from '#formats/image/scan';
import { imageFormatOf } from '#formats/image/signature';
import type { Campaign } from '#store/campaign';
import type { Original } from '#store/originals';
import { sheets, type Sheet } from '../collections';
import { problems, words } from '../messages';
import { DEFAULT_RECORDING, PLAIN_DISPLAY, recordingSchema } from '../method/sheet/sheet';
import { NO_ARC } from '../method/sheet/stylus';
import { paperTasks } from '../task-areas';
import type { InspectedScan } from '../tasks/paper';
import { putNewSheet } from './notes';
import { sheetName } from './sheet-names';

/** So that an import does not read through again what its preview has. */
const inspected = new WeakMap<InboxFile, InspectedScan[]>();

export const scanImporter: Importer = {
  recognises: (head) => imageFormatOf(head) !== null,

  async plan(file, { pool, signal }) {
    const scans =
      inspected.get(file) ?? (await pool.run(paperTasks, 'inspectScans', file, { signal }));
    inspected.set(file, scans);
    for (const [across, down] of scans.map(({ dpi }) => dpi ?? [0, 0])) {
      if (Math.abs(across - down) > 0.01 * across)
        throw new InputError(problems.unequalDpi(across, down), { file: file.name });
    }
    const pieceIds: string[] = [];
    return {
      format: words.scanFormat(scans[0].format),
      contents: contentsOf(scans),
      warnings: warningsOf(scans),
      addsTo: (campaign, originalId) => lacking(campaign, originalId, scans).length > 0,
      apply(edit, original) {
        for (const scan of lacking(edit.campaign, original.id, scans)) {
          const id = edit.campaign.nextId(sheets);
          putNewSheet(edit, { id, ...sheetOf(original, scan, scans.length > 1) }, file.name);
          if (scan.isPiece) pieceIds.push(id);
        }
      },
      review(campaign) {
        const untimed = pieceIds
          .map((id) => campaign.get(sheets, id))
          .filter(({ log }) => !log?.minutesPerLine);
        return untimed.length > 0
          ? [problems.seemsAPiece(untimed.flatMap(({ page }) => page ?? []))]
          : [];
      },
    };
  },
};

/** A sheet may have been removed, and version 0.1.0 took only the first page. */
function lacking(campaign: Campaign, originalId: string, scans: InspectedScan[]): InspectedScan[] {
  const held = campaign.all(sheets).filter((sheet) => sheet.originalId === originalId);
  return scans.filter((scan) => !held.some(({ page = 1 }) => page === scan.page));
}

function dpiOf({ dpi }: ScanHeader): number | null {
  return recordingSchema.shape.dpi.safeParse(dpi?.[1]).data ?? null;
}

function contentsOf(scans: ScanHeader[]): Text[] {
  const resolutions = new Set(scans.flatMap((scan) => dpiOf(scan) ?? []));
  return [
    scans.length > 1 ? words.sheetCount(scans.length) : words.scanSize(scans[0]),
    ...[...resolutions].map(words.dpi),
  ];
}

function warningsOf(scans: ScanHeader[]): Problem[] {
  const read = new Set(scans.map(({ page }) => page));
  const leftOut = Array.from({ length: scans[0].pages }, (_, at) => at + 1).filter(
    (page) => !read.has(page),
  );
  return [
    ...(scans.some((scan) => dpiOf(scan) === null) ? [problems.noDpi] : []),
    ...(leftOut.length > 0 ? [problems.pagesWithoutScan(leftOut)] : []),
  ];
}

export function sheetOf(
  original: Pick<Original, 'id' | 'name'>,
  scan: ScanHeader,
  hasOthers: boolean,
): Omit<Sheet, 'id'> {
  const { widthPx, heightPx, channels, page, isTurned } = scan;
  const isPaged = hasOthers || page > 1;
  return {
    name: sheetName(original.name, isPaged ? page : undefined),
    originalId: original.id,
    ...(isPaged && { page }),
    isTurned,
    shape: { widthPx, heightPx, channels },
    station: null,
    recording: {
      ...DEFAULT_RECORDING,
      dpi: dpiOf(scan),
      stylus: { ...NO_ARC, isPivotOnImage: true },
    },
    display: PLAIN_DISPLAY,
  };
}
