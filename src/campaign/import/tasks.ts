import { readBulletin } from '#formats/bulletin/read';
import type { BulletinKind } from '#formats/bulletin/recognise';
import type { CatalogueFile } from '#formats/catalogue';
import type { Exportable } from '#formats/export-format';
import { EXPORT_FORMATS, type ExportFormatId } from '#formats/export-formats';
import { readCardFile } from '#formats/hypo71/card-file';
import type { CardFile } from '#formats/hypo71/recognise';
import { readInversionFile, type InversionFile } from '#formats/inversion-files';
import { readTableFile } from '#formats/table/kinds/table-file';
import { loadSource } from '#formats/text/load-source';
import type { ReadChoices } from '#formats/text/options';
import type { Written } from '#formats/text/source';

type Request = Readonly<{ file: Parameters<typeof loadSource>[0]; choices: ReadChoices }>;

export async function readCards({
  file,
  kind,
  choices,
}: Request & { kind: CardFile }): Promise<CatalogueFile> {
  return readCardFile(await loadSource(file), kind, choices);
}

export async function readBulletinFile({
  file,
  kind,
  choices,
}: Request & { kind: BulletinKind }): Promise<CatalogueFile> {
  return readBulletin(await loadSource(file), kind, choices);
}

export async function readTables({ file, choices }: Request): Promise<CatalogueFile> {
  return readTableFile(await loadSource(file), choices);
}

export function writeExport({
  format,
  content,
}: {
  format: ExportFormatId;
  content: Exportable;
}): Written {
  return EXPORT_FORMATS[format].write(content);
}

export async function readForInversion({
  file,
  kind,
  choices,
}: Request & { kind: InversionFile }): Promise<CatalogueFile> {
  return readInversionFile(await loadSource(file), kind, choices);
}
