import { spansWithin, widened, type TimeSpan } from '#core/spans';
import { median, quantile } from '#core/statistics';
import { addSeconds, secondsBetween } from '#core/time';
import { boxMean, runsWhere } from '../geometry/series';
import type { Ink } from '../lines/ink';
import type { SheetMap } from '../sheet/sheet-map';
import { signalsWithin } from '../sheet/time-marks';

/** In stroke widths: the stretch of a line that is weighed as one, and how far apart it is read. */
const [BLOCK_STROKES, STEP_STROKES] = [8, 0.7];
/** In spacings: how far from the baseline the ink is weighed. */
const REACH = 0.3;
/** Fainter ink is grain. */
const LEAST_INK = 0.15;
/** A block is active with so many deviations more ink than usual, and at least this share more. */
const [LEAST_DEVIATIONS, LEAST_SHARE] = [4, 0.1];
/** In blocks: the usual ink is that of each stretch of this length, since soot and weather change. */
const USUAL_BLOCKS = 300;
/** In blocks: the quiet line that is taken along at each end. */
const MARGIN_BLOCKS = 12;

/**
 * The stretches of a sheet that are worth reading closely. A pen that moves draws a longer line,
 * and so leaves more ink near its baseline. So does a neighbour that swings across it.
 */
export function activeSpans(ink: Ink, map: SheetMap): TimeSpan[] {
  const blockS = (BLOCK_STROKES * map.layout.strokeWidthPx) / map.pixelsPerS;
  const { fromUs } = map.span;
  const masses = boxMean(inkByBlock(ink, map, blockS), 1);
  const isActive = new Uint8Array(masses.length);
  for (let first = 0; first < masses.length; first += USUAL_BLOCKS) {
    const around = masses.subarray(Math.max(0, first - USUAL_BLOCKS), first + 2 * USUAL_BLOCKS);
    const inked = around.filter((mass) => mass > 0);
    if (inked.length === 0) continue;
    // From the lower part, which a swarm leaves as it was.
    const usual = quantile(inked, 0.3);
    const deviation = (usual - quantile(inked, 0.07)) / 0.95;
    const least = usual + Math.max(LEAST_DEVIATIONS * deviation, LEAST_SHARE * usual);
    for (let at = first; at < Math.min(masses.length, first + USUAL_BLOCKS); at++)
      isActive[at] = Number(masses[at] > least);
  }
  const spans = runsWhere(masses.length, (at) => isActive[at] === 1).map(({ first, end }) => ({
    fromUs: addSeconds(fromUs, first * blockS),
    toUs: addSeconds(fromUs, end * blockS),
  }));
  return spansWithin(
    spans.map((span) => widened(span, MARGIN_BLOCKS * blockS)),
    map.span,
  );
}

/** The mean ink in a column across the baseline. A block with a minute mark takes after those beside it. */
function inkByBlock(ink: Ink, map: SheetMap, blockS: number): Float32Array {
  const { fromUs, toUs } = map.span;
  const { lineSpacingPx, strokeWidthPx, up } = map.layout;
  const reachPx = Math.ceil(Math.min(REACH * lineSpacingPx, 6 * strokeWidthPx));
  const cells = new Float32Array(2 * reachPx + 1);
  const count = Math.round(BLOCK_STROKES / STEP_STROKES);
  const masses = new Float32Array(Math.floor(secondsBetween(fromUs, toUs) / blockS));
  for (let block = 0; block < masses.length; block++) {
    const { u, v } = map.restAt(addSeconds(fromUs, block * blockS));
    let mass = 0;
    for (let column = 0; column < count; column++) {
      const alongPx = (column * BLOCK_STROKES * strokeWidthPx) / count;
      ink.readAlong(map.pixelOn(map.onPaper(u + alongPx), v - reachPx), up, cells);
      for (const cell of cells) if (cell > LEAST_INK) mass += cell - LEAST_INK;
    }
    masses[block] = mass / count;
  }
  for (const mark of signalsWithin(map, map.span).filter(({ isTick }) => !isTick)) {
    const [first, last] = [mark.fromUs, mark.toUs].map((timeUs, end) =>
      Math.floor(secondsBetween(fromUs, timeUs) / blockS + (end - 0.5) / 2),
    );
    if (first < 1 || last > masses.length - 2) continue;
    masses.fill(median([masses[first - 1], masses[last + 1]]), first, last + 1);
  }
  return masses;
}
