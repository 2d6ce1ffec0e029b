import type { Problem } from '#core/problem';

/** What every reader takes. `name` goes into messages. */
export type Source = Readonly<{ name: string; bytes: Uint8Array }>;

/** What a writer gives when its format cannot hold everything: it says what it left out. */
export type Written = Readonly<{ content: string; warnings: Problem[] }>;

export const BYTES_PER_MB = 1_000_000;
/** Some four million picks. */
export const MAX_SOURCE_BYTES = 200 * BYTES_PER_MB;
