/** Such as `L`, `Mod+Shift+Z`, `ArrowUp` or `3`. Mod is Cmd on macOS and Ctrl elsewhere. */
export type Keys = string | readonly string[];

type Press = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

const SYMBOLS: Record<string, string> = {
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  Escape: 'Esc',
  PageUp: 'PgUp',
  PageDown: 'PgDn',
};

function isMacOs(): boolean {
  return navigator.userAgent.includes('Macintosh');
}

export function chordsOf(keys: Keys | undefined): readonly string[] {
  return typeof keys === 'string' ? [keys] : (keys ?? []);
}

function split(chord: string): { modifiers: string[]; key: string } {
  const parts = chord.split(/\+(?=.)/);
  return { modifiers: parts.slice(0, -1), key: parts[parts.length - 1] };
}

export function isChord(chord: string, press: Press, isMac = isMacOs()): boolean {
  const { modifiers, key } = split(chord);
  const [mod, other] = isMac ? [press.metaKey, press.ctrlKey] : [press.ctrlKey, press.metaKey];
  // Which modifiers make a symbol depends on the layout: "?" needs Shift, "[" may need AltGr.
  const isSymbol = /^[^a-z\d]$/i.test(key);
  if (isSymbol && modifiers.length === 0) {
    return press.key === key && !press.metaKey && (!press.ctrlKey || press.altKey);
  }
  if (other || mod !== modifiers.includes('Mod')) return false;
  if (press.altKey !== modifiers.includes('Alt')) return false;
  if (!isSymbol && press.shiftKey !== modifiers.includes('Shift')) return false;
  // Digits go by physical key, since some layouts put symbols on the unshifted row.
  if (/^\d$/.test(key)) {
    return press.code === `Digit${key}` || (press.code === `Numpad${key}` && press.key === key);
  }
  return (press.key === ' ' ? 'space' : press.key.toLowerCase()) === key.toLowerCase();
}

export function describeChord(chord: string, isMac = isMacOs()): string {
  const { modifiers, key } = split(chord);
  const names: Record<string, string> = isMac
    ? { Mod: '⌘', Shift: '⇧', Alt: '⌥' }
    : { Mod: 'Ctrl' };
  const parts = [...modifiers.map((name) => names[name] ?? name), SYMBOLS[key] ?? key];
  return parts.join(isMac ? '' : '+');
}
