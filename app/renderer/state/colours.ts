import { setLook, type Colours, type Look } from '#figures/look';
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

// Getters, so that an effect depends only on the part of the look that it reads.
const themeLook: Look = {
  get colours() {
    return colours();
  },
  get language() {
    return appearance.language;
  },
  get isDark() {
    return appearance.isDark;
  },
};
setLook(themeLook);
