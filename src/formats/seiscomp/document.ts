import { InputError } from '#core/problem';
import { problems } from '../bulletin/messages';
import { child, children, parseXml, words, type Element } from '../text/xml-reader';

export function isSeiscomp(head: string): boolean {
  return /^\s*</.test(head) && /<(?:\w+:)?([a-z]\w*)[\s>]/i.exec(head)?.[1] === 'seiscomp';
}

/** One part of a SeisComP document, of any version of its schema. */
export function partOf(
  name: 'EventParameters' | 'Inventory',
  content: string,
  file: string,
): Element {
  const parsed = parseXml(content.trimStart());
  if (parsed.fault)
    throw new InputError(problems.badXml(parsed.fault.cause), { file, line: parsed.fault.line });
  return child(child(parsed.root, 'seiscomp'), name);
}

export function idOf(element: Element): string {
  return words(element, '@_publicID');
}

/** SeisComP lists its objects side by side, and ties them by their public ids. */
export function byId(parent: Element, name: string): Map<string, Element> {
  return new Map(children(parent, name).map((element) => [idOf(element), element]));
}
