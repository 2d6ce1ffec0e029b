import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { manualParts } from '#page/shell/manual/messages';

const PAGES = readdirSync('docs')
  .filter((name) => name.endsWith('.md'))
  .map((name) => `docs/${name}`);
const read = (file) => readFileSync(file, 'utf8');

const anchorsOf = (file) =>
  [...read(file).matchAll(/^#+ (.+)$/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\p{L}\d -]/gu, '')
      .replaceAll(' ', '-'),
  );

test("the README's table, which is the window's table of contents, lists every page", () => {
  const listed = [...read('README.md').matchAll(/^\| \[.+?\]\((docs\/.+?)\)/gm)];
  expect(listed.map(([, file]) => file).sort()).toEqual(PAGES);
});

test('the window has a name for each part of the manual', () => {
  const headings = [...read('README.md').matchAll(/^### (.+)$/gm)].map(([, heading]) => heading);
  expect(headings).toEqual(Object.keys(manualParts));
});

test.each(['README.md', ...PAGES])('each link in %s leads somewhere', (page) => {
  const links = [...read(page).matchAll(/\]\((?!https?:)([^)\s]+)\)/g)].map(([, link]) => link);
  const broken = links.filter((link) => {
    const [path, anchor] = link.split('#');
    const file = path ? join(dirname(page), path) : page;
    return !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor));
  });
  expect(broken).toEqual([]);
});
