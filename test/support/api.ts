import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Api } from '#api/handler';
import type { Command } from '#campaign/command';
import { COMMANDS } from '#commands/index';
import { scratchFolder, scratchSession } from './scratch';

/** The API on an empty campaign, with a page of one file and a file beside it that is not for it. */
export function scratchApi(moreCommands: Record<string, Command> = {}) {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'page'));
  writeFileSync(join(folder, 'page/index.html'), 'the page');
  writeFileSync(join(folder, 'private.json'), '"private"');
  const session = scratchSession();
  const api = new Api(session, join(folder, 'page'), { ...COMMANDS, ...moreCommands });
  onTestFinished(() => api.close());
  const get = (path: string) => api.handle(new Request(`app://sootline${path}`));
  const post = (path: string, body: BodyInit = '{}') =>
    api.handle(new Request(`app://sootline${path}`, { method: 'POST', body }));
  return { api, session, get, post };
}
