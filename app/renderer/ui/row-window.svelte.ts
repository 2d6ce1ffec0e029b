import type { Attachment } from 'svelte/attachments';

export const ROW_PX = 26;
const SPARE_ROWS = 8;

/** Which rows of a long list are near enough to the view to be worth drawing. */
export class RowWindow {
  #scrolledPx = $state(0);
  #heightPx = $state(0);
  #scroller: HTMLElement | undefined;

  readonly watch: Attachment<HTMLElement> = (scroller) => {
    this.#scroller = scroller;
    scroller.onscroll = () => (this.#scrolledPx = scroller.scrollTop);
    const observer = new ResizeObserver(() => (this.#heightPx = scroller.clientHeight));
    observer.observe(scroller);
    return () => observer.disconnect();
  };

  get rowsPerPage(): number {
    return Math.max(1, Math.floor(this.#heightPx / ROW_PX) - 2);
  }

  indices(rowCount: number): number[] {
    const wanted = Math.ceil(this.#heightPx / ROW_PX) + 2 * SPARE_ROWS;
    const top = Math.floor(this.#scrolledPx / ROW_PX) - SPARE_ROWS;
    const first = Math.max(0, Math.min(top, rowCount - wanted));
    return Array.from({ length: Math.min(wanted, rowCount) }, (_, offset) => first + offset);
  }

  /** Scrolls as little as brings the row out from under the sticky header, or up from below. */
  reveal(index: number): void {
    const scroller = this.#scroller;
    if (!scroller) return;
    const headerPx = scroller.querySelector('.kit-head')?.clientHeight ?? 0;
    const leastPx = headerPx + (index + 1) * ROW_PX + 1 - scroller.clientHeight;
    scroller.scrollTop = Math.min(index * ROW_PX, Math.max(scroller.scrollTop, leastPx));
  }
}

export function columnTemplate(widthsPx: readonly number[]): string {
  return widthsPx.map((width) => `minmax(${width}px, ${width}fr)`).join(' ');
}
