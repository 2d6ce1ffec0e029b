import type { Problem } from '#core/problem';
import type { Text } from '#core/text';
import type { ReadChoices } from '#formats/text/options';
import type { Campaign, Edit } from '#store/campaign';
import type { Original } from '#store/originals';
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
  /**
   * May give what the user should know of how the file met what the campaign already held.
   * A file that `isRepeated` brings back what was deleted, and leaves every edit as it is.
   */
  apply(edit: Edit, original: Original, isRepeated: boolean): Problem[] | void;
  /** Whether a file that the campaign already has, under this hash, would still add something. */
  addsTo?(campaign: Campaign, originalId: string): boolean;
  /** It is about other files, and so is applied after them. */
  isLast?: boolean;
  /** Asked once all files of the action are in, so that their order does not matter. */
  review?(campaign: Campaign): Problem[];
  /** The choices that bear on this file, for the dialog to offer. */
  choices?: (keyof ReadChoices)[];
}>;

export type Importer = Readonly<{
  /** By content alone: names and extensions mislead. */
  recognises(head: Uint8Array): boolean;
  /** For a format that its first bytes cannot tell. It is asked before any other recognises the file. */
  claims?(file: InboxFile, head: Uint8Array): Promise<boolean>;
  /** Parses in a worker. Throws `InputError` to refuse the file. */
  plan(file: InboxFile, context: Context, choices: ReadChoices): Promise<ImportPlan>;
}>;
