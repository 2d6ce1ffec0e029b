export const LANGUAGES = ['en', 'es'] as const;
export type Language = (typeof LANGUAGES)[number];

/**
 * Words for a person, in every language that Sootline speaks. As plain data they cross threads
 * and are stored, and whoever shows them picks the language.
 */
export type Text = Readonly<Record<Language, string>>;

export function text(en: string, es: string): Text {
  return { en, es };
}

/** A name or figure that reads the same in every language. */
export function verbatim(words: string): Text {
  return { en: words, es: words };
}

export function joinTexts(parts: readonly Text[], separator = ' '): Text {
  const join = (language: Language): string => parts.map((part) => part[language]).join(separator);
  return { en: join('en'), es: join('es') };
}

/** "1 station", "2 stations". */
export function counted(count: number, one: Text, many: Text): Text {
  return joinTexts([verbatim(String(count)), count === 1 ? one : many]);
}
