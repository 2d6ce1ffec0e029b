import type { Edit } from '#campaign/campaign';
import type { Original } from '#campaign/collections';
import type { Problem } from '#core/problem';
import type { Text } from '#core/text';
import type { Context } from '../command';
import type { InboxFile } from '../inbox';

/** How many of a file's first bytes an importer gets to know its format by. */
export const HEAD_BYTES = 65_536;

/** What importing one file would do. Making it changes nothing, so it can be shown first. */
export type ImportPlan = Readonly<{
  format: Text;
  /** What was found, such as "14 stations". */
  contents: Text[];
  /** What was not understood, or was assumed. */
  warnings: Problem[];
  /** The first rows, as they were understood. */
  sample?: Readonly<{ columns: Text[]; rows: string[][] }>;
  apply(edit: Edit, original: Original): void;
}>;

export type Importer = Readonly<{
  /** By content alone: names and extensions mislead. */
  recognises(head: Uint8Array): boolean;
  /** Parses in a worker. Throws `InputError` to refuse the file. */
  plan(file: InboxFile, context: Context): Promise<ImportPlan>;
}>;
