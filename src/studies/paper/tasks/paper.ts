import type { EnvelopeRow } from '#campaign/coda-decay/method/envelope';
import { MM_PER_INCH } from '#core/pixel';
import type { Problem } from '#core/problem';
import {
  encodeGreyJpeg,
  inspectScans as inspect,
  unpackScan as unpack,
  type ScanFile,
  type ScanHeader,
} from '#formats/image/scan';
import { loadSource } from '#formats/text/load-source';
import type { ReadChoices } from '#formats/text/options';
import { readEnvelope } from '../formats/envelope-table';
import { makeUpSheet, type MadeUpSheet, type SheetDesign } from '../method/made-up/made-up-sheet';
import { hasOpenEnd } from '../method/stitch/open-ends';

export { listScans } from '#formats/image/scan';

/** A little over A3 and tabloid. Longer scans are seldom pieces, and slow to look at. */
const LONGEST_PIECE_MM = 450;

export type InspectedScan = ScanHeader & Readonly<{ isPiece?: boolean }>;

export function inspectScans(file: ScanFile): Promise<InspectedScan[]> {
  return inspect(file, (scan, greyPixels) => {
    const dpi = scan.dpi?.[1] ?? 0;
    const isShort = Math.max(scan.widthPx, scan.heightPx) * MM_PER_INCH < LONGEST_PIECE_MM * dpi;
    return { isPiece: isShort && hasOpenEnd({ ...scan, pixels: greyPixels() }, dpi) };
  });
}

export function unpackScan({ file, folder }: { file: ScanFile; folder: string }): Promise<void> {
  return unpack(file, folder);
}

export async function readEnvelopeFile({
  file,
  choices,
}: {
  file: Parameters<typeof loadSource>[0];
  choices: ReadChoices;
}): Promise<{ rows: EnvelopeRow[]; warnings: Problem[] }> {
  const warnings: Problem[] = [];
  const rows = await readEnvelope(await loadSource(file), {
    ...choices,
    warn: (one) => warnings.push(one),
  });
  return { rows, warnings };
}

export async function drawSheet(
  design: SheetDesign,
): Promise<Omit<MadeUpSheet, 'pixels'> & { jpeg: Uint8Array }> {
  const { pixels, ...sheet } = makeUpSheet(design);
  return { ...sheet, jpeg: await encodeGreyJpeg(pixels, { ...sheet, dpi: design.dpi }) };
}
