import { deflateSync } from 'node:zlib';
import { look, t } from '#figures/look';
import type { Geography } from '#figures/map/geography';
import { escapedMarkup, SvgPen } from '#figures/pen';
import {
  said,
  type Block,
  type ReportDocument,
  type TableBlock,
  type Words,
} from '#figures/report/document';
import { drawPicture, FIGURE_WIDTH_PX, PICTURE_GAP_PX, pictureSize } from '#figures/report/picture';
import { captioner, CONTENTS } from './numbering';

const STYLE = `
body { max-width: ${FIGURE_WIDTH_PX + 80}px; margin: 40px auto; padding: 0 20px; background: #fff;
  color: #221e1a; font: 14px/1.5 Inter, system-ui, Helvetica, Arial, sans-serif; }
h1 { margin: 0; font-size: 28px; overflow-wrap: anywhere; }
h2 { margin-top: 44px; padding-bottom: 4px; border-bottom: 2px solid #b23f0b; font-size: 20px; }
h3 { margin: 26px 0 6px; font-size: 15px; }
h2, h3 { break-after: avoid; }
p, dd { white-space: pre-line; overflow-wrap: anywhere; }
a { color: #b23f0b; }
.subtitle, dt, caption, figcaption { color: #655d52; }
.warning { padding: 6px 10px; background: #fbe9dc; }
dl { display: grid; grid-template-columns: 34% 1fr; gap: 2px 16px; font-size: 13px; }
dd { margin: 0; }
figure { margin: 20px 0; break-inside: avoid; }
figure div { display: flex; gap: ${PICTURE_GAP_PX}px; }
svg { flex: 1; min-width: 0; height: auto; }
caption, figcaption { padding: 6px 0; font-size: 13px; text-align: left; }
table { width: 100%; margin: 16px 0; border-collapse: collapse; font-size: 12px;
  font-variant-numeric: tabular-nums; }
th, td { padding: 2px 6px; text-align: left; }
th { border-bottom: 1px solid #b5ac9c; vertical-align: bottom; }
tbody tr:nth-child(even) { background: #f7f4ee; }
.figure { text-align: right; }
td.figure { white-space: nowrap; }`;

const shown = (words: Words): string => said(words).split('\n').map(escapedMarkup).join('\n');

/** One file that loads nothing and runs nothing. */
export function writeHtmlReport(report: ReportDocument, geography: Geography): string {
  const captionOf = captioner();
  const blockHtml = (block: Block): string => {
    if (block.kind === 'table') return tableHtml(block, captionOf(block));
    if (block.kind === 'facts') {
      const lines = block.facts.map(
        ([label, value]) => `<dt>${shown(label)}</dt><dd>${shown(value)}</dd>`,
      );
      return `<dl>${lines.join('')}</dl>`;
    }
    if (block.kind === 'figure') {
      const drawings = block.pictures.map((picture) => {
        const pen = new SvgPen(deflateSync);
        drawPicture(pen, pictureSize(block), picture, geography);
        return pen.document(pictureSize(block), 'inherit');
      });
      return `<figure><div>${drawings.join('')}</div><figcaption>${shown(captionOf(block))}</figcaption></figure>`;
    }
    if (block.kind === 'heading') return `<h3>${shown(block.words)}</h3>`;
    return `<p class="${block.kind}">${shown(block.words)}</p>`;
  };
  const { title, subtitle, opening, chapters } = report;
  const entries = chapters.map(
    (one, index) => `<li><a href="#part-${index + 1}">${shown(one.title)}</a></li>`,
  );
  return [
    `<!doctype html><html lang="${look().language}"><head><meta charset="utf-8">`,
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${shown(title)}</title><style>${STYLE}</style></head><body>`,
    `<h1>${shown(title)}</h1><p class="subtitle">${shown(subtitle)}</p>`,
    ...opening.map(blockHtml),
    `<nav aria-label="${t(CONTENTS)}"><ol>${entries.join('')}</ol></nav>`,
    ...chapters.flatMap((one, index) => [
      `<h2 id="part-${index + 1}">${index + 1}. ${shown(one.title)}</h2>`,
      ...one.blocks.map(blockHtml),
    ]),
    '</body></html>\n',
  ].join('\n');
}

function tableHtml({ columns, rows }: TableBlock, caption: string): string {
  const row = (tag: string, cells: Words[]): string => {
    const opening = (index: number): string =>
      `<${tag}${columns[index].isFigure ? ' class="figure"' : ''}>`;
    return `<tr>${cells.map((cell, index) => `${opening(index)}${shown(cell)}</${tag}>`).join('')}</tr>`;
  };
  const head = row(
    'th',
    columns.map(({ label }) => label),
  );
  const body = rows.map((cells) => row('td', cells)).join('\n');
  return `<table><caption>${shown(caption)}</caption><thead>${head}</thead><tbody>\n${body}</tbody></table>`;
}
