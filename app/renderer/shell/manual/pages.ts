import { Marked } from 'marked';
import readme from '../../../../README.md?raw';
import { matching } from '../matching';

const SOURCES = import.meta.glob<string>('../../../../docs/*.md', {
  query: '?raw',
  import: 'default',
});
const PICTURES = import.meta.glob<string>('../../../../docs/images/*.{png,svg}', {
  query: '?url',
  import: 'default',
  eager: true,
});

const inDocs = (path: string): string => `../../../../docs/${path}`;

export type Page = Readonly<{ title: string; file: string }>;
export type Part = Readonly<{ heading: string; pages: readonly Page[] }>;

/** The README's tables of pages, each under its heading, are the one list of them. */
export const PARTS: readonly Part[] = readme
  .split(/^### /m)
  .slice(1)
  .map((part) => ({
    heading: part.split('\n', 1)[0].trim(),
    pages: [...part.matchAll(/^\| \[(.+?)\]\(docs\/([\w.-]+\.md)\)/gm)].map(([, title, file]) => ({
      title,
      file,
    })),
  }));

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

export async function partsWith(words: string): Promise<Part[]> {
  const narrowed = async ({ heading, pages }: Part): Promise<Part> => {
    const texts = await Promise.all(pages.map(({ file }) => SOURCES[inDocs(file)]()));
    const found = new Set(matching(texts, words, (text) => text));
    return { heading, pages: pages.filter((_, at) => found.has(texts[at])) };
  };
  return (await Promise.all(PARTS.map(narrowed))).filter(({ pages }) => pages.length > 0);
}
