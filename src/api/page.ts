import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.woff2': 'font/woff2',
  '.ttf': 'font/ttf',
};

/** Plain names only. With no escapes and no leading dots, a path cannot leave the folder. */
const PAGE_PATH = /^(\/[\w-][\w.-]*)+$/;

/** One of the built page's files, or undefined if it has none by that path. */
export async function pageFile(folder: string, urlPath: string): Promise<Response | undefined> {
  const path = urlPath === '/' ? '/index.html' : urlPath;
  const mediaType = MEDIA_TYPES[extname(path)];
  if (!mediaType || !PAGE_PATH.test(path)) return undefined;
  const content = await readFile(join(folder, path)).catch(() => undefined);
  return content && new Response(content, { headers: { 'content-type': mediaType } });
}
