import { once } from 'node:events';
import { request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { serveOnLoopback } from '#api/server';
import { scratchApi } from '#test/api';

async function scratchServer() {
  const { api, session } = scratchApi();
  const server = await serveOnLoopback(api);
  onTestFinished(server.close);
  const { hostname, port, pathname, origin } = new URL(server.address);
  // `fetch` would tidy the path and refuse to set Host.
  const statusOf = async (path: string, headers = {}, method = 'GET') => {
    const [response] = await once(
      request({ hostname, port, path, headers, method }).end(),
      'response',
    );
    await once(response.resume(), 'end');
    return response.statusCode;
  };
  return { api, session, hostname, port, origin, base: pathname, statusOf };
}

test('the page opens at the printed address, on loopback, with a new secret each time', async () => {
  const [one, other] = [await scratchServer(), await scratchServer()];
  expect(one.hostname).toBe('127.0.0.1');
  expect(await one.statusOf(one.base)).toBe(200);
  expect(await one.statusOf(one.base.slice(0, -1))).toBe(302);
  expect(await one.statusOf(other.base)).toBe(403);
});

test('a wrong token, Host or Origin runs nothing', async () => {
  const { base, port, origin, session, statusOf } = await scratchServer();
  const close = `${base}api/campaign.close`;
  const statuses = [
    await statusOf('/api/campaign.close', {}, 'POST'),
    await statusOf(`${base.slice(0, -1)}x/api/campaign.close`, {}, 'POST'),
    await statusOf(close, { host: `elsewhere.invalid:${port}` }, 'POST'),
    await statusOf(close, { origin: 'http://elsewhere.invalid' }, 'POST'),
    await statusOf(close, { origin: 'http://127.0.0.1' }, 'POST'),
    await statusOf(close, { origin: 'null' }, 'POST'),
  ];
  expect(statuses).toEqual(Array(6).fill(403));
  expect(session.campaign).not.toBeNull();
  expect(await statusOf(close, { origin }, 'POST')).toBe(200);
  expect(session.campaign).toBeNull();
});

test('no path leaves the page', async () => {
  const { base, statusOf } = await scratchServer();
  for (const path of ['../private.json', '..%2fprivate.json', 'a/../../private.json'])
    expect(await statusOf(base + path)).toBe(404);
});

test('a port in use is named', async () => {
  const { api, port } = await scratchServer();
  await expect(serveOnLoopback(api, Number(port))).rejects.toThrow(`Port ${port} cannot be used`);
});
