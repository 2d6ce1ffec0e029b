import type { Attachment } from 'svelte/attachments';
import { chordsOf, describeChord, type Keys } from '../state/keys';

const MARGIN_PX = 6;
const TOOLTIP_DELAY_MS = 450;

/** Under the anchor, or over it where there is no room, and always inside the window. */
export function placeBeside(floating: HTMLElement, anchor: Element): void {
  const box = anchor.getBoundingClientRect();
  const { offsetWidth: width, offsetHeight: height } = floating;
  const left = box.left + width + MARGIN_PX > innerWidth ? box.right - width : box.left;
  const fitsBelow = box.bottom + height + 2 * MARGIN_PX < innerHeight;
  const top = fitsBelow ? box.bottom + MARGIN_PX : box.top - height - MARGIN_PX;
  floating.style.left = `${Math.max(MARGIN_PX, left)}px`;
  floating.style.top = `${Math.max(MARGIN_PX, top)}px`;
}

export function tooltip(words: string | undefined, keys?: Keys): Attachment<HTMLElement> {
  return (anchor) => {
    if (!words) return;
    let tip: HTMLElement | undefined;
    let timer = 0;
    const hide = (): void => {
      clearTimeout(timer);
      tip?.remove();
    };
    const showSoon = (): void => {
      hide();
      timer = window.setTimeout(() => (tip = showTip(anchor, words, keys)), TOOLTIP_DELAY_MS);
    };
    const listening = new AbortController();
    const { signal } = listening;
    anchor.addEventListener('pointerenter', showSoon, { signal });
    anchor.addEventListener('keyup', ({ key }) => key === 'Tab' && showSoon(), { signal });
    for (const type of ['pointerleave', 'pointerdown', 'blur', 'keydown']) {
      anchor.addEventListener(type, hide, { signal });
    }
    return () => {
      hide();
      listening.abort();
    };
  };
}

function showTip(anchor: HTMLElement, words: string, keys?: Keys): HTMLElement {
  const tip = document.createElement('div');
  Object.assign(tip, {
    className: 'kit-floating kit-tooltip',
    popover: 'manual',
    ariaHidden: 'true',
  });
  tip.append(words);
  for (const chord of chordsOf(keys).slice(0, 1)) {
    tip.appendChild(document.createElement('kbd')).append(describeChord(chord));
  }
  document.body.append(tip);
  tip.showPopover();
  placeBeside(tip, anchor);
  return tip;
}

/** Opens a dialog on its first field, and gives the focus back when the dialog goes. */
export function modal(dialog: HTMLDialogElement): () => void {
  const opener = document.activeElement;
  dialog.showModal();
  (dialog.querySelector<HTMLElement>('input:enabled') ?? dialog).focus();
  // Not at once: a field that loses the focus commits, and state may not change during teardown.
  return () => queueMicrotask(() => opener instanceof HTMLElement && opener.focus());
}
