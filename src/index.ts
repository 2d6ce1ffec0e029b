// The library. All that it exports is promised. Its declarations spell out each imported type as
// plain data, so import only such types, and no generic one.
import { Script } from '#api/script';
import type { Signatures } from '#api/script-results';
import type { Progress } from '#campaign/command';
import type { Problem } from '#core/problem';

export type CommandName = keyof Signatures;
export type CommandInput<Name extends CommandName> = Signatures[Name]['input'];
export type CommandResult<Name extends CommandName> = Signatures[Name]['result'];

export interface OpenOptions {
  /** Makes the campaign if the folder holds none. */
  create?: boolean;
  /** Worker threads; by default one a core. Any number gives the same figures. */
  threads?: number;
}

export interface RunOptions {
  /**
   * Cancels the command, which then rejects with the signal's reason. It changes nothing, but for
   * the kinds of result that it had already brought up to date.
   */
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
  /** Passes over fields that the command does not take, as when a result is handed back. */
  ignoreUnknown?: boolean;
}

export interface OpenCampaign {
  /** What to know of the campaign: it is read-only or open elsewhere, or could not be backed up. */
  readonly notices: readonly Problem[];
  /**
   * Runs a command of the window. What it changes is saved at once, as one step of undo. A file
   * is given by its path. Bad input rejects with an error named `InputError`, which has a `problem`.
   */
  run<Name extends CommandName>(
    name: Name,
    ...rest: Record<never, never> extends CommandInput<Name>
      ? [input?: CommandInput<Name>, options?: RunOptions]
      : [input: CommandInput<Name>, options?: RunOptions]
  ): Promise<CommandResult<Name>>;
  /** Stops any command that is still running, and ends the threads. */
  close(): Promise<void>;
}

/** Opens the campaign in a folder, for a script to run the window's commands on. */
export async function openCampaign(
  folder: string,
  options: OpenOptions = {},
): Promise<OpenCampaign> {
  const script = new Script(folder, options);
  return {
    notices: script.notices,
    run: (name, ...[input, control]) => script.run(name, input, control) as Promise<never>,
    close: () => script.close(),
  };
}
