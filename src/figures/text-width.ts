export const FONT_PX = 11;
/** From one line of text to the next. */
export const LINE_PX = 13;

/** Advances of Inter Regular in hundredths of an em, from the space to the tilde. */
const ASCII = [
  28, 29, 47, 63, 64, 98, 64, 30, 36, 36, 50, 66, 29, 46, 29, 36, 63, 41, 61, 62, 65, 59, 62, 57,
  62, 62, 29, 30, 66, 66, 66, 51, 97, 69, 65, 73, 72, 60, 59, 75, 74, 27, 57, 67, 57, 90, 75, 76,
  64, 76, 64, 64, 65, 74, 69, 99, 68, 68, 63, 36, 36, 36, 47, 46, 32, 56, 61, 57, 61, 58, 37, 61,
  59, 24, 24, 55, 24, 88, 59, 60, 61, 61, 38, 53, 33, 59, 56, 82, 55, 56, 55, 43, 33, 43, 66,
];
const OTHERS: readonly [signs: RegExp, advance: number][] = [
  [/\p{M}/u, 0],
  [/\u202f/, 18],
  [/[·¹\u00a0]/, 30],
  [/[°²³–\u2070-\u209f]/, 46],
  [/[→…—\u2e80-\uffff]/, 100],
];
const USUAL = 66;
const BOLD_FACTOR = 1.04;
const BOLD_SPACE = 25;

function advanceOf(sign: string): number {
  return ASCII[sign.charCodeAt(0) - 32] ?? OTHERS.find(([signs]) => signs.test(sign))?.[1] ?? USUAL;
}

/** Within a few percent in the figures' font, and the same on screen and in a file. */
export function textWidthPx(words: string, isBold = false): number {
  let total = 0;
  for (const sign of words.normalize('NFD'))
    total += !isBold ? advanceOf(sign) : sign === ' ' ? BOLD_SPACE : BOLD_FACTOR * advanceOf(sign);
  return (total / 100) * FONT_PX;
}

export function wrapped(words: string, widthPx: number, isBold = false): string[] {
  return brokenToFit(words, (line) => textWidthPx(line, isBold) <= widthPx);
}

/** Lines that fit, broken at spaces, or inside a word that no line could hold. */
export function brokenToFit(words: string, fits: (line: string) => boolean): string[] {
  const lines: string[] = [];
  for (const word of words.split(/[ \n]+/).filter(Boolean)) {
    const joined = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && fits(joined)) lines[lines.length - 1] = joined;
    else if (fits(word)) lines.push(word);
    else lines.push(...cutToFit(word, fits));
  }
  return lines;
}

function cutToFit(word: string, fits: (line: string) => boolean): string[] {
  const pieces: string[] = [];
  for (const sign of word) {
    if (pieces.length > 0 && fits(pieces.at(-1) + sign)) pieces[pieces.length - 1] += sign;
    else pieces.push(sign);
  }
  return pieces;
}
