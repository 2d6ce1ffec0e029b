import { basename } from 'node:path';
import type { Edit } from '#campaign/campaign';
import type { Original } from '#campaign/collections';
import { sheets } from '#campaign/paper';
import { InputError, type Problem } from '#core/problem';
import type { ScanHeader } from '#formats/image/scan';
import { imageFormatOf } from '#formats/image/signature';
import { DEFAULT_RECORDING, PLAIN_DISPLAY, recordingSchema } from '#methods/paper/sheet';
import type { Importer } from '../import/importer';
import type { InboxFile } from '../inbox';
import { problems, words } from './messages';
import { putNewSheet } from './notes';

/** So that an import does not read through again what its preview has. */
const inspected = new WeakMap<InboxFile, ScanHeader>();

export const scanImporter: Importer = {
  recognises: (head) => imageFormatOf(head) !== null,

  async plan(file, { pool, signal }) {
    const header =
      inspected.get(file) ?? (await pool.run('paper', 'inspectScan', file, { signal }));
    inspected.set(file, header);
    const [across, down] = header.dpi ?? [0, 0];
    if (Math.abs(across - down) > 0.01 * across) {
      throw new InputError(problems.unequalDpi(across, down), { file: file.name });
    }
    const dpi = recordingSchema.shape.dpi.safeParse(down).data ?? null;
    const warnings: Problem[] = [];
    if (dpi === null) warnings.push(problems.noDpi);
    if (header.pages > 1) warnings.push(problems.morePages(header.pages));
    return {
      format: words.scanFormat(header.format),
      contents: [words.scanSize(header), ...(dpi === null ? [] : [words.dpi(dpi)])],
      warnings,
      apply: (edit, original) => addSheet(edit, original, { ...header, path: file.name }, dpi),
    };
  },
};

function addSheet(
  edit: Edit,
  original: Original,
  scan: ScanHeader & { path: string },
  dpi: number | null,
): void {
  const known = edit.campaign.all(sheets);
  if (known.some(({ originalId }) => originalId === original.id)) return;
  const { widthPx, heightPx, channels } = scan;
  const sheet = {
    id: edit.campaign.nextId(sheets),
    name: basename(original.name),
    originalId: original.id,
    shape: { widthPx, heightPx, channels },
    station: null,
    recording: { ...DEFAULT_RECORDING, dpi },
    display: PLAIN_DISPLAY,
  };
  putNewSheet(edit, sheet, scan.path);
}
