import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readJson, ROOT } from './run.mjs';

const PACKAGE_FOLDER = /^(.*node_modules\/(?:@[^/]+\/)?[^/]+)\//;
const NOTICE = /^(licen[cs]e|copying|notice|third-party)/i;

/** Writes dist/licences/PART.txt: the notices of every package that these files came from. */
export function writeLicences(part, files) {
  const folders = files.flatMap((file) => {
    const [, folder] = PACKAGE_FOLDER.exec(file.replaceAll('\\', '/').replace('\0', '')) ?? [];
    return folder ? resolve(ROOT, folder) : [];
  });
  const notices = [...new Set(folders)].sort().map((folder) => {
    const { name, version, license = 'see below' } = readJson(join(folder, 'package.json'));
    const texts = readdirSync(folder, { withFileTypes: true })
      .filter((entry) => entry.isFile() && NOTICE.test(entry.name))
      .map((entry) => readFileSync(join(folder, entry.name), 'utf8').trim());
    return [`${name} ${version} (${license})`, ...texts].join('\n\n');
  });
  mkdirSync(join(ROOT, 'dist/licences'), { recursive: true });
  writeFileSync(
    join(ROOT, `dist/licences/${part}.txt`),
    `${notices.join(`\n\n${'-'.repeat(72)}\n\n`)}\n`,
  );
}
