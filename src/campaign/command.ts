import type { z } from 'zod';
import { InputError, problem, type Problem } from '#core/problem';
import type { Text } from '#core/text';
import type { Pool } from '#jobs/pool';
import type { Campaign } from '#store/campaign';
import type { Inbox } from './inbox';
import type { Session } from './session';

/** `detail` is for the view that started the job, such as the misfits so far. */
export type Progress = Readonly<{ fraction: number | null; label?: Text; detail?: unknown }>;

export type Context = Readonly<{
  session: Session;
  /** The campaign that was open when the command began; reading it throws if none was. */
  campaign: Campaign;
  pool: Pool;
  inbox: Inbox;
  /** Aborted when the user cancels. Write only after the last `await`, and nothing is half done. */
  signal: AbortSignal;
  report(progress: Progress): void;
}>;

/** One thing that a user can ask for. Input and result are JSON. */
export type Command<Schema extends z.ZodType = z.ZodType, Result = unknown> = Readonly<{
  /** Its line in `sootline run --list`: English, as the terminal's help is, with no full stop. */
  summary: string;
  input: Schema;
  run(input: z.output<Schema>, context: Context): Result | Promise<Result>;
}>;

export function defineCommand<Schema extends z.ZodType, Result>(
  command: Command<Schema, Result>,
): Command<Schema, Result> {
  return command;
}

/** The result of a command that gives bytes, not JSON: a tile of a scan, samples, an export. */
export class FileResult {
  constructor(
    readonly content: Uint8Array | string,
    readonly mediaType: string,
    /** What to call it when it is saved. */
    readonly fileName?: string,
    /** What the file lacks, or holds in doubt. */
    readonly warnings: readonly Problem[] = [],
  ) {}
}

/** Why a job was aborted if the user did not cancel it, but the window or the app closed. */
export const INTERRUPTED = new DOMException('The job was aborted as the app closed.', 'AbortError');

export type JobControl = Partial<Pick<Context, 'signal' | 'report'>>;

/** How every door runs a command. */
export async function runCommand<Schema extends z.ZodType, Result>(
  command: Command<Schema, Result>,
  input: z.input<Schema>,
  session: Session,
  { signal = new AbortController().signal, report = () => {} }: JobControl = {},
): Promise<Result> {
  const parsed = command.input.safeParse(input);
  if (!parsed.success) {
    const [{ path, message }] = parsed.error.issues;
    const field = path.join('.') || 'input';
    throw new InputError(
      problem(
        'invalid-input',
        `The value of "${field}" is not valid (${message}). Correct it and try again.`,
        `El valor de "${field}" no es válido (${message}). Corríjalo e inténtelo de nuevo.`,
      ),
    );
  }
  const { campaign, pool, inbox } = session;
  const context: Context = {
    session,
    pool,
    inbox,
    signal,
    report,
    get campaign() {
      if (campaign) return campaign;
      throw new InputError(
        problem(
          'no-open-campaign',
          'No campaign is open. Open one, or make a new one.',
          'No hay ninguna campaña abierta. Abra una, o cree una nueva.',
        ),
      );
    },
  };
  const run = (): Result | Promise<Result> => command.run(parsed.data, context);
  return campaign ? campaign.atomically(run) : run();
}
