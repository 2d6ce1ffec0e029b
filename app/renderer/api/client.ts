import type { UploadReceipt } from '#api/protocol';
import type { FileResult } from '#campaign/command';
import type { CommandInput, CommandName, CommandResult } from '#commands/index';
import { InputError } from '#core/problem';
import { waitFor } from './activity';
import { problems } from './messages';
import { noteAccepted, refusalOf } from './refusals';
import { exchange, post, type CallOptions } from './transport';

/** The commands that give bytes. */
export type FileCommandName = {
  [Name in CommandName]: CommandResult<Name> extends FileResult ? Name : never;
}[CommandName];

const UPLOAD_PIECE_BYTES = 8_000_000;
const SAVE_GRACE_MS = 60_000;

const unanswered = new Set<Promise<unknown>>();

/** Waits for the calls that are on their way, and for those that were queued behind them. */
export async function callsAnswered(): Promise<void> {
  while (unanswered.size > 0) {
    await Promise.allSettled(unanswered);
    await new Promise((resume) => setTimeout(resume));
  }
}

/** Throws `InputError` if the command is refused, and the signal's reason if it is aborted. */
export async function call<Name extends CommandName>(
  name: Name,
  input: CommandInput<Name>,
  options: CallOptions = {},
): Promise<CommandResult<Name>> {
  options.signal?.throwIfAborted();
  const answer = waitFor(exchange(name, JSON.stringify(input), options));
  unanswered.add(answer);
  const { ending } = await answer.finally(() => unanswered.delete(answer));
  options.signal?.throwIfAborted();
  if ('problem' in ending) throw refusalOf(name, ending.problem);
  if ('isCancelled' in ending) throw new InputError(problems.unreachable);
  noteAccepted(name);
  return ending.result as CommandResult<Name>;
}

export async function fetchBytes<Name extends FileCommandName>(
  name: Name,
  input: CommandInput<Name>,
  { signal }: Pick<CallOptions, 'signal'> = {},
): Promise<Uint8Array<ArrayBuffer>> {
  const response = await waitFor(post(`file/${name}`, JSON.stringify(input), signal));
  return new Uint8Array(await waitFor(response.arrayBuffer()));
}

/** Offers the command's file to the user to save. */
export async function download<Name extends FileCommandName>(
  name: Name,
  input: CommandInput<Name>,
): Promise<void> {
  const response = await post(`file/${name}`, JSON.stringify(input));
  const [, fileName] = response.headers.get('content-disposition')?.split("UTF-8''") ?? [];
  saveFile(await response.blob(), decodeURIComponent(fileName ?? name));
}

export function saveFile(content: Blob, fileName: string): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), SAVE_GRACE_MS);
}

/** Hands over a dropped or chosen file, and gives the token by which commands know it. */
export function upload(file: File): Promise<string> {
  return waitFor(sendInPieces(file));
}

async function sendInPieces(file: File): Promise<string> {
  const name = file.webkitRelativePath || file.name;
  const about = { id: crypto.randomUUID(), name, sizeBytes: String(file.size) };
  for (let offsetBytes = 0; ; offsetBytes += UPLOAD_PIECE_BYTES) {
    const piece = await file
      .slice(offsetBytes, offsetBytes + UPLOAD_PIECE_BYTES)
      .arrayBuffer()
      .catch(() => {
        throw new InputError(problems.unreadableFile, { file: file.name });
      });
    const query = new URLSearchParams({ ...about, offsetBytes: String(offsetBytes) });
    const { token }: UploadReceipt = await (await post(`upload?${query}`, piece)).json();
    if (token) return token;
  }
}
