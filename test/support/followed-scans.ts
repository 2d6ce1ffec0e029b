import { readFileSync } from 'node:fs';
import type { Pixel } from '#core/pixel';
import { mean } from '#core/statistics';
import { decodeGreyScan } from '#formats/image/scan';
import { Ink } from '#studies/paper/method/lines/ink';
import { followLine, type FollowedLine } from '#studies/paper/method/record/follow';
import { referencePath } from './reference-data';
import { scoreLine } from './sheet-scores';
import { scoreDoubt, WRONG_PX } from './trace-doubt';

export async function followOn(file: string, from: Pixel, to: Pixel): Promise<FollowedLine> {
  const scan = await decodeGreyScan({ name: file, path: referencePath('scans', file) });
  return followLine(new Ink(scan), [from, to]);
}

export function isFlaggedAt({ uncertain }: FollowedLine, x: number): boolean {
  return uncertain.some(({ from, to }) => x >= from.x && x <= to.x);
}

function pixelsIn(file: string): Pixel[] {
  const rows = readFileSync(referencePath('scans', file), 'utf8').trim().split(/\r?\n/).slice(1);
  return rows.map((row) => row.split(',').map(Number)).map(([x, y]) => ({ x, y }));
}

/** Follows a known line from its first point to its last, and scores it from `fromX` on. */
export async function scoreFollowed(scan: string, line: string, fromX = 0) {
  const whole = pixelsIn(line);
  const found = await followOn(scan, whole[0], whole.at(-1)!);
  const truth = whole.filter(({ x }) => x >= fromX);
  const along = (pixels: Pixel[]) => pixels.map((pixel) => ({ ...pixel, at: pixel.x }));
  const uncertain = found.uncertain.map(({ from, to }) => ({ from: from.x, to: to.x }));
  const near = truth.map((pixel) => Number(scoreLine(found.points, [pixel]).medianPx <= WRONG_PX));
  return {
    ...scoreLine(found.points, truth),
    nearShare: mean(near),
    doubt: scoreDoubt(along(found.points), along(truth), uncertain, 1),
  };
}

export const LIGHT_BEAMS = ['a', 'b', 'c'];

export function scoreLightBeam(name: string) {
  return scoreFollowed(`light-beam/${name}.png`, `light-beam/${name}.csv`);
}

/** The two real scans that come with a tracing. Pavia's begins on a minute mark. */
export const REAL_TRACINGS = {
  Pavia: () =>
    scoreFollowed('pavia-1950-smoked/scan.png', 'pavia-1950-smoked/reference-pixels.csv', 390),
  Albuquerque: () =>
    scoreFollowed('albuquerque-1970-film/scan.tif', 'albuquerque-1970-film/reference-pixels.csv'),
};
