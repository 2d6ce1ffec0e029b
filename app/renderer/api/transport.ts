import type { CampaignVersion, Ending, Line } from '#api/protocol';
import type { Progress } from '#campaign/command';
import { patched } from '#core/list-patch';
import { InputError } from '#core/problem';
import { problems } from './messages';
import { hearVersion } from './version.svelte';

export type CallOptions = Readonly<{ signal?: AbortSignal; onProgress?(progress: Progress): void }>;
export type Answer = Readonly<{ ending: Ending; version: CampaignVersion }>;

/** The last long list that a query was sent. Given it, only what has changed is sent again. */
export type HeldList = { id: string; items: readonly unknown[] };

function apiUrl(route: string): string {
  return new URL(`api/${route}`, document.baseURI).href;
}

export async function post(
  route: string,
  body?: BodyInit,
  signal?: AbortSignal,
): Promise<Response> {
  // The page's own policy, no-referrer, would have some browsers send "Origin: null".
  const request = { method: 'POST', body, signal, referrerPolicy: 'same-origin' } as const;
  const response = await fetch(apiUrl(route), request).catch(() => undefined);
  signal?.throwIfAborted();
  if (response?.ok) return response;
  const refusal = await response?.json().catch(() => undefined);
  throw new InputError(refusal?.problem ?? problems.unreachable);
}

/**
 * Runs a command to its end. Aborting asks it to stop, but still waits for its last line: only
 * that can tell whether it stopped in time or has changed the campaign.
 */
export async function exchange(
  name: string,
  inputJson: string,
  { signal, onProgress, held }: CallOptions & { held?: HeldList } = {},
): Promise<Answer> {
  let cancel = (): void => {};
  let answer: Answer | undefined;
  let listId: string | undefined;
  const pieces: (readonly unknown[])[] = [];
  const route = `${name}?pieces${held ? `&since=${held.id}` : ''}`;
  for await (const line of linesOf(await post(route, inputJson))) {
    if ('job' in line) {
      // If this does not arrive, the job's own answer breaks off too, and says so.
      cancel = () => void post(`cancel/${line.job}`).catch(() => {});
      if (signal?.aborted) cancel();
      else signal?.addEventListener('abort', cancel);
    } else if ('progress' in line) onProgress?.(line.progress);
    else if ('listId' in line) {
      listId = line.listId;
      if (line.patch) pieces.push(patched(held!.items, line.patch));
    } else if ('items' in line) {
      pieces.push(line.items);
      // Lets keys and the pointer in between the pieces of a long list.
      await new Promise((resume) => setTimeout(resume));
    } else if ('result' in line.ending && pieces.length > 0)
      answer = {
        ...line,
        ending: { result: ([] as unknown[]).concat(...pieces, line.ending.result) },
      };
    else answer = line;
  }
  signal?.removeEventListener('abort', cancel);
  if (!answer) throw new InputError(problems.unreachable);
  if (held && listId && 'result' in answer.ending)
    // A copy, as a view may sort its own.
    [held.id, held.items] = [listId, (answer.ending.result as unknown[]).slice()];
  hearVersion(answer.version);
  return answer;
}

async function* linesOf({ body }: Response): AsyncGenerator<Line> {
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (;;) {
    const piece = await reader?.read().catch(() => undefined);
    if (!piece || piece.done) return;
    const lines = piece.value.split('\n');
    lines[0] = unfinished + lines[0];
    unfinished = lines.pop() ?? '';
    for (const line of lines) yield JSON.parse(line);
  }
}
