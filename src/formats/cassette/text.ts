import { clamp } from '#core/statistics';
import { splitLines } from '../text/decode';
import type { Findings } from '../waveform/findings';
import { SKIPPED, type Block, type Layout } from './layout';
import { problems } from './messages';
import { StampReader } from './stamp';

const CELL = /[^\s,;|]+/g;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d{1,2})?$/i;

/** Bounds the gap that one damaged line can stand for. */
const MOST_LINE_FRAMES = 32;
const END_OF_FILE_MARK = '\x1a';

/**
 * The blocks of a text dump. A line with a time stamp starts a block, and may hold a frame too.
 * A damaged line counts as lost samples, so that those after it keep their times.
 */
export function readTextBlocks(
  content: string,
  { channels, headerLines, stampPattern }: Layout,
  year: number | null,
  findings: Findings,
): { blocks: Block[]; resolutionS: number | null } {
  const stamps = stampPattern.trim() === '' ? null : new StampReader(stampPattern, year);
  const blocks: (Block & { columns: number[][] })[] = [];
  const open = (startUs: number | null, at: number): void =>
    void blocks.push({ startUs, at, columns: channels.map(() => []) });
  let [remarks, lineFrames] = [0, 0];
  splitLines(content).forEach((written, index) => {
    const line = written.replaceAll(END_OF_FILE_MARK, '').trim();
    if (index < headerLines || line === '') return;
    const stamp = stamps?.find(line);
    const frames = framesOf(stamp?.rest ?? line, channels);
    if (stamp || blocks.length === 0) open(stamp?.timeUs ?? null, index + 1);
    // A block's last line may be short, so the fullest line tells what a damaged one held.
    if (frames) lineFrames = clamp(frames.length / channels.length, lineFrames, MOST_LINE_FRAMES);
    if (!frames && stamp) return;
    const isTitle = lineFrames === 0 && !isSpoiledFrame(line, channels.length);
    if (!frames && (isTitle || isRemark(line, channels.length))) {
      if (remarks++ === 0) findings.warn(problems.remark, index + 1);
      // It may be a damaged stamp, so what follows is not taken to run on.
      if (stamps) open(null, index + 1);
      return;
    }
    const lostFrames = Math.max(1, lineFrames);
    if (!frames) findings.warn(problems.badLine(channels.length, lostFrames), index + 1);
    const { columns } = blocks[blocks.length - 1];
    (frames ?? Array<number>(lostFrames * channels.length).fill(NaN)).forEach((value, at) =>
      columns[at % channels.length].push(value),
    );
  });
  return { blocks: joinRemarks(blocks), resolutionS: stamps?.resolutionS ?? null };
}

/** A comment, a rule or words. A damaged frame still has most of its numbers. */
function isRemark(line: string, columns: number): boolean {
  const numbers = line.match(/\d+(\.\d+)?/g)?.length ?? 0;
  return /^[#%*!]/.test(line) || numbers === 0 || (/\p{L}{3}/u.test(line) && numbers < columns - 1);
}

/** Unlike a title, it has a cell for each column, and only one of them is no number. */
function isSpoiledFrame(line: string, columns: number): boolean {
  const cells = line.match(CELL) ?? [];
  return (
    cells.length === columns &&
    cells.filter((cell) => !NUMBER.test(cell)).length === 1 &&
    !/\p{L}{4}/u.test(line)
  );
}

/** One or more whole frames, or null. Commas are decimal marks where semicolons or tabs part cells. */
export function framesOf(line: string, channels: readonly string[]): number[] | null {
  const plain = /[;\t]|\d,\d+ +[+-]?\d/.test(line) ? line.replaceAll(',', '.') : line;
  const cells = plain.replace(/["']/g, '').replaceAll('−', '-').match(CELL) ?? [];
  const isSound = (cell: string, at: number): boolean =>
    channels[at % channels.length] === SKIPPED || NUMBER.test(cell);
  if (cells.length === 0 || cells.length % channels.length !== 0 || !cells.every(isSound))
    return null;
  return cells.map(Number);
}

/** A stamp that is followed by remarks before its first frame still times that frame. */
function joinRemarks(blocks: readonly Block[]): Block[] {
  let waitingUs: number | null = null;
  return blocks.flatMap((block) => {
    const startUs = block.startUs ?? waitingUs;
    waitingUs = block.columns[0].length === 0 ? startUs : null;
    return block.columns[0].length === 0 ? [] : [{ ...block, startUs }];
  });
}
