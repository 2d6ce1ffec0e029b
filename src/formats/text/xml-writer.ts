export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>\n';

type Attributes = Readonly<Record<string, string>>;

/** `children` are markup already. Empty strings stand for those that are absent. */
export function element(
  name: string,
  children: readonly string[],
  attributes: Attributes = {},
): string {
  const written = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeXml(value)}"`);
  return `<${name}${written.join('')}>${children.join('')}</${name}>`;
}

/** Nothing, for a value that is unknown. */
export function textElement(name: string, value: string | number | null | undefined): string {
  return value === null || value === undefined ? '' : element(name, [escapeXml(String(value))]);
}

/** XML cannot hold most control characters in any spelling, so they become blanks. */
function escapeXml(words: string): string {
  return words
    .replace(/[^\P{Cc}\t\n]|[\ufffe\uffff]/gu, ' ')
    .replace(/[<>&"]/g, (sign) => `&#${sign.charCodeAt(0)};`);
}
