// The words on lanes: captions first, and then the markers' labels wherever those leave room.
import { formatSignificant } from '#figures/figures';
import { overlap, type Box } from '#figures/pen';
import { LINE_PX, textWidthPx, wrapped } from '#figures/text-width';
import { colours } from '../../state/index';
import type { Band, Geometry } from './geometry';
import type { Lane, Marker } from './lanes';

const GAP_PX = 8;
const TALL_HALF_PX = 45;

type Placed = Box &
  Readonly<{ words: string; colour: string; isBold: boolean; isBacked?: boolean }>;

export class LaneWords {
  private readonly placed: Placed[] = [];

  constructor(private readonly geometry: Geometry) {}

  /** At the first of the places that is free, each given by its left end and its middle. */
  private place(
    words: string,
    lettering: Pick<Placed, 'colour' | 'isBold' | 'isBacked'>,
    placesFor: (width: number) => [x: number, y: number][],
  ): Box | undefined {
    const { left, width: right } = this.geometry;
    const width = textWidthPx(words, lettering.isBold);
    const box = placesFor(width)
      .map(([x, y]) => ({ x, y: y - LINE_PX / 2 + 2, width, height: LINE_PX - 4 }))
      .filter(({ x }) => x >= left && x + width <= right - 1)
      .find((one) => this.placed.every((other) => !overlap(one, other, -1)));
    if (box) this.placed.push({ ...box, words, ...lettering });
    return box;
  }

  addCaption(lane: Lane, y: number, { middle, half }: Band, reach: number): void {
    const { text, muted, warning } = colours();
    const { left, width: right } = this.geometry;
    let x = left + GAP_PX;
    const parts = [
      [lane.label, text],
      [lane.note, muted],
      [lane.warning, warning],
    ] as const;
    parts.forEach(([whole, colour], index) => {
      if (!whole?.trim()) return;
      const isBold = index === 0;
      const [first, more] = wrapped(whole, right - x - 2 * GAP_PX, isBold);
      // A neighbouring line's earthquake may run right under a strip's caption.
      const lettering = { colour, isBold, isBacked: Boolean(lane.strip) };
      x += GAP_PX + (this.place(more ? `${first}…` : first, lettering, () => [[x, y]])?.width ?? 0);
    });
    if (!lane.unit || reach === 0) return;
    this.place(
      `±${formatSignificant(reach)} ${lane.unit}`,
      { colour: muted, isBold: false },
      (width) => [y, middle + half - 7].map((row) => [right - GAP_PX - width, row]),
    );
  }

  /** Labels that would run into each other go on the next line, or else on the marker's other side. */
  addLabel({ label, colour, kind }: Marker, x: number, { middle, half }: Band): void {
    const bottom = middle + half - 8;
    if (kind === 'predicted') {
      if (half > 20)
        this.place(label, { colour, isBold: false }, (width) => [[x - 4 - width, bottom]]);
      return;
    }
    const top = middle - half + (half > TALL_HALF_PX ? 27 : 9);
    const length = Math.max(1, 1 + Math.floor((bottom + 4 - top) / LINE_PX));
    const rows = Array.from({ length }, (_, row) => top + row * LINE_PX);
    // The middle is where the trace is.
    const clear = rows.filter((y) => Math.abs(y - middle) > Math.min(half / 2, LINE_PX + 2));
    this.place(label, { colour, isBold: true }, (width) =>
      [x + 4, x - 4 - width].flatMap((left) =>
        [...clear, ...rows].map((y): [number, number] => [left, y]),
      ),
    );
  }

  /** With a halo, to be read over a trace. */
  draw(pen: CanvasRenderingContext2D): void {
    const { font, surface } = colours();
    Object.assign(pen, {
      textAlign: 'left',
      textBaseline: 'middle',
      lineWidth: 3,
      strokeStyle: surface,
    });
    for (const { words, colour, isBold, isBacked, x, y, width, height } of this.placed) {
      const middle = y + height / 2;
      pen.fillStyle = surface;
      if (isBacked) pen.fillRect(x - GAP_PX / 2, middle - LINE_PX / 2, width + GAP_PX, LINE_PX);
      pen.font = `${isBold ? 600 : 400} 11px ${font}`;
      pen.strokeText(words, x, middle);
      pen.fillStyle = colour;
      pen.fillText(words, x, middle);
    }
  }
}
