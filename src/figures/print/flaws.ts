import { overlap, type Box } from '../pen';
import { FONT_PX, textWidthPx } from '../text-width';
import type { Drawing, Mark } from './drawing';

/** The height of capitals and figures, which is what a reader sees collide. */
const INK_PX = 0.8 * FONT_PX;
const SLACK_PX = 0.75;

/** The words that an editor would object to. */
export type Flaws = Readonly<{ cut: string[]; overlapping: [string, string][] }>;

function boxOf({ words, at, lettering }: Extract<Mark, { kind: 'words' }>): Box {
  const { align = 'start', isBold, isTurned } = lettering;
  const length = textWidthPx(words, isBold);
  const before = length * { start: 0, center: 0.5, end: 1 }[align];
  return isTurned
    ? { x: at.x - INK_PX / 2, y: at.y + before - length, width: INK_PX, height: length }
    : { x: at.x - before, y: at.y - INK_PX / 2, width: length, height: INK_PX };
}

function common(one: Box, other: Box): Box {
  const [x, y] = [Math.max(one.x, other.x), Math.max(one.y, other.y)];
  const right = Math.min(one.x + one.width, other.x + other.width);
  const bottom = Math.min(one.y + one.height, other.y + other.height);
  return { x, y, width: right - x, height: bottom - y };
}

export function flawsOf({ marks, width, height }: Drawing): Flaws {
  const flaws: Flaws = { cut: [], overlapping: [] };
  const seen: { words: string; box: Box }[] = [];
  const nesting = [{ x: 0, y: 0, clip: { x: 0, y: 0, width, height } }];
  for (const mark of marks) {
    const { x, y, clip } = nesting[nesting.length - 1];
    const onPage = (box: Box): Box => ({ ...box, x: box.x + x, y: box.y + y });
    if (mark.kind === 'close') nesting.pop();
    else if (mark.kind === 'open') {
      const box = onPage(mark.box);
      nesting.push({ ...(mark.movesOrigin ? box : { x, y }), clip: common(clip, box) });
    } else if (mark.kind === 'words') {
      const whole = onPage(boxOf(mark));
      const box = common(whole, clip);
      if (box.width <= 0 || box.height <= 0) continue;
      if (Math.max(whole.width - box.width, whole.height - box.height) > SLACK_PX)
        flaws.cut.push(mark.words);
      const covered = seen.find((other) => overlap(box, other.box, SLACK_PX));
      if (covered) flaws.overlapping.push([covered.words, mark.words]);
      seen.push({ words: mark.words, box });
    }
  }
  return flaws;
}
