const MARK = /<!--|<!\[CDATA\[|<(\/?)(?:[\w.-]{1,40}:)?event(?=[\s/>])/g;
const ENDS: Readonly<Record<string, string>> = { '<!--': '-->', '<![CDATA[': ']]>' };

/** The text of each event element, with the line that it begins on. The last may be cut short. */
export function* eventTexts(content: string): Generator<{ text: string; line: number }> {
  const marks = new RegExp(MARK);
  let [line, counted] = [1, 0];
  const piece = (from: number, to: number): { text: string; line: number } => {
    for (; counted < from; counted++) if (content.charCodeAt(counted) === 10) line++;
    return { text: content.slice(from, to), line };
  };
  let start: number | undefined;
  for (let mark = marks.exec(content); mark; mark = marks.exec(content)) {
    const closer = ENDS[mark[0]] ?? '>';
    const end = content.indexOf(closer, mark.index) + closer.length;
    if (end < closer.length) break;
    marks.lastIndex = end;
    if (mark[0] in ENDS) continue;
    const isClosing = mark[1] === '/';
    if (start !== undefined) yield piece(start, isClosing ? end : mark.index);
    start = isClosing ? undefined : mark.index;
    if (start !== undefined && content[end - 2] === '/') {
      yield piece(start, end);
      start = undefined;
    }
  }
  if (start !== undefined) yield piece(start, content.length);
}
