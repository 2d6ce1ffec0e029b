import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { resolve } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { setTimeout as pause } from 'node:timers/promises';
import { ELECTRON_FLAGS, electronRuntime } from './launch';

const PATIENCE_MS = 60_000;

/**
 * The window over a bare DevTools pipe, for timing large files. Playwright has every request's
 * body copied to it as text, which makes an upload many times slower than a user's.
 */
export async function launchBare(home: string) {
  const flags = [...ELECTRON_FLAGS, '--remote-debugging-pipe', resolve('.')];
  const child = spawn(electronRuntime!.binary, flags, {
    env: { ...process.env, SOOTLINE_HOME: home },
    stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
  });
  process.on('exit', () => child.kill());
  const waiting = new Map<number, (result: unknown) => void>();
  let [unread, lastId, sessionId] = ['', 0, undefined as string | undefined];
  (child.stdio[4] as Readable).on('data', (piece) => {
    const messages = (unread + piece).split('\0');
    unread = messages.pop()!;
    for (const { id, result } of messages.map((one) => JSON.parse(one))) waiting.get(id)?.(result);
  });
  const send = (method: string, params = {}) =>
    new Promise<ReturnType<typeof JSON.parse>>((answer) => {
      waiting.set(++lastId, answer);
      const message = JSON.stringify({ id: lastId, method, params, sessionId });
      (child.stdio[3] as Writable).write(`${message}\0`);
    });
  async function poll<Value>(what: string, ask: () => Promise<Value>): Promise<Value> {
    for (const endMs = Date.now() + PATIENCE_MS; Date.now() < endMs; await pause(30)) {
      const value = await ask();
      if (value) return value;
    }
    throw new Error(`Waited in vain for ${what}`);
  }
  const { targetId } = await poll('the page', async () =>
    (await send('Target.getTargets')).targetInfos.find(({ url }) => url.startsWith('app:')),
  );
  ({ sessionId } = await send('Target.attachToTarget', { targetId, flatten: true }));

  /** Waits for an expression to give an object, and gives a handle on that. */
  const until = (expression: string): Promise<string> =>
    poll(expression, async () => {
      const answer = await send('Runtime.evaluate', { expression, userGesture: true });
      return answer?.exceptionDetails ? undefined : answer?.result.objectId;
    });
  const find = (selector: string, words = ''): string =>
    `[...document.querySelectorAll('${selector}')].find((one) => one.textContent.includes('${words}'))`;
  const click = (selector: string, words?: string) =>
    until(`((one) => one && (one.click(), one))(${find(selector, words)})`);
  return {
    click,
    shows: (selector: string, words?: string) => until(find(selector, words)),
    /** Answers the file chooser that a click on `selector` would bring up. */
    async choose(selector: string, path: string) {
      await until('HTMLInputElement.prototype.click = function () { window.chooser = this; }');
      await click(selector);
      await send('DOM.setFileInputFiles', {
        objectId: await until('window.chooser'),
        files: [path],
      });
    },
    close: () => (child.kill(), once(child, 'exit')),
  };
}
