import { once } from 'node:events';
import { MessageChannel, Worker, type MessagePort } from 'node:worker_threads';
import type { Outcome } from '#core/problem';

export type Order = Readonly<
  | { kind: 'request'; url: string; method: string; body: ArrayBuffer | null }
  | { kind: 'receive'; path: string }
  | { kind: 'close' }
>;
export type ResponseHead = Readonly<{ status: number; headers: [string, string][] }>;

/** The main process's end of the thread that runs the API. Each order has a channel of its own. */
export class Backend {
  private thread: Worker;

  /** `onRestart` is called when the thread has died and another has taken its place. */
  constructor(
    private readonly entryFile: string,
    private readonly onRestart: () => void,
  ) {
    this.thread = this.start();
  }

  async handle(request: Request): Promise<Response> {
    const { url, method } = request;
    const body = method === 'POST' ? await request.arrayBuffer() : null;
    const port = this.send({ kind: 'request', url, method, body });
    return new Promise((respond, fail) => {
      let isOpen = true;
      const pieces = new ReadableStream<Uint8Array>({
        start(stream) {
          port.on('message', (part: ResponseHead | Uint8Array | null) => {
            if (part === null) port.close();
            else if ('status' in part) respond(new Response(pieces, part));
            else if (isOpen) stream.enqueue(part);
          });
          port.once('close', () => {
            if (isOpen) stream.close();
            fail(new Error('The backend stopped before it answered'));
          });
        },
        cancel() {
          isOpen = false;
          port.close();
        },
      });
    });
  }

  /** The inbox token for a file that the desktop handed to Sootline. */
  receive(path: string): Promise<Outcome<string>> {
    return this.ask({ kind: 'receive', path });
  }

  async close(): Promise<void> {
    await this.ask({ kind: 'close' });
    await this.thread.terminate();
  }

  private start(): Worker {
    return new Worker(this.entryFile).once('error', (error) => {
      console.error(error);
      this.thread = this.start();
      this.onRestart();
    });
  }

  private send(order: Order): MessagePort {
    const { port1, port2 } = new MessageChannel();
    this.thread.postMessage({ order, port: port2 }, [port2]);
    return port1;
  }

  private async ask<Answer>(order: Order): Promise<Answer> {
    const port = this.send(order);
    const [answer] = await Promise.race([once(port, 'message'), once(port, 'close')]);
    port.close();
    return answer;
  }
}
