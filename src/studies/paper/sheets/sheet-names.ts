import { basename, parse } from 'node:path';
import { pageName } from '#formats/image/scan-page';

export function sheetName(fileName: string, page?: number): string {
  return page === undefined ? basename(fileName) : pageName(basename(fileName), page);
}

/** Without its file's extension, but with its page. */
export function stemOf(name: string): string {
  return name.replace(/\.\w+( p\. \d+)?$/, '$1');
}

/**
 * By which notes find their scan. Case, folder, page and extension do not count, as a scan may
 * have been saved again in another format.
 */
export function nameKey(name: string): string {
  const file = name
    .split(/[\\/]/)
    .at(-1)!
    .replace(/(\.\w+) p\. \d+$/, '$1');
  const base = file.normalize('NFC').toLowerCase();
  return /\.(png|jpe?g|tiff?|pdf|json)$/.test(base) ? parse(base).name : base;
}
