import { appearance } from './appearance.svelte';

const TOKENS = {
  text: 'text',
  muted: 'muted',
  line: 'line-strong',
  grid: 'grid',
  surface: 'surface',
  sunken: 'sunken',
  accent: 'accent',
  good: 'good',
  warning: 'warning',
  danger: 'danger',
  p: 'phase-p',
  s: 'phase-s',
  font: 'font',
} as const;
const SERIES_COUNT = 7;

export type Colours = Readonly<Record<keyof typeof TOKENS, string> & { series: string[] }>;

const byTheme = new Map<boolean, Colours>();

/** The theme's tokens for canvases. An effect that calls this runs again when the theme changes. */
export function colours(): Colours {
  const found = byTheme.get(appearance.isDark) ?? readTokens();
  byTheme.set(appearance.isDark, found);
  return found;
}

function readTokens(): Colours {
  const style = getComputedStyle(document.documentElement);
  const read = (token: string): string => style.getPropertyValue(`--${token}`).trim();
  const named = Object.entries(TOKENS).map(([name, token]) => [name, read(token)]);
  const series = Array.from({ length: SERIES_COUNT }, (_, index) => read(`series-${index}`));
  return { ...Object.fromEntries(named), series };
}
