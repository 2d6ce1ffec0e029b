import { Marked } from 'marked';
import readme from '../../../../README.md?raw';

const SOURCES = import.meta.glob<string>('../../../../docs/*.md', {
  query: '?raw',
  import: 'default',
});
const PICTURES = import.meta.glob<string>('../../../../docs/images/*.png', {
  query: '?url',
  import: 'default',
  eager: true,
});

const inDocs = (path: string): string => `../../../../docs/${path}`;

/** The README's table of pages is the one list of them. */
export const PAGES = [...readme.matchAll(/^\| \[(.+?)\]\(docs\/([\w.-]+\.md)\)/gm)].map(
  ([, title, file]) => ({ title, file }),
);

const markdown = new Marked({
  renderer: {
    // The window goes nowhere, so only a link to another page is a link.
    link({ href, tokens }) {
      const [file, heading = ''] = href.split('#');
      const words = this.parser.parseInline(tokens);
      const isPage = file === '' || inDocs(file) in SOURCES;
      return isPage
        ? `<a href="#" data-page="${file}" data-heading="${heading}">${words}</a>`
        : words;
    },
    heading({ tokens, text, depth }) {
      const anchor = text
        .toLowerCase()
        .replace(/[^\p{L}\d -]/gu, '')
        .replaceAll(' ', '-');
      return `<h${depth} data-anchor="${anchor}">${this.parser.parseInline(tokens)}</h${depth}>`;
    },
    image: ({ href, text }) => `<img src="${PICTURES[inDocs(href)]}" alt="${text}">`,
  },
});

export async function pageHtml(file: string): Promise<string> {
  return markdown.parse(await SOURCES[inDocs(file)]());
}

export async function pagesWith(words: string): Promise<typeof PAGES> {
  const texts = await Promise.all(PAGES.map(({ file }) => SOURCES[inDocs(file)]()));
  const wanted = words.toLowerCase().split(/\s+/);
  return PAGES.filter((_, index) =>
    wanted.every((word) => texts[index].toLowerCase().includes(word)),
  );
}
