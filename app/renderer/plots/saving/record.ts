import { flushSync } from 'svelte';
import type { Language } from '#core/text';
import { forPrint } from '#figures/look';
import type { Size } from '#figures/map/frame';
import type { Pen } from '#figures/pen';
import { RecordingPen, type Drawing } from '#figures/print/drawing';
import type { Page } from '#figures/print/setup';
import { appearance, colours } from '../../state/index';

/** The window's warm paper becomes neutral, as a journal prints it. */
const NEUTRAL = {
  surface: '#ffffff',
  sunken: '#f0f0f0',
  grid: '#e2e2e2',
  line: '#a8a8a8',
} as const;

/**
 * Views build their words and colours from the window's own language and theme, so those are changed,
 * and changed back within one task, which the screen never shows. Do not call it from an effect.
 */
export function asPrinted<Result>(
  { language, ground }: Pick<Page, 'language' | 'ground'>,
  draw: () => Result,
): Result {
  const { theme, isDark, language: own } = appearance;
  const become = (next: typeof theme, words: Language): void =>
    flushSync(() => {
      if (appearance.theme !== next) appearance.theme = next;
      appearance.language = words;
    });
  try {
    become(isDark === (ground === 'dark') ? theme : isDark ? 'light' : 'dark', language);
    return draw();
  } finally {
    become(theme, own);
  }
}

/** Call it within `asPrinted`. `draw` gives the size of what it drew. */
export function record(pixelRatio: number, draw: (pen: Pen) => Size): Drawing {
  const names = appearance.isDark ? [] : (Object.keys(NEUTRAL) as (keyof typeof NEUTRAL)[]);
  const pen = new RecordingPen(
    pixelRatio,
    new Map(names.map((name) => [colours()[name], NEUTRAL[name]])),
  );
  const { width, height } = forPrint(() => draw(pen));
  return { width, height, marks: pen.marks };
}

export function drawGround(pen: Pen, { width, height }: Size): void {
  pen.shape({ fill: colours().surface }, (path) => path.rect(0, 0, width, height));
}
