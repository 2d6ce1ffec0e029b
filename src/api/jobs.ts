import { randomUUID } from 'node:crypto';
import {
  FileResult,
  INTERRUPTED,
  runCommand,
  type Command,
  type JobControl,
} from '#campaign/command';
import type { Session } from '#campaign/session';
import { chunked } from '#core/lists';
import { InputError } from '#core/problem';
import { problemOf, problems } from './messages';
import type { Ending, Line } from './protocol';
import { SentLists } from './sent-lists';

export type Call = Readonly<{ name: string; command: Command; input: unknown }>;

/** How the page wants a list. */
type ListForm = Readonly<{
  /** A long one then never holds the page's thread for long as it is parsed. */
  isInPieces?: boolean;
  /** The id of the list that it holds, or '' for none yet. */
  since?: string | null;
}>;

const ITEMS_PER_PIECE = 2000;

/** The commands that are running for a page, each answered as lines of JSON. */
export class Jobs {
  private readonly running = new Map<string, AbortController>();
  private readonly sent = new SentLists();

  constructor(private readonly session: Session) {}

  start(call: Call, form: ListForm = {}): ReadableStream<Uint8Array> {
    const [id, job, encoder] = [randomUUID(), new AbortController(), new TextEncoder()];
    let isHeard = true;
    this.running.set(id, job);
    return new ReadableStream({
      start: (stream) => {
        const send = (line: Line): void => {
          if (isHeard) stream.enqueue(encoder.encode(`${JSON.stringify(line)}\n`));
        };
        send({ job: id });
        this.finish(call, { signal: job.signal, report: (progress) => send({ progress }) })
          .then((ending) => this.linesOf(ending, form).forEach(send))
          .catch((error) => send(this.lastLine({ problem: problemOf(error) })))
          .finally(() => {
            this.running.delete(id);
            if (isHeard) stream.close();
            isHeard = false;
          });
      },
      // The page has gone, and with it the only way to watch or stop the job.
      cancel: () => {
        isHeard = false;
        job.abort(INTERRUPTED);
      },
    });
  }

  cancel(id: string): void {
    this.running.get(id)?.abort();
  }

  cancelAll(): void {
    for (const job of this.running.values()) job.abort(INTERRUPTED);
  }

  private async finish({ name, command, input }: Call, control: JobControl): Promise<Ending> {
    const { campaign } = this.session;
    try {
      const result = await runCommand(command, input, this.session, control);
      return result instanceof FileResult ? { problem: problems.givesAFile(name) } : { result };
    } catch (error) {
      if (control.signal?.aborted) return { isCancelled: true };
      const wasClosed = campaign && campaign !== this.session.campaign;
      if (wasClosed && !(error instanceof InputError)) return { problem: problems.campaignClosed };
      throw error;
    }
  }

  private linesOf(ending: Ending, { isInPieces, since }: ListForm): Line[] {
    const list = 'result' in ending && ending.result;
    if (!Array.isArray(list)) return [this.lastLine(ending)];
    const { listId, patch } = typeof since === 'string' ? this.sent.replace(since, list) : {};
    const pieces = patch ? [] : isInPieces ? chunked(list, ITEMS_PER_PIECE) : [list];
    return [
      ...(listId ? [{ listId, patch }] : []),
      ...pieces.slice(0, -1).map((items) => ({ items })),
      this.lastLine({ result: pieces.at(-1) ?? [] }),
    ];
  }

  private lastLine(ending: Ending): Line {
    const { generation, campaign } = this.session;
    return { ending, version: { generation, revision: campaign?.revision ?? 0 } };
  }
}
