import { XMLParser, XMLValidator } from 'fast-xml-parser';

/** An element as the parser gives it: its text alone, or its attributes and children by name. */
export type Element =
  string | { readonly [name: string]: Element | Element[] | undefined } | undefined;

export type XmlFault = Readonly<{ cause: string; line?: number }>;

const MAX_CAUSE_LENGTH = 80;

/** Names lose their namespaces, and attributes gain "@_". */
export function parseXml(content: string): { root: Element; fault?: never } | { fault: XmlFault } {
  // No seismic format has a document type, and one could define entities that grow without bound.
  if (/<!DOCTYPE/i.test(content)) return { fault: { cause: 'DOCTYPE' } };
  const verdict = XMLValidator.validate(content);
  if (verdict !== true) {
    return { fault: { cause: verdict.err.msg.slice(0, MAX_CAUSE_LENGTH), line: verdict.err.line } };
  }
  try {
    const options = { ignoreAttributes: false, removeNSPrefix: true, parseTagValue: false };
    // Without `htmlEntities` the parser leaves numbered characters such as &#241; as they are.
    return { root: new XMLParser({ ...options, htmlEntities: true }).parse(content) };
  } catch (error) {
    return { fault: { cause: (error as Error).message.slice(0, MAX_CAUSE_LENGTH) } };
  }
}

export function children(element: Element, name: string): Element[] {
  return typeof element === 'object' ? [element[name] ?? []].flat() : [];
}

export function child(element: Element, name: string): Element {
  return children(element, name)[0];
}

/** The text at the end of a path of names; empty if there is none. */
export function words(element: Element, ...path: string[]): string {
  const found = path.reduce(child, element);
  return typeof found === 'object' ? words(found, '#text') : (found ?? '');
}
