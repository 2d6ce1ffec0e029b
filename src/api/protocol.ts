import type { Progress } from '#campaign/command';
import type { ListPatch } from '#core/list-patch';
import type { Problem } from '#core/problem';

/** Which campaign is open, and how far it has changed. Both only rise, `generation` first. */
export type CampaignVersion = Readonly<{ generation: number; revision: number }>;

export type Ending = Readonly<{ result: unknown } | { problem: Problem } | { isCancelled: true }>;

/** One line of the answer to a command: its job's id, any progress, and then how it ended. */
export type Line =
  | Readonly<{ job: string }>
  | Readonly<{ progress: Progress }>
  /** Asked for with `?pieces`: the start of a long list, whose end is in `ending`. */
  | Readonly<{ items: unknown[] }>
  /**
   * Asked for with `?since=ID`: the id of this list, to be given the next time. With a patch on the
   * list that ID names, the result in `ending` is empty.
   */
  | Readonly<{ listId: string; patch?: ListPatch }>
  | Readonly<{ ending: Ending; version: CampaignVersion }>;

/** The answer to each piece of an upload; the last brings the file's token. */
export type UploadReceipt = Readonly<{ token: string | null }>;
