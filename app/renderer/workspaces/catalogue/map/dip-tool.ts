import { roundTo } from '#core/statistics';
import type { Pixel, PointerTool, SectionFrame } from '#page/plots/map/index';
import { sectionPixel } from '#studies/catalogue/figures/section-layers';
import { normalOf } from '#studies/catalogue/method/drawn-line';
import type { DrawnLine, SectionPoint } from '#studies/catalogue/method/section';
import type { CatalogueDesk } from '../desk.svelte';
import { grabbed, Grip, type Handle } from './handles';

/** Draws a line on the section, and drags its two ends and its thickness. */
export class DipTool implements PointerTool<SectionFrame> {
  readonly #grip = new Grip<SectionFrame>();

  constructor(private readonly desk: CatalogueDesk) {}

  get isPassive(): boolean {
    return this.desk.drawing !== 'dip';
  }

  handles(frame: SectionFrame): Handle<SectionFrame>[] {
    const line = this.desk.section?.drawn;
    if (!line || !this.isPassive) return [];
    const { from, to, thicknessKm } = line;
    const { middle, along, down } = normalOf(line);
    const edge = {
      alongKm: middle.alongKm + (along * thicknessKm) / 2,
      depthKm: middle.depthKm + (down * thicknessKm) / 2,
    };
    const thicknessTo = ({ alongKm, depthKm }: SectionPoint): number =>
      roundTo(
        2 * Math.abs((alongKm - middle.alongKm) * along + (depthKm - middle.depthKm) * down),
        1,
      );
    return [
      this.#handle(sectionPixel(frame, from), (point) => ({ ...line, from: point })),
      this.#handle(sectionPixel(frame, to), (point) => ({ ...line, to: point })),
      this.#handle(sectionPixel(frame, edge), (point) => ({
        ...line,
        thicknessKm: thicknessTo(point),
      })),
    ];
  }

  down(pixel: Pixel, frame: SectionFrame): boolean {
    if (this.isPassive) return this.#grip.take(grabbed(this.handles(frame), pixel), pixel);
    const from = frame.placeOf(pixel);
    // The thickness starts at nothing, so that the user's line owes nothing to the fit.
    return this.#grip.take(
      this.#handle(pixel, (to) => ({ from, to, thicknessKm: 0 })),
      pixel,
    );
  }

  move(pixel: Pixel, frame: SectionFrame): void {
    this.#grip.move(pixel, frame);
  }

  up(): void {
    this.#grip.release();
  }

  #handle(at: Pixel, moved: (point: SectionPoint) => DrawnLine): Handle<SectionFrame> {
    const { desk } = this;
    return {
      pixel: at,
      drag: (pixel, frame) =>
        desk.dragSection({ ...desk.section!, drawn: moved(frame.placeOf(pixel)) }),
      drop() {
        desk.drawing = null;
        void desk.dropSection();
      },
    };
  }
}
