/** The I line holds only 14 digits, so any other id travels in a comment. */
export const ID_COMMENT = ' SOOTLINE ID: ';

/** In ASCII, as columns count bytes: ó is written \u00f3. */
export function escapeId(id: string): string {
  return id.replace(
    /[^ -~]|\\(?=u[\da-f]{4})/g,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function unescapeId(written: string): string {
  return written.replace(/\\u([\da-f]{4})/g, (_, code) => String.fromCharCode(parseInt(code, 16)));
}
