import type { Problem } from '#core/problem';
import { encodeGreyJpeg, unpackScan as unpack, type ScanFile } from '#formats/image/scan';
import { readEnvelope } from '#formats/tables/envelope';
import { loadSource } from '#formats/text/load-source';
import type { ReadChoices } from '#formats/text/options';
import type { EnvelopeRow } from '#methods/coda/envelope';
import { makeUpSheet, type MadeUpSheet, type SheetDesign } from '#methods/paper/made-up-sheet';

export { inspectScans, listScans } from '#formats/image/scan';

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
