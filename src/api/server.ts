import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import { createServer, type IncomingMessage } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { InputError } from '#core/problem';
import type { Api } from './handler';
import { problems } from './messages';

const LOOPBACK = '127.0.0.1';

export type RunningServer = Readonly<{ address: string; close(): Promise<void> }>;

/**
 * Puts the API on this machine's loopback, under a secret path. A cookie would not do for the
 * secret, since browsers hand it to every other port of the same host.
 */
export async function serveOnLoopback(api: Api, port = 0): Promise<RunningServer> {
  const basePath = `/${randomBytes(24).toString('base64url')}`;
  const listener = getRequestListener((request) => api.handle(request, basePath), {
    overrideGlobalObjects: false,
  });
  const server = createServer((request, response) => {
    if (!isOwnPage(request) || !hasSecret(request.url ?? '', basePath)) {
      response.writeHead(403, { 'content-type': 'text/plain; charset=utf-8' });
      response.end(Object.values(problems.forbidden.text).join('\n'));
    } else if (request.url === basePath)
      response.writeHead(302, { location: `${basePath}/` }).end();
    else void listener(request, response);
  });
  await once(server.listen(port, LOOPBACK), 'listening').catch((error: Error) => {
    throw new InputError(problems.cannotListen(port, error.message));
  });
  return {
    address: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}${basePath}/`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

/** Host stops a site whose name was pointed at loopback; Origin stops any other site's script. */
function isOwnPage({ headers: { host, origin }, socket }: IncomingMessage): boolean {
  const hosts = [LOOPBACK, 'localhost'].map((name) => `${name}:${socket.localPort}`);
  return hosts.includes(host ?? '') && (origin === undefined || origin === `http://${host}`);
}

function hasSecret(url: string, basePath: string): boolean {
  const [given, wanted] = [Buffer.from(/^\/[^/]*/.exec(url)?.[0] ?? ''), Buffer.from(basePath)];
  return given.length === wanted.length && timingSafeEqual(given, wanted);
}
