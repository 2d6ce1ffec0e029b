import type { Language } from '#core/text';
import type { Block, ReportDocument, TableBlock, Words } from '#figures/report/document';
import { brokenToFit } from '#figures/text-width';

const LINE_LENGTH = 100;

type Say = (words: Words) => string;

/** Tables have columns of a fixed width, and figures are left out. */
export function writeTextReport(report: ReportDocument, language: Language): string {
  // A user's line break would pass for a row, and programs know only the keyboard's minus.
  const say: Say = (words) =>
    (typeof words === 'string' ? words : words[language])
      .replace(/[\p{Cc}\u2028\u2029]+/gu, ' ')
      .replace(/−|^–$/g, '-');
  const linesOf = (blocks: Block[]): string[][] => blocks.map((block) => blockLines(block, say));
  const parts = [
    [...underlined(say(report.title), '='), say(report.subtitle)],
    ...linesOf(report.opening),
    ...report.chapters.flatMap(({ title, blocks }) => [
      underlined(say(title), '='),
      ...linesOf(blocks),
    ]),
  ];
  return parts.flatMap((lines) => (lines.length > 0 ? `${lines.join('\n')}\n` : [])).join('\n');
}

function blockLines(block: Block, say: Say): string[] {
  if (block.kind === 'figure') return [];
  if (block.kind === 'table') return [...wrapped(say(block.caption)), ...tableLines(block, say)];
  if (block.kind === 'facts')
    return aligned(
      block.facts.map((fact) => fact.map(say)),
      [],
    );
  return block.kind === 'heading' ? underlined(say(block.words), '-') : wrapped(say(block.words));
}

function tableLines({ columns, rows }: TableBlock, say: Say): string[] {
  return aligned(
    [columns.map(({ label }) => label), ...rows].map((cells) => cells.map(say)),
    columns.map(({ isFigure }) => isFigure),
  );
}

function aligned(rows: string[][], isRight: boolean[]): string[] {
  const widths = rows[0].map((_, at) =>
    rows.reduce((most, cells) => Math.max(most, cells[at].length), 0),
  );
  return rows.map((cells) =>
    cells
      .map((cell, at) => (isRight[at] ? cell.padStart(widths[at]) : cell.padEnd(widths[at])))
      .join('  ')
      .trimEnd(),
  );
}

function underlined(title: string, sign: string): string[] {
  return [title, sign.repeat(title.length)];
}

function wrapped(words: string): string[] {
  return brokenToFit(words, (line) => line.length <= LINE_LENGTH);
}
