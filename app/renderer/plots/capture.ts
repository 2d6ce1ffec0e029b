// Copies what a figure shows into a file, always in the light theme, as print wants it.
import { flushSync } from 'svelte';
import { appearance } from '../state/index';
import type { Frame } from './frame.svelte';

/** 300 dpi across a page of 200 mm. */
const PRINT_WIDTH_PX = 2400;
const SVG_STYLES = [
  ...['fill', 'fill-opacity', 'opacity', 'display', 'paint-order', 'vector-effect'],
  ...['stroke', 'stroke-width', 'stroke-opacity', 'stroke-dasharray', 'stroke-linejoin'],
  ...['font-family', 'font-size', 'font-weight', 'text-anchor', 'dominant-baseline'],
];

// Changed and changed back within one task, so the screen never shows it.
function asPrinted<Result>(frame: Frame, ratio: number | null, copy: () => Result): Result {
  const { theme } = appearance;
  try {
    flushSync(() => {
      appearance.theme = 'light';
      frame.printRatio = ratio;
    });
    return copy();
  } finally {
    flushSync(() => {
      appearance.theme = theme;
      frame.printRatio = null;
    });
  }
}

export async function capturePng(content: HTMLElement, frame: Frame): Promise<Blob> {
  const whole = content.getBoundingClientRect();
  const ratio = Math.min(6, Math.max(3, Math.ceil(PRINT_WIDTH_PX / whole.width)));
  const layers = asPrinted(frame, ratio, () =>
    [...content.querySelectorAll<HTMLCanvasElement | SVGElement>('[data-figure]')]
      .map((element) => ({ element, box: element.getBoundingClientRect() }))
      .filter(({ box }) => box.width > 0 && box.height > 0)
      .map(({ element, box }) => ({ box, image: imageOf(element) })),
  );
  const page = new OffscreenCanvas(whole.width * ratio, whole.height * ratio);
  const context = page.getContext('2d') as OffscreenCanvasRenderingContext2D;
  context.scale(ratio, ratio);
  context.fillStyle = 'white';
  context.fillRect(0, 0, whole.width, whole.height);
  for (const { box, image } of layers) {
    context.drawImage(await image, box.x - whole.x, box.y - whole.y, box.width, box.height);
  }
  return page.convertToBlob();
}

export function captureSvg(markup: () => string, frame: Frame): Blob {
  return new Blob([asPrinted(frame, null, markup)], { type: 'image/svg+xml' });
}

async function imageOf(element: HTMLCanvasElement | SVGElement): Promise<CanvasImageSource> {
  if (element instanceof HTMLCanvasElement) return createImageBitmap(element);
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(standalone(element))}`;
  await image.decode();
  return image;
}

/** Markup that needs none of the page's style sheets. */
export function standalone(drawing: SVGElement): string {
  const copy = drawing.cloneNode(true) as SVGElement;
  const copies = [copy, ...copy.querySelectorAll('*')];
  [drawing, ...drawing.querySelectorAll('*')].forEach((original, index) => {
    const style = getComputedStyle(original);
    copies[index].removeAttribute('style');
    for (const name of SVG_STYLES) copies[index].setAttribute(name, style.getPropertyValue(name));
  });
  copy.setAttribute('width', String(drawing.clientWidth));
  copy.setAttribute('height', String(drawing.clientHeight));
  return new XMLSerializer().serializeToString(copy);
}
