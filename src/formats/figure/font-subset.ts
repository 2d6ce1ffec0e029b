// OpenType 1.9: the table directory, and the tables cmap (format 4), glyf, head, loca and post.

/** What draws plain text. Ligatures and kerning are left out, as they are from a PDF. */
const COPIED = ['OS/2', 'cmap', 'head', 'hhea', 'hmtx', 'maxp', 'name'];
const COMPONENT = { hasWords: 0x1, scale: 0x8, more: 0x20, twoScales: 0x40, matrix: 0x80 };
const POST_HEADER_BYTES = 32;

function tablesOf(font: Buffer): Map<string, Buffer> {
  return new Map(
    Array.from({ length: font.readUInt16BE(4) }, (_, index) => {
      const entry = 12 + 16 * index;
      const [offset, length] = [font.readUInt32BE(entry + 8), font.readUInt32BE(entry + 12)];
      return [font.toString('latin1', entry, entry + 4), font.subarray(offset, offset + length)];
    }),
  );
}

/** 0 for a character that the font lacks. The font's first map must be its format 4. */
function glyphOf(cmap: Buffer, code: number): number {
  const map = cmap.subarray(cmap.readUInt32BE(8));
  const listBytes = map.readUInt16BE(6);
  for (let at = 0; at < listBytes; at += 2) {
    if (map.readUInt16BE(14 + at) < code) continue;
    const [start, delta, offset] = [1, 2, 3].map((list) =>
      map.readUInt16BE(16 + list * listBytes + at),
    );
    if (start > code) return 0;
    if (offset === 0) return (code + delta) & 0xffff;
    const glyph = map.readUInt16BE(16 + 3 * listBytes + at + offset + 2 * (code - start));
    return glyph && (glyph + delta) & 0xffff;
  }
  return 0;
}

/** An accented letter is built from other glyphs. */
function componentsOf(outline: Buffer): number[] {
  if (outline.length === 0 || outline.readInt16BE(0) >= 0) return [];
  const glyphs: number[] = [];
  for (let at = 10, flags = COMPONENT.more; flags & COMPONENT.more;) {
    flags = outline.readUInt16BE(at);
    glyphs.push(outline.readUInt16BE(at + 2));
    const { hasWords, scale, twoScales, matrix } = COMPONENT;
    at +=
      (flags & hasWords ? 8 : 6) +
      (flags & scale ? 2 : flags & twoScales ? 4 : flags & matrix ? 8 : 0);
  }
  return glyphs;
}

function fontOf(tables: [string, Buffer][]): Buffer {
  const directory = Buffer.alloc(12 + 16 * tables.length);
  const power = Math.floor(Math.log2(tables.length));
  [1, 0, tables.length, 16 << power, power, 16 * tables.length - (16 << power)].forEach(
    (value, index) => directory.writeUInt16BE(value, 2 * index),
  );
  let offset = directory.length;
  const bodies = tables.map(([tag, table], index) => {
    const body = Buffer.concat([table], 4 * Math.ceil(table.length / 4));
    let sum = 0;
    for (let at = 0; at < body.length; at += 4) sum = (sum + body.readUInt32BE(at)) >>> 0;
    directory.write(tag, 12 + 16 * index, 'latin1');
    [sum, offset, table.length].forEach((value, field) =>
      directory.writeUInt32BE(value, 16 + 16 * index + 4 * field),
    );
    offset += body.length;
    return body;
  });
  return Buffer.concat([directory, ...bodies]);
}

/**
 * Our TrueType font with the outlines of those words alone. Every glyph keeps its number, so no other
 * table changes. PDFKit's own subsets have no character map, and so cannot serve an SVG.
 */
export function fontSubset(font: Buffer, words: string): Buffer {
  const tables = tablesOf(font);
  const table = (tag: string): Buffer => tables.get(tag) as Buffer;
  const [glyf, loca] = [table('glyf'), table('loca')];
  const outlineOf = (glyph: number): Buffer =>
    glyf.subarray(loca.readUInt32BE(4 * glyph), loca.readUInt32BE(4 * glyph + 4));
  const used = new Set([0]);
  for (const sign of new Set(words)) used.add(glyphOf(table('cmap'), sign.codePointAt(0) ?? 0));
  for (const glyph of used) for (const part of componentsOf(outlineOf(glyph))) used.add(part);

  const [outlines, offsets] = [[] as Buffer[], Buffer.alloc(loca.length)];
  for (let glyph = 0, end = 0; 4 * glyph + 4 < loca.length; glyph++) {
    if (used.has(glyph)) end += outlines[outlines.push(outlineOf(glyph)) - 1].length;
    offsets.writeUInt32BE(end, 4 * glyph + 4);
  }
  // Version 3 has no names for its glyphs.
  const post = Buffer.from(table('post').subarray(0, POST_HEADER_BYTES));
  post.writeUInt32BE(0x30000);
  const own = Object.entries({ glyf: Buffer.concat(outlines), loca: offsets, post });
  const copied = COPIED.map((tag): [string, Buffer] => [tag, table(tag)]);
  return fontOf([...copied, ...own].sort(([one], [other]) => (one < other ? -1 : 1)));
}
