// The entry of the thread that holds the campaign. Saving a large action takes a while, and on
// Electron's main thread that would hold up the window's keys and pointer.
import { parentPort, type MessagePort } from 'node:worker_threads';
import { Api } from '#api/handler';
import { Session } from '#campaign/session';
import { attempt } from '#core/problem';
import { WorkerPool } from '#jobs/pool';
import { programFile } from '#jobs/program-files';
import type { Order, ResponseHead } from './backend';

const session = new Session(new WorkerPool(programFile('worker.cjs')));
const api = new Api(session, programFile('page'));

/** Sends the head, each piece of the body, and then null. The other end closes to cancel. */
async function answer(request: Request, port: MessagePort): Promise<void> {
  let isHeard = true;
  port.once('close', () => (isHeard = false));
  const { status, headers, body } = await api.handle(request);
  const head: ResponseHead = { status, headers: [...headers] };
  port.postMessage(head);
  const reader = body?.getReader();
  if (isHeard) port.once('close', () => void reader?.cancel());
  else await reader?.cancel();
  for (let piece = await reader?.read(); piece?.value; piece = await reader?.read())
    port.postMessage(piece.value);
  port.postMessage(null);
}

parentPort!.on('message', async ({ order, port }: { order: Order; port: MessagePort }) => {
  if (order.kind === 'request') return answer(new Request(order.url, order), port);
  if (order.kind === 'receive')
    return port.postMessage(attempt(() => session.inbox.add(order.path)));
  api.close();
  await session.close();
  port.postMessage(null);
});
