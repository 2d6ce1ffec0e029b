import { spansBetween, spansWithin, widened, type TimeSpan } from '#core/spans';
import { addSeconds, secondsBetween, US_PER_S } from '#core/time';
import type { SheetMap } from '../sheet/sheet-map';

export type Size = Readonly<{ widthPx: number; heightPx: number }>;

/** In stroke widths: the ends of the lines are known to a few pixels. */
const END_SLACK = 3;
const STEP_PX = 4;

/** From the first whole second of a sheet to its last. */
export function wholeSheet({ span }: SheetMap): TimeSpan {
  return {
    fromUs: Math.ceil(span.fromUs / US_PER_S) * US_PER_S,
    toUs: Math.floor(span.toUs / US_PER_S) * US_PER_S,
  };
}

/** How long the drum takes to turn once. */
export function turnS({ layout, pixelsPerS }: SheetMap): number {
  return layout.turnPx / pixelsPerS;
}

/**
 * The parts of a span that the image does not show: between the end of one line and the beginning
 * of the next, as on a piece of a sheet, and where a line runs off the image.
 */
export function unseenTime(map: SheetMap, image: Size, span: TimeSpan): TimeSpan[] {
  const slackPx = END_SLACK * map.layout.strokeWidthPx;
  const slackS = slackPx / map.pixelsPerS;
  const lines = map.layout.lines.flatMap(({ baseline }, line) => {
    const endsUs = [baseline[0], baseline.at(-1)!].flatMap(
      (end) => map.penAt(end, line)?.timeUs ?? [],
    );
    return spansWithin([{ fromUs: Math.min(...endsUs), toUs: Math.max(...endsUs) }], span);
  });
  const stepS = STEP_PX / map.pixelsPerS;
  const offImage: TimeSpan[] = [];
  for (const { fromUs, toUs } of lines)
    for (let timeUs = fromUs; timeUs < toUs; timeUs = addSeconds(timeUs, stepS)) {
      const { x, y } = map.pixelAt(timeUs);
      if (!(x >= 0 && y >= 0 && x <= image.widthPx && y <= image.heightPx))
        offImage.push(widened({ fromUs: timeUs, toUs: timeUs }, stepS));
    }
  return spansWithin([...spansBetween(lines, span), ...offImage], span).filter(
    ({ fromUs, toUs }) => secondsBetween(fromUs, toUs) > slackS,
  );
}
