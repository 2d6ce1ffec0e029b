import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { MAX_REQUEST_MB } from '#api/handler';
import { MAX_FILE_GB } from '#api/uploads';
import { stations } from '#campaign/collections';
import { defineCommand, FileResult } from '#campaign/command';
import { readPreferences } from '#commands/campaign/preferences';
import { verbatim } from '#core/text';
import { scratchApi } from '#test/api';

const input = z.object({});
const command = (run) => defineCommand({ input, run });
const addStation = (campaign) =>
  campaign.change(verbatim('Add'), (edit) => edit.put(stations, { code: 'A' }));
const linesOf = async (response) =>
  (await response.text())
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
const lastLine = async (response) => (await linesOf(await response)).at(-1);
const codeOf = async (response) => (await (await response).json()).problem.code;

describe('commands', () => {
  test('progress comes before the result, which carries the new revision', async () => {
    const { post } = scratchApi({
      'test.work': command((_, { report, campaign }) => {
        report({ fraction: 0.5 });
        addStation(campaign);
        return 'año';
      }),
    });
    expect(await linesOf(await post('/api/test.work'))).toEqual([
      { job: expect.any(String) },
      { progress: { fraction: 0.5 } },
      { ending: { result: 'año' }, version: { generation: 1, revision: 1 } },
    ]);
  });

  test('a job is cancelled by its id while it runs, and changes nothing', async () => {
    const { post, session } = scratchApi({
      'test.wait': command(async (_, { signal, campaign }) => {
        await once(signal, 'abort');
        signal.throwIfAborted();
        addStation(campaign);
      }),
    });
    const reader = (await post('/api/test.wait')).body.getReader();
    const nextLine = async () => JSON.parse(Buffer.from((await reader.read()).value).toString());
    await post(`/api/cancel/${(await nextLine()).job}`);
    expect((await nextLine()).ending).toEqual({ isCancelled: true });
    expect(session.campaign.count(stations)).toBe(0);
  });

  test('a job stops when its page goes', async () => {
    let jobSignal;
    const { post } = scratchApi({
      'test.wait': command((_, { signal }) => once((jobSignal = signal), 'abort')),
    });
    const { body } = await post('/api/test.wait');
    expect(jobSignal.aborted).toBe(false);
    await body.cancel();
    expect(jobSignal.aborted).toBe(true);
  });

  test('a job that outlives its campaign says so', async () => {
    const { post } = scratchApi({
      'test.late': command((_, { campaign, session }) => {
        session.use(null);
        addStation(campaign);
      }),
    });
    expect((await lastLine(post('/api/test.late'))).ending.problem.code).toBe('campaign-closed');
  });

  test('a fault of our own becomes a message, and goes to the log', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {});
    const { post } = scratchApi({ 'test.fault': command(() => new Array(-1)) });
    const { problem } = (await lastLine(post('/api/test.fault'))).ending;
    expect(problem.text.en).toMatch(/fault of its own \(Invalid array length\)/);
    expect(log).toHaveBeenCalledWith(expect.any(RangeError));
    log.mockRestore();
  });

  test('bad requests are refused by cause', async () => {
    const { post } = scratchApi();
    expect(await codeOf(post('/api/constructor'))).toBe('not-found');
    expect(await codeOf(post('/api/campaign.open', '{"folder'))).toBe('malformed-request');
    const tooMuch = new Uint8Array(MAX_REQUEST_MB * 1e6 + 1);
    expect(await codeOf(post('/api/campaign.open', tooMuch))).toBe('request-too-large');
    const { ending } = await lastLine(post('/api/campaign.open', '{"folder": 3}'));
    expect(ending.problem.text.en).toContain('"folder"');
  });
});

describe('files', () => {
  test('come with their bytes, type and name', async () => {
    const { get } = scratchApi({
      'test.file': command(() => new FileResult(Uint8Array.of(0, 255), 'image/png', 'PÑ2 "a".png')),
    });
    const response = await get('/api/file/test.file');
    expect([...new Uint8Array(await response.arrayBuffer())]).toEqual([0, 255]);
    expect(response.headers.get('content-type')).toBe('image/png');
    expect(response.headers.get('content-disposition')).toContain("''P%C3%912%20%22a%22.png");
  });

  test('a GET changes neither the campaign, the session nor the preferences', async () => {
    const { get, session } = scratchApi({
      'test.write': command((_, { campaign }) => addStation(campaign)),
      'test.close': command((_, context) => context.session.use(null)),
    });
    for (const path of [
      'test.write',
      'test.close',
      'campaign.close',
      'preferences.set?input={"view":{"got":1}}',
    ])
      expect(await codeOf(get(`/api/file/${path}`))).toBe('not-a-file');
    expect((await get('/api/test.write')).status).toBe(404);
    expect(session.campaign.count(stations)).toBe(0);
    expect(readPreferences().view.got).toBeUndefined();
  });
});

describe('uploads', () => {
  const piece = (id, sizeBytes, offsetBytes) =>
    `/api/upload?${new URLSearchParams({ id, name: '../año.csv', sizeBytes, offsetBytes })}`;

  test('pieces join into one file in the inbox, which goes when the API closes', async () => {
    const { api, post, session } = scratchApi();
    const id = randomUUID();
    expect(await (await post(piece(id, 5, 0), 'abc')).json()).toEqual({ token: null });
    const { token } = await (await post(piece(id, 5, 3), 'de')).json();
    const { name, path } = session.inbox.get(token);
    expect([name, readFileSync(path, 'utf8')]).toEqual(['../año.csv', 'abcde']);
    api.close();
    expect(existsSync(path)).toBe(false);
  });

  test('too large a file is refused at its first piece; so are gaps, excess and bad ids', async () => {
    const { post } = scratchApi();
    expect(await codeOf(post(piece(randomUUID(), MAX_FILE_GB * 1e9 + 1, 0)))).toBe(
      'file-too-large',
    );
    for (const path of [piece(randomUUID(), 9, 3), piece(randomUUID(), 1, 0), piece('../x', 2, 0)])
      expect(await codeOf(post(path, 'ab'))).toBe('malformed-request');
  });
});

describe('the page', () => {
  test('is served under a policy that runs only its own scripts', async () => {
    const response = await scratchApi().get('/');
    expect(await response.text()).toBe('the page');
    expect(response.headers.get('content-security-policy')).toContain(
      "default-src 'none'; script-src 'self' 'wasm-unsafe-eval';",
    );
  });

  test.each([
    '/../private.json',
    '/..%2fprivate.json',
    '/%2e%2e/private.json',
    '/..\\private.json',
  ])('%s does not leave its folder', async (path) =>
    expect((await scratchApi().get(path)).status).toBe(404),
  );
});
