import type { Pixel } from '#core/pixel';
import type { Random } from '#core/random';

const SOOT_GREY = 44;
const PAPER_GREY = 232;
const GRAIN_TABLE = 65_521;

/** A made-up smoked sheet: how much soot is scraped from each pixel, from 0 to 255. */
export class Soot {
  private readonly scraped: Uint8ClampedArray;

  constructor(
    readonly widthPx: number,
    readonly heightPx: number,
  ) {
    this.scraped = new Uint8ClampedArray(widthPx * heightPx);
  }

  /** A round-ended stroke with soft edges. Strength runs from 0 to 1. */
  stroke(from: Pixel, to: Pixel, strokeWidthPx: number, strength: number): void {
    const { scraped, widthPx, heightPx } = this;
    const reach = strokeWidthPx / 2 + 0.5;
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const squaredLength = dx * dx + dy * dy || 1;
    const top = Math.max(0, Math.ceil(Math.min(from.y, to.y) - reach));
    const bottom = Math.min(heightPx - 1, Math.max(from.y, to.y) + reach);
    const left = Math.max(0, Math.ceil(Math.min(from.x, to.x) - reach));
    const right = Math.min(widthPx - 1, Math.max(from.x, to.x) + reach);
    for (let y = top; y <= bottom; y++) {
      for (let x = left; x <= right; x++) {
        const projection = ((x - from.x) * dx + (y - from.y) * dy) / squaredLength;
        const along = Math.min(1, Math.max(0, projection));
        const [offX, offY] = [x - from.x - along * dx, y - from.y - along * dy];
        const depth = 255 * strength * Math.min(1, reach - Math.sqrt(offX * offX + offY * offY));
        if (depth > scraped[y * widthPx + x]) scraped[y * widthPx + x] = depth;
      }
    }
  }

  /** Scratches and dust, as handling leaves them. */
  blemish(count: number, pixelsPerMm: number, random: Random): void {
    for (let made = 0; made < count; made++) {
      let at = { x: random.uniform(0, this.widthPx), y: random.uniform(0, this.heightPx) };
      const isScratch = made % 12 === 0;
      const steps = isScratch ? random.uniform(5, 50) : 1;
      const stepPx = (isScratch ? 0.5 : 0.08) * pixelsPerMm;
      const strokeWidthPx = random.uniform(0.04, isScratch ? 0.09 : 0.25) * pixelsPerMm;
      const [bend, strength] = [random.normal(0, 0.008), random.uniform(0.15, 0.55)];
      let heading = random.uniform(0, 2 * Math.PI);
      for (let step = 0; step < steps; step++, heading += bend) {
        const next = { x: at.x + stepPx * Math.cos(heading), y: at.y + stepPx * Math.sin(heading) };
        this.stroke(at, next, strokeWidthPx, strength);
        at = next;
      }
    }
  }

  /** The grey picture: uneven soot, grain, and paper where it is scraped. */
  develop(
    look: Readonly<{ blotchGrey: number; grainGrey: number; pixelsPerMm: number }>,
    random: Random,
  ): Uint8Array {
    const { scraped, widthPx, heightPx } = this;
    const broad = new Clouds(this, 28 * look.pixelsPerMm, look.blotchGrey, random);
    const fine = new Clouds(this, 3 * look.pixelsPerMm, look.blotchGrey / 4, random);
    const grain = Float32Array.from({ length: GRAIN_TABLE + widthPx }, () =>
      random.normal(0, look.grainGrey),
    );
    const picture = new Uint8ClampedArray(scraped.length);
    const soot = new Float32Array(widthPx);
    for (let y = 0; y < heightPx; y++) {
      soot.fill(SOOT_GREY);
      broad.addRow(y, soot);
      fine.addRow(y, soot);
      const shift = Math.floor(random.uniform(0, GRAIN_TABLE));
      for (let x = 0, index = y * widthPx; x < widthPx; x++, index++) {
        picture[index] =
          soot[x] + ((PAPER_GREY - soot[x]) * scraped[index]) / 255 + grain[shift + x];
      }
    }
    return new Uint8Array(picture.buffer);
  }
}

/** Smooth random shading: values on a coarse grid, eased between its nodes. */
class Clouds {
  private readonly columns: number;
  private readonly cellPx: number;
  private readonly nodes: Float32Array;
  private readonly easing: Float32Array;

  constructor({ widthPx, heightPx }: Soot, cellPx: number, grey: number, random: Random) {
    this.cellPx = Math.ceil(cellPx);
    this.columns = Math.ceil(widthPx / this.cellPx) + 1;
    const length = this.columns * (Math.ceil(heightPx / this.cellPx) + 1);
    this.nodes = Float32Array.from({ length }, () => random.uniform(-grey, grey));
    this.easing = Float32Array.from(
      { length: this.cellPx },
      (_, index) => (1 - Math.cos((Math.PI * index) / this.cellPx)) / 2,
    );
  }

  addRow(y: number, row: Float32Array): void {
    const { nodes, columns, cellPx, easing } = this;
    const [first, down] = [Math.floor(y / cellPx) * columns, easing[y % cellPx]];
    const at = (column: number): number =>
      nodes[first + column] * (1 - down) + nodes[first + columns + column] * down;
    for (let column = 0, x = 0; x < row.length; column++) {
      const left = at(column);
      const rise = at(column + 1) - left;
      for (let step = 0; step < cellPx && x < row.length; step++)
        row[x++] += left + rise * easing[step];
    }
  }
}
