import type { Language, Text } from '#core/text';

export type Theme = 'system' | 'light' | 'dark';

const systemDark = matchMedia('(prefers-color-scheme: dark)');

class Appearance {
  language = $state<Language>(navigator.language.startsWith('es') ? 'es' : 'en');
  #theme = $state<Theme>('system');
  #isDark = $state(false);

  constructor() {
    systemDark.addEventListener('change', () => this.#paint());
    this.#paint();
  }

  get isDark(): boolean {
    return this.#isDark;
  }

  get theme(): Theme {
    return this.#theme;
  }

  set theme(theme: Theme) {
    this.#theme = theme;
    this.#paint();
  }

  // Not an effect: the tokens must have changed before any canvas reads them.
  #paint(): void {
    const isDark = this.#theme === 'system' ? systemDark.matches : this.#theme === 'dark';
    document.documentElement.dataset.theme = isDark ? 'dark' : 'light';
    this.#isDark = isDark;
  }
}

export const appearance = new Appearance();

export function t(words: Text): string {
  return words[appearance.language];
}
