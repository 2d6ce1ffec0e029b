import { INTERRUPTED, runCommand, type Progress } from '#campaign/command';
import { Inbox, type InboxFile } from '#campaign/inbox';
import { Session } from '#campaign/session';
import { createFolder, openFolder } from '#commands/schema';
import { attemptAsync, InputError, type Problem } from '#core/problem';
import { WorkerPool, type Pool } from '#jobs/pool';
import { programFile } from '#jobs/program-files';
import { isCampaignFolder } from '#store/format';
import { commandNamed, refuseUnknownFields, withoutUndefined } from './script-inputs';
import { problems } from './script-messages';
import { forScript } from './script-results';

export const MOST_THREADS = 256;

type Opening = Readonly<{
  create?: boolean;
  threads?: number;
  /** Hears of each file before it is read, and may refuse it. */
  onFile?(path: string): void;
}>;

type Control = Readonly<{
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
  ignoreUnknown?: boolean;
}>;

/** Tokens keep a page from the user's files. A script can read them anyway, so it gives paths. */
class PathInbox extends Inbox {
  constructor(private readonly onFile?: Opening['onFile']) {
    super();
  }

  override get(path: string): InboxFile {
    this.onFile?.(path);
    return super.get(super.add(path));
  }

  override add(path: string): string {
    return path;
  }
}

class ScriptSession extends Session {
  constructor(
    pool: Pool,
    override readonly inbox: Inbox,
  ) {
    super(pool);
  }
}

/** The window's commands on one campaign, for `openCampaign` and `sootline run`. */
export class Script {
  readonly notices: Problem[];
  private readonly session: Session;
  private readonly running = new Map<AbortController, Promise<unknown>>();
  private backup?: Promise<void>;
  private closing?: Promise<void>;
  /** A script that ends without closing is no crash, and must not leave the mark of one. */
  private readonly leave = (): void => this.session.use(null);

  constructor(folder: string, { create, threads, onFile }: Opening) {
    if (typeof folder !== 'string' || folder === '') throw new InputError(problems.noFolder);
    if (
      threads !== undefined &&
      !(Number.isInteger(threads) && threads > 0 && threads <= MOST_THREADS)
    )
      throw new InputError(problems.badThreads(MOST_THREADS));
    const isNew = create && !isCampaignFolder(folder);
    const campaign = isNew ? createFolder(folder) : openFolder(folder);
    if (isNew) this.backup = Promise.resolve();
    const pool = new WorkerPool(programFile('worker.cjs'), threads);
    this.session = new ScriptSession(pool, new PathInbox(onFile));
    this.session.use(campaign);
    this.notices = [...campaign.notices];
    leaveAtExit(this.leave);
  }

  async run(name: string, given: unknown = {}, control: Control = {}): Promise<unknown> {
    const { signal, onProgress, ignoreUnknown } = control;
    const [command, input] = [commandNamed(name), withoutUndefined(given)];
    if (!ignoreUnknown) refuseUnknownFields(name, input);
    if (this.closing) throw new InputError(problems.closed);
    signal?.throwIfAborted();
    const job = new AbortController();
    const cancel = (): void => job.abort(signal?.reason);
    signal?.addEventListener('abort', cancel);
    // A backup just before a restore would be the one restored.
    const ready = name.startsWith('backups.') ? this.backup : (this.backup ??= this.backUp());
    const work = Promise.resolve(ready).then(() => {
      job.signal.throwIfAborted();
      return runCommand(command, input, this.session, { signal: job.signal, report: onProgress });
    });
    this.running.set(job, work);
    try {
      return forScript(await work);
    } catch (error) {
      signal?.throwIfAborted();
      throw job.signal.aborted ? new InputError(problems.closed) : error;
    } finally {
      this.running.delete(job);
      signal?.removeEventListener('abort', cancel);
    }
  }

  close(): Promise<void> {
    for (const job of this.running.keys()) job.abort(INTERRUPTED);
    return (this.closing ??= Promise.allSettled(this.running.values()).then(() => {
      unclosed.delete(this.leave);
      return this.session.close();
    }));
  }

  /** A backup that cannot be made is no reason to refuse the work. */
  private async backUp(): Promise<void> {
    const make = commandNamed('backups.make');
    const outcome = await attemptAsync(() => runCommand(make, { onlyIfDue: true }, this.session));
    if (outcome.problem) this.notices.push(outcome.problem);
  }
}

const unclosed = new Set<() => void>();

function leaveAll(): void {
  for (const leave of unclosed) leave();
}

/** One listener for all, as Node warns of more than ten. */
function leaveAtExit(leave: () => void): void {
  unclosed.add(leave);
  process.off('exit', leaveAll).on('exit', leaveAll);
}
