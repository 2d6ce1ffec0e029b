import type { Language, Text } from '#core/text';

type ColourName = 'text' | 'muted' | 'line' | 'grid' | 'surface' | 'sunken' | 'accent';
type Meaning = 'good' | 'warning' | 'danger' | 'p' | 's';
export type Colours = Readonly<
  Record<ColourName | Meaning | 'font', string> & { series: string[] }
>;

/** What a drawing takes from its surroundings: the window's theme, or the printed page. */
export type Look = Readonly<{ colours: Colours; language: Language; isDark: boolean }>;

export const PRINT_COLOURS: Colours = {
  text: '#221e1a',
  muted: '#655d52',
  line: '#b5ac9c',
  grid: '#ece7dd',
  surface: '#ffffff',
  sunken: '#f4f0e8',
  accent: '#b23f0b',
  good: '#1c6b4a',
  warning: '#7f5600',
  danger: '#b0233a',
  p: '#0b6aa8',
  s: '#c2500a',
  font: 'Helvetica, Arial, sans-serif',
  series: ['#0b6aa8', '#d55e00', '#008a65', '#b85c94', '#b98600', '#3f9fd4', '#5c554c'],
};

let currentLook: Look = { colours: PRINT_COLOURS, language: 'en', isDark: false };

/** Sets the look of all that this thread draws. */
export function setLook(next: Look): void {
  currentLook = next;
}

export function look(): Look {
  return currentLook;
}

let isPrinting = false;

/** True while a file is drawn, which shows no selection, hover or handle. */
export function isForPrint(): boolean {
  return isPrinting;
}

/** `draw` must not wait, since the mark is the thread's. */
export function forPrint<Result>(draw: () => Result): Result {
  const before = isPrinting;
  isPrinting = true;
  try {
    return draw();
  } finally {
    isPrinting = before;
  }
}

export function colours(): Colours {
  return look().colours;
}

export function t(words: Text): string {
  return words[look().language];
}

/** "Depth (km)". */
export function withUnit(label: Text, unit?: string): string {
  return unit ? `${t(label)} (${unit})` : t(label);
}
